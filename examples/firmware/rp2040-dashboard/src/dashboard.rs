//! The screen and the main loop, which know nothing of the board.

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcd_widgets::prelude::*;

/// The longest that the display may hold up the loop.
const BUDGET: Micros = Micros(1000);
const REPAIR_PERIOD: Millis = Millis(5000);
const SAMPLE_PERIOD: Millis = Millis(1000);

#[derive(Default)]
struct Readings {
    tenths: i16,
    /// Oldest first. A `HistoryBuf` would link a panic.
    history: [i16; 14],
    seconds: u32,
    bus_errors: u16,
}

screen! {
    Dashboard(readings: &Readings): 20 x 4 for A00 {
        row { "Chip ", bar(readings.tenths, range: 0..=600), number(readings.tenths, width: 5, decimals: 1), "°C" }
        row { "Trend ", sparkline(&readings.history, range: 150..=450) }
        row { "Up", gap, duration(readings.seconds, width: 10) }
        row {
            if readings.bus_errors == 0 { scroller("Pull a wire and put it back: the picture returns") }
            else { "Bus errors", gap, number(readings.bus_errors, width: 5) }
        }
    }
}

/// Shows what `thermometer` reads, in tenths of a degree.
pub fn run(
    mut lcd: Lcd<Hd44780_20x4, Pcf8574<impl I2c>, impl Clock + DelayNs>,
    mut thermometer: impl FnMut() -> Option<i16>,
) -> ! {
    // Only a period of 0, or of over an hour, is refused.
    let _ = lcd.set_repair(Some(REPAIR_PERIOD));
    let mut readings = Readings {
        tenths: thermometer().unwrap_or(0),
        ..Readings::default()
    };
    let mut sampled = lcd.now();
    loop {
        if lcd.now().since(sampled) >= SAMPLE_PERIOD {
            sampled.0 = sampled.0.wrapping_add(SAMPLE_PERIOD.0);
            readings.seconds = readings.seconds.saturating_add(1);
            readings.tenths = thermometer().unwrap_or(readings.tenths);
            let mut carried = readings.tenths;
            for sample in readings.history.iter_mut().rev() {
                core::mem::swap(sample, &mut carried);
            }
        }
        lcd.draw(&Dashboard, &readings);
        // After an error the display backs off and starts again by itself. Where the HAL does not
        // report one, as rp2040-hal 0.12 does not for a short write, repair does that.
        if lcd.poll(BUDGET).is_err() {
            readings.bus_errors = readings.bus_errors.saturating_add(1);
        }
    }
}
