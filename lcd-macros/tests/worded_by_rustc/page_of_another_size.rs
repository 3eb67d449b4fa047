use lcd_widgets::prelude::*;

screen! {
    Info: 20 x 4 { "Hello" }
}

menu! {
    Setup(level: &mut u8): 16 x 2 {
        "Info" => page(Info),
    }
}

fn main() {}
