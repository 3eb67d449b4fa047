use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        titel: "Setup",
        words: { yess: "Ja" },
        "Level" => numbr(*level, range: 0..=9),
        "Level" => number(*level, range: 0..=9, stepp: 3),
    }
}

fn main() {}
