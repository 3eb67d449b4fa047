use lcd_widgets::prelude::*;

screen! { Sure: 16 x 1 { "Sure?" } }

menu! {
    Setup(level: &mut u8): 16 x 1 {
        question Sure => Sure,
    }
}

fn main() {}
