use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 8 x 2 {
        "Fan" => choice(*level, options: ["Low", "Hurricane"]),
    }
}

fn main() {}
