use lcd_widgets::prelude::*;

languages! {
    enum Language {
        De("Deutsch", file: "files/unfinished.po", complete: true),
        Fr("Français", complete: true),
    }
}

screen! {
    Home(language: Language): 16 x 4 in Language(language) {
        tr!("Empty", Fr: "Vide"),
        tr!("Fuzzy", Fr: "Flou"),
        tr!("Open", context: "door"),
        "12:30",
    }
}

fn main() {}
