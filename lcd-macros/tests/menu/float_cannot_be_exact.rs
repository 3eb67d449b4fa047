use lcd_widgets::prelude::*;

menu! {
    Setup(gain: &mut f32): 16 x 2 {
        "Step" => number(*gain, range: 0.0..=5.0, step: 0.05, decimals: 1),
        "Large" => number(*gain, range: 0.0..=50000.0, decimals: 2),
        "Still" => number(*gain, range: 0.0..=5.0, step: 0.0, decimals: 1),
        "Empty" => number(*gain, range: 5.0..=0.0, decimals: 1),
        "Whole" => number(*gain, range: 0.0..=1.0),
    }
}

fn main() {}
