use lcd_widgets::prelude::*;

menu! {
    Setup(app: &mut ([u8; 2], usize, usize)): 16 x 2 {
        for i in [app.1, app.2] { "Level" => number(app.0[i], range: 0..=9) }
    }
}

fn main() {}
