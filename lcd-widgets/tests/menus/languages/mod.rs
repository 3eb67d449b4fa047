//! Screens, menus and choices in several languages. All translations here are model-made.

mod menus;
mod saved;
mod screens;

use lcd_widgets::frame::Fits;
use lcd_widgets::prelude::*;

languages! {
    pub enum Language {
        En("English"),
        #[cfg(any())]
        Fr("Français", file: "files/there_is_none.po"),
        De("Deutsch", file: "files/de.po"),
        Ru("Русский", roms: [Cyrillic]),
    }
}

#[derive(Choice, Clone, Copy, Debug, PartialEq)]
#[choice(languages = Language)]
pub enum Mode {
    Quiet,
    #[choice(label = tr!("Full", De: "Völlig", Ru: "Полный"))]
    Full,
}

#[track_caller]
fn assert_shows<S: Screen<A, Size: Fits<Size<16, 2>>>, A>(screen: S, state: A, rows: [&str; 2]) {
    let (mut lcd, board) = lcd_sim::connect(RomCyrillic(Hd44780_16x2));
    assert!(!lcd.draw(&screen, state).is_degraded());
    lcd.flush().unwrap();
    board.assert_rows(rows);
}
