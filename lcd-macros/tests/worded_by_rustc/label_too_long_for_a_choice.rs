use lcd_widgets::prelude::*;

languages! {
    enum Language {
        En("English"),
        De("Deutsch", file: "../languages/files/long.po"),
    }
}

menu! {
    Main(language: &mut Language): 16 x 2 in Language(*language) {
        "Mode" => choice(*language),
    }
}

fn main() {}
