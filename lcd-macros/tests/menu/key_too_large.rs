use lcd_widgets::prelude::*;

#[derive(Settings, Default)]
struct Config {
    #[setting(key = 65536)]
    volume: u8,
}

fn main() {}
