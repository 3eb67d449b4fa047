use lcd_widgets::prelude::*;

languages! {
    enum Language {
        Zh("Chinese", file: "files/characters.po"),
    }
}

screen! {
    Character(language: Language): 20 x 1 in Language(language) { "Pump" }
    Glyphs(language: Language): 20 x 1 in Language(language) { "Boiler" }
}

fn main() {}
