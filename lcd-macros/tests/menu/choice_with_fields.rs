use lcd_widgets::prelude::*;

#[derive(Choice)]
enum Mode {
    Off,
    On(u8),
}

fn main() {}
