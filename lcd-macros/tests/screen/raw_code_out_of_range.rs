use lcd_widgets::prelude::*;

screen! {
    Codes: 16 x 2 {
        row { raw_code(0x0D), raw_code(0x100) }
    }
}

fn main() {}
