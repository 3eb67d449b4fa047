use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        message Help => "Turn the knob to choose an item and push it",
    }
}

fn main() {}
