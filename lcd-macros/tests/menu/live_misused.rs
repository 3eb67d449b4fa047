use lcd_widgets::prelude::*;

menu! {
    Setup(app: &mut (u16, bool)): 16 x 2 {
        "Both" => number(app.0, range: 0..=9, live: true, preview: true),
        "Toggle" => toggle(app.1, live: true),
        "PIN" => pin(app.0, live: true),
        "Screen" => number(app.0, range: 0..=9, screen: Own),
        "Stay" => number(app.0, range: 0..=9, stay: true),
    }
}

fn main() {}
