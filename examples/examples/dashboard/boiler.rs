//! The application's state. It is made up from the time, so every run looks the same.

use std::f32::consts::TAU;
use std::time::Duration;

pub struct Boiler {
    /// The water's temperature in tenths of a degree.
    pub tenths: i16,
    /// That temperature once a second, the newest last.
    pub history: [i16; 40],
    /// The tank's level in percent.
    pub level: u8,
    pub mode: &'static str,
    pub hours: u8,
    pub minutes: u8,
    pub seconds: u8,
    pub news: &'static str,
}

impl Boiler {
    pub fn at(time: Duration) -> Self {
        let (now, whole) = (time.as_secs_f32(), time.as_secs());
        let temperature = |at: f32| (620.0 + 75.0 * wave(at, 11.0) + 20.0 * wave(at, 47.0)) as i16;
        let rising = wave(now + 11.0 / 4.0, 11.0) > 0.0;
        let clock = 7 * 3600 + 30 * 60 + whole;
        Self {
            // A real sensor is read a few times a second, not in every frame.
            tenths: temperature((now * 4.0).floor() / 4.0),
            history: std::array::from_fn(|index| temperature(now.floor() - 39.0 + index as f32)),
            level: (60.0 + 38.0 * wave(now, 23.0)) as u8,
            mode: if rising { "Heating" } else { "Resting" },
            hours: (clock / 3600 % 24) as u8,
            minutes: (clock / 60 % 60) as u8,
            seconds: (clock % 60) as u8,
            news: "All is well. Next service in 12 days. Outside it is 4°C.",
        }
    }
}

fn wave(seconds: f32, period: f32) -> f32 {
    (seconds / period * TAU).sin()
}
