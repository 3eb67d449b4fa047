use lcd_widgets::prelude::*;

#[derive(Choice)]
enum Mode {
    Off,
    Comfortable,
}

menu! {
    Setup(mode: &mut Mode): 8 x 2 {
        "Mode" => choice(*mode),
    }
}

fn main() {}
