use lcd_widgets::prelude::*;

#[derive(Settings)]
enum Config {
    Volume,
}

fn main() {}
