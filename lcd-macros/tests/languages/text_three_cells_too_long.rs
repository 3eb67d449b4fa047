use lcd_widgets::prelude::*;

languages! {
    enum Language {
        En("English"),
        De("Deutsch", file: "files/long.po"),
    }
}

screen! {
    Home(tenths: i16, language: Language): 16 x 2 in Language(language) {
        row { "Boiler", gap(2), number(tenths, width: 5, decimals: 1), "°C" }
    }
}

fn main() {}
