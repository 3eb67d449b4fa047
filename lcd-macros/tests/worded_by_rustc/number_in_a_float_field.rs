use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut f32): 16 x 2 {
        "Level" => number(*level, range: 0..=9),
    }
}

fn main() {}
