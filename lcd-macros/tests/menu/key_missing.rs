use lcd_widgets::prelude::*;

#[derive(Settings, Default)]
struct Config {
    volume: u8,
}

fn main() {}
