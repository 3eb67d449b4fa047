use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 1 {
        title: "Setup",
    }
}

fn main() {}
