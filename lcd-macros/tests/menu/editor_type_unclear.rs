use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        "Hue" => edit(*level, with: make_editor()),
    }
}

fn main() {}
