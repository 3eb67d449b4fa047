use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8) -> u8: 16 x 2 {
        "Stop" => action(1, then: hme),
    }
}

fn main() {}
