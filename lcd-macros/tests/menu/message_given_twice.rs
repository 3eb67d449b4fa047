use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        message Hot => "Hot",
        message Hot => "Very hot",
    }
}

fn main() {}
