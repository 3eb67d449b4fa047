use lcd_widgets::prelude::*;

#[derive(Settings, Default)]
#[settings(retired = [3])]
struct Config {
    #[setting(key = 3)]
    volume: u8,
}

fn main() {}
