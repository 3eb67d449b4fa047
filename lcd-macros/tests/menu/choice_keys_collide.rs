use lcd_widgets::prelude::*;

#[derive(Choice)]
enum Mode {
    Eco,
    #[choice(key = "Eco")]
    Green,
}

fn main() {}
