use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 6 x 1 {
        "Back" => back,
    }
}

fn main() {}
