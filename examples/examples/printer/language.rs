//! The languages of the interface. Its own texts are the English ones.

use lcd_widgets::prelude::*;

languages! {
    #[derive(clap::ValueEnum)]
    pub enum Language {
        En("English"),
        De("Deutsch", file: "languages/de.po", complete: true),
        Ru("Русский", file: "languages/ru.po", complete: true, roms: [Cyrillic]),
    }
}
