use lcd_widgets::prelude::*;

#[derive(Settings, Default)]
struct Config {
    #[setting(kye = 1)]
    volume: u8,
}

fn main() {}
