use lcd_widgets::prelude::*;

mod parts {
    lcd_widgets::screen! {
        pub Level(level: u8): 10 x 1 { bar(level, range: 0..=9) }
    }
}

screen! {
    Early: 20 x 1 { Late }
    Late: 4 x 1 { "late" }
    Narrow: 20 x 1 { parts::Level(1, width: 8, glyphs: 2) }
}

fn main() {}
