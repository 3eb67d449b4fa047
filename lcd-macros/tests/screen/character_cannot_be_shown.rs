use lcd_widgets::prelude::*;

screen! {
    Greeting: 16 x 2 {
        "Hello 😀",
        "ポンプ",
    }
}

fn main() {}
