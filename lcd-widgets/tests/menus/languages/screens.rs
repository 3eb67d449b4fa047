use lcd_widgets::prelude::*;

use super::Language::{De, En, Ru};
use super::{Language, Mode, assert_shows};

screen! {
    Home(language: Language): 16 x 2 in Language(language) {
        row { "Boiler", ":", number(7, width: 5, unit: "h"), gap, tr!("ok", De: "gut", Ru: "да", Fr: "bon") }
        row { tr!("Open", context: "door"), " ", "Open" }
    }

    Unfinished(language: Language): 16 x 2 in Language(language) {
        row { "Drain", " ", "Idle", " ", "Gone" }
        row { "file", " ", "Unlisted" }
    }

    Count(unit: &str, language: Language): 16 x 2 in Language(language) {
        format("{} of {:03} {unit}", unit.len(), 12),
        "Tank",
    }

    Values(mode: Mode, level: u8, language: Language): 16 x 2 in Language(language) {
        row { label(mode), label(level), label(["G28"][0]) }
        scroller(format("{mode}/{}", "Boiler")),
    }

    Name(language: Language): 8 x 1 in Language(language) { tr!("Pump", De: "Pumpe", Ru: "Насос") }
    Whole(language: Language): 16 x 2 in Language(language) { row { Name(language), "Boiler" } }
}

#[test]
fn each_language_is_laid_out_by_itself() {
    assert_shows(Home, En, ["Boiler:   7h  ok", "Open Open"]);
    assert_shows(Home, De, ["Kessel: 7Std gut", "Offen Öffnen"]);
    assert_shows(Home, Ru, ["Boiler:   7h  да", "Open Open"]);
    assert_shows(Whole, De, ["Pumpe   Kessel", ""]);
    assert_shows(Whole, Ru, ["Насос   Boiler", ""]);
}

#[test]
fn a_change_of_language_leaves_nothing_of_the_one_before() {
    let (mut lcd, board) = lcd_sim::connect(Hd44780_16x2);
    for (language, rows) in [
        (De, ["Kessel: 7Std gut", "Offen Öffnen"]),
        (En, ["Boiler:   7h  ok", "Open Open"]),
    ] {
        lcd.draw(&Home, language);
        lcd.flush().unwrap();
        board.assert_rows(rows);
    }
}

#[test]
fn fuzzy_empty_retired_plural_and_missing_entries_leave_the_source() {
    assert_shows(Unfinished, De, ["Drain Idle Gone", "file Unlisted"]);
}

#[test]
fn a_template_is_reordered_and_other_braces_are_text() {
    assert_shows(Count, ("kg", En), ["2 of 012 kg", "Tank"]);
    assert_shows(Count, ("kg", De), ["kg 012: 2", "Kessel {x} \"}"]);
}

#[test]
fn a_choice_follows_the_screen_and_other_values_stay() {
    assert_shows(
        Values,
        (Mode::Quiet, 5, En),
        ["Quiet5    G28", "Quiet/Boiler"],
    );
    assert_shows(
        Values,
        (Mode::Quiet, 5, De),
        ["Leise5    G28", "Leise/Kessel"],
    );
    assert_shows(Whole, En, ["Pump    Boiler", ""]);
}

#[test]
fn a_firmware_can_have_only_a_translation() {
    languages! {
        enum Built {
            #[cfg(any())]
            En("English"),
            De("Deutsch", file: "files/de.po"),
        }
    }
    screen! { Only: 16 x 2 in Built(Built::default()) { "Boiler", tr!("ok", En: "fine", De: "gut") } }
    assert_shows(Only, (), ["Kessel", "gut"]);
    assert_eq!((size_of::<Built>(), Built::COUNT), (0, 1));
}

#[test]
fn without_languages_tr_is_the_applications_own() {
    macro_rules! tr {
        ($text:literal, De: $german:literal) => {
            $german
        };
    }
    screen! { Own: 16 x 2 { label(tr!("ok", De: "gut")) } }
    assert_shows(Own, (), ["gut", ""]);
}
