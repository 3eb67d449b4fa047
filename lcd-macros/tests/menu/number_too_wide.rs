use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut i16): 8 x 2 {
        "Heat" => number(*level, range: -100..=900, decimals: 1, unit: "°C"),
    }
}

fn main() {}
