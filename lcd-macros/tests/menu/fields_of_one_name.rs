use lcd_widgets::prelude::*;

struct Fan {
    on: bool,
}

menu! {
    Setup(fans: &mut (Fan, Fan)): 16 x 2 {
        "Left" => toggle(fans.0.on),
        "Right" => toggle(fans.1.on),
    }
}

fn main() {}
