use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 8 x 2 {
        "Tank" => value { number(*level, width: 3), " litres" },
    }
}

fn main() {}
