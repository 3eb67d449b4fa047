use lcd_widgets::prelude::*;

#[derive(Settings)]
struct Config {
    #[setting(key = 1, default = 12, range = 0..=11)]
    volume: u8,
}

fn main() {}
