use lcd_widgets::prelude::*;

screen! { Sure: 16 x 2 { "Sure?" } }

menu! {
    Setup(level: &mut u8): 16 x 2 {
        question Sure => Sure,
    }
}

fn main() {}
