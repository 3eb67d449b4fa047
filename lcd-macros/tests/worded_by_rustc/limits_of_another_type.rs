use lcd_widgets::prelude::*;

menu! {
    Setup(app: &mut (u8, u16)): 16 x 2 {
        "Level" => number(app.0, range: 0..=app.1),
    }
}

fn main() {}
