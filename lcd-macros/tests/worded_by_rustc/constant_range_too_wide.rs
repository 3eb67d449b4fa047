use lcd_widgets::prelude::*;

const COUNT: core::ops::RangeInclusive<u32> = 0..=1_000_000;

menu! {
    Setup(count: &mut u32): 8 x 2 {
        "Count" => number(*count, range: COUNT),
    }
}

fn main() {}
