use lcd_widgets::prelude::*;

screen! {
    Kana: 16 x 2 for A00, Western { "オン" }
    German: 16 x 2 for Cyrillic { "äöüÄÖÜß°€" }
    Accents: 8 x 1 { "āēīōūăĕĭ" }
    WithPart: 16 x 2 for Cyrillic { Accents(), "ü" }
    Misspelt: 16 x 2 for Cyrilic { "a" }
}

fn main() {}
