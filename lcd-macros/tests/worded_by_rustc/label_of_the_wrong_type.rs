use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut f32): 16 x 2 {
        *level => back,
    }
}

fn main() {}
