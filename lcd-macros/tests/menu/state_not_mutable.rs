use lcd_widgets::prelude::*;

menu! {
    Setup(level: &u8): 16 x 2 {
        "Back" => back,
    }
}

fn main() {}
