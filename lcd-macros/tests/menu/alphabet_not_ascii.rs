use lcd_widgets::prelude::*;

menu! {
    Setup(name: &mut lcd_widgets::heapless::String<8>): 16 x 2 {
        "Name" => text(*name, capacity: 8, alphabet: "aäb"),
    }
}

fn main() {}
