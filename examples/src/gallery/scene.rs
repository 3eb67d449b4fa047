//! Made-up readings for the pages to show.

use lcd_widgets::heapless::HistoryBuf;
use lcd_widgets::prelude::*;

pub const TITLE: &str = "Dvořák: Serenade for Strings in E major";
pub const TRACK_SECONDS: u32 = 272;

pub const FLAME: [Glyph; 2] = [
    glyph!(
        "..#..", "..##.", ".###.", ".####", "##.##", "#...#", ".###."
    ),
    glyph!(
        ".#...", ".##..", ".###.", "####.", "##.##", "##..#", ".###."
    ),
];

/// All of it follows from the time in whole numbers, so every machine makes the same pictures.
pub struct Scene {
    pub hours: u8,
    pub minutes: u8,
    pub seconds: u8,
    pub played: u32,
    pub tenths: i16,
    pub volts: f32,
    pub grams: i16,
    pub status: u8,
    pub percent: u8,
    pub tanks: [(&'static str, u8); 3],
    pub balance: i8,
    pub bands: [u8; 10],
    pub history: HistoryBuf<i16, 20>,
    pub digit: u8,
}

/// Swings smoothly from 0 to 100 and back in `period`.
fn wave(time: u32, period: u32) -> u8 {
    let ramp = (time % period * 200 / period).abs_diff(100);
    (ramp * ramp * (300 - 2 * ramp) / 10_000) as u8
}

impl Scene {
    pub fn at(UptimeMs(now): UptimeMs) -> Self {
        let now = now % 86_400_000;
        let of_day = now / 1000 + 10 * 3600 + 48 * 60 + 25;
        let tenths =
            |tick: u32| 180 + i16::from(wave(tick + 3, 17)) * 2 / 5 + i16::from(wave(tick, 7)) / 7;
        let tick = now / 400;
        let mut history = HistoryBuf::new();
        history.extend((tick..=tick + 19).map(tenths));
        Self {
            hours: (of_day / 3600 % 24) as u8,
            minutes: (of_day / 60 % 60) as u8,
            seconds: (of_day % 60) as u8,
            played: (now / 1000 + 101) % TRACK_SECONDS,
            tenths: tenths(tick + 19),
            volts: 11.9 + f32::from(wave(now, 9000)) / 128.0,
            grams: 120 + 7 * i16::from(wave(tick, 60)),
            status: (now / 700 + 58) as u8,
            percent: wave(now, 12_000),
            tanks: [("Hot", 7000), ("Cold", 11_000), ("Rain", 5200)]
                .map(|(name, period)| (name, 25 + wave(now + 4000, period) / 3 * 2)),
            balance: wave(now, 6000) as i8 - 50,
            bands: core::array::from_fn(|band| {
                let band = band as u32;
                wave(now + 130 * band, 1700) / 2 + wave(now + 900 * band, 2300 + 90 * band) / 2
            }),
            history,
            digit: (now / 900 % 4) as u8,
        }
    }
}
