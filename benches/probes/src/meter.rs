//! A second application, whose screen has only labels and two numbers.

use lcd_widgets::prelude::*;

/// What a bench supply measures.
pub struct Supply {
    /// In hundredths of a volt.
    pub centivolts: u16,
    /// In milliamperes.
    pub milliamps: u16,
}

impl Supply {
    /// The current changes in every frame, and the voltage in every other.
    pub fn at(frame: u8) -> Self {
        Self {
            centivolts: 1209 - u16::from(frame >> 1),
            milliamps: 880 + 7 * u16::from(frame),
        }
    }
}

screen! {
    /// A label, a number and a unit in each row.
    pub Meter(supply: &Supply): 16 x 2 {
        row { "Output", gap, number(supply.centivolts, width: 5, decimals: 2), " V" }
        row { "Load", gap, number(supply.milliamps, width: 4), " mA" }
    }
}
