use core::ops::RangeInclusive;

use lcd_widgets::prelude::*;

const LEVELS: RangeInclusive<f32> = 0.0..=9.0;

menu! {
    Setup(level: &mut f32): 16 x 2 {
        "Level" => number(*level, range: LEVELS),
    }
}

fn main() {}
