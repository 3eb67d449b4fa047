use lcd_widgets::prelude::*;

#[derive(Settings, Default)]
struct Config {
    #[setting(key = 1)]
    volume: u8,
    #[setting(key = 0x01)]
    contrast: u8,
}

fn main() {}
