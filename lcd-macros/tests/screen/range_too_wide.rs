use lcd_widgets::prelude::*;

screen! {
    Reading(tenths: i16, volts: f32): 16 x 3 {
        number(tenths, range: -400..=850, decimals: 1, width: 4),
        number(volts, range: 0.0..=9.99, decimals: 1, unit: "V", width: 4),
        number(tenths, range: 0..=LIMIT),
    }
}

fn main() {}
