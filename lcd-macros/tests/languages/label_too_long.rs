use lcd_widgets::prelude::*;

languages! {
    enum Language {
        En("English"),
        De("Deutsch", file: "files/long.po"),
    }
}

struct App {
    language: Language,
    pump: bool,
    hours: u8,
}

menu! {
    Main(app: &mut App): 16 x 2 in Language(app.language) {
        "Pump" => toggle(app.pump),
        "Timer" => number(app.hours, range: 0..=99, unit: "h"),
        "A source label may scroll" => back,
    }
}

fn main() {}
