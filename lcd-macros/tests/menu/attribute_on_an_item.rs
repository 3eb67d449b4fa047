use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        #[inline]
        "Back" => back,
    }
}

fn main() {}
