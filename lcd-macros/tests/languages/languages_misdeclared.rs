use lcd_widgets::prelude::*;

languages! { enum NoLabel { En } }
languages! { enum Misspelt { De("Deutsch", fiel: "de.po") } }
languages! { enum NoRom { Ru("Русский", roms: [Cyrilic]) } }
languages! { enum Language { En("English"), De("Deutsch") } }

screen! {
    Unknown(language: Language): 16 x 1 in Language(language) { tr!("Pump", Dr: "Pumpe") }
    Malformed(language: Language): 16 x 1 in Language(language) { tr!("Pump", "Pumpe") }
    NotNamed: 16 x 1 { tr!("Pump", De: "Pumpe") }
}

screen! { NotChosen: 16 x 1 in Language { "Pump" } }

fn main() {}
