use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        for a in 0..1000 { for b in 0..1000 { for c in 0..1000 {} } }
    }
}

fn main() {}
