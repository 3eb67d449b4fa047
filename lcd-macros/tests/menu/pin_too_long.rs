use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        "Service" => submenu(pin: 12345, digits: 4) {},
    }
}

fn main() {}
