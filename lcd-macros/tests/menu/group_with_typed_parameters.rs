use lcd_widgets::prelude::*;

menu! {
    items Pair(first: u8) { "Back" => back }

    Setup(level: &mut u8): 16 x 2 {
        "Back" => back,
    }
}

fn main() {}
