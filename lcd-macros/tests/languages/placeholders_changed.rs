use lcd_widgets::prelude::*;

languages! {
    enum Language {
        En("English"),
        De("Deutsch", file: "files/templates.po"),
    }
}

screen! {
    Home(name: u8, language: Language): 16 x 4 in Language(language) {
        pages { format("A {} {}", name, name), format("B {name}"), format("C {}", name) }
        pages { format("D {:3}", name), format("E {}", name), format("F {}", name) }
        format("G {}", name),
    }
}

fn main() {}
