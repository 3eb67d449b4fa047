use lcd_sim::MenuScript;
use lcd_widgets::prelude::Input::{Back, Next, Select};
use lcd_widgets::prelude::*;

use super::{Language, Mode};
use crate::undrawn;

struct App {
    language: Language,
    mode: Mode,
    hours: u8,
    speed: u8,
    zones: [bool; 2],
}

menu! {
    Main(app: &mut App) -> &'static str: 16 x 2 in Language(app.language) {
        words: { on: tr!("On", De: "An", Ru: "Вкл") },
        message Hot => tr!("Too hot", De: "Der Kessel ist zu heiß und wurde deshalb abgeschaltet"),
        question Drain => tr!("Drain it?", De: "Soll der Kessel jetzt ganz geleert werden?"), default: yes,

        tr!("Talk", De: "Wort", Ru: "Язык") => choice(app.language),
        "Mode" => choice(app.mode),
        "Boiler" => number(app.hours, range: 0..=99, unit: "h"),
        "Fan" => choice(app.speed, options: ["Quiet", tr!("Loud", De: "Laut")]),
        for zone in 0..2 { format("Zone {zone}") => toggle(app.zones[zone]) }
        "G28" => action("G28", confirm: true),
        format("{}h", app.hours) => value { "Boiler", label(app.mode, width: 5) },
        "Open" => submenu(pin: 12) { if false { "Open" => back } }
    }
}

fn script(language: Language) -> MenuScript<Main> {
    let app = App {
        language,
        mode: Mode::Quiet,
        hours: 8,
        speed: 0,
        zones: [false, true],
    };
    MenuScript::new(RomCyrillic(Hd44780_16x2), Menu::new(), app)
}

#[test]
fn a_choice_switches_the_language() {
    let mut script = script(Language::En);
    script.assert_rows([">Talk   English", " Mode     Quiet↓"]);
    script.send([Select, Next, Select]);
    script.assert_rows([">Wort   Deutsch", " Art      Leise↓"]);
    script.send([Select, Next, Select, Next, Select, Next, Select]);
    script.assert_rows([" Язык   Русский", ">Mode    Полный↓"]);
}

#[test]
fn units_options_words_and_repeated_labels_are_translated() {
    let mut script = script(Language::De);
    script.send([Next, Next, Next]);
    script.assert_rows([" Kessel    8Std↑", ">Fan      Leise↓"]);
    script.send([Select, Next, Select, Next]);
    script.assert_rows([" Fan       Laut↑", ">0. Kreis   Aus↓"]);
    script.send([Next]);
    script.assert_rows([" 0. Kreis   Aus↑", ">1. Kreis    An↓"]);
    script.send([Next, Next]);
    script.assert_rows([" M112          ↑", ">8h KesselLeise↓"]);
}

#[test]
fn a_translation_is_never_code() {
    let mut script = script(Language::De);
    script.send([Input::Step(6), Select]);
    script.assert_rows([" 1. Kreis    An↑", "*M112?     Nein↓"]);
    assert_eq!(script.send([Next, Select]), [Event::Action("G28")]);
}

#[test]
fn the_menus_own_words_come_from_the_file() {
    let mut script = script(Language::De);
    script.send([Input::Step(8), Select, Select, Select]);
    assert!(script.glass().rows()[1].starts_with("*Falsch"));
    script.send([Back, Select, Next, Select, Next, Next, Select]);
    script.assert_rows([" Leer", ""]);
}

#[test]
fn the_firmware_may_change_the_language_during_an_edit() {
    let mut script = script(Language::En);
    script.send([Next, Select, Next]);
    script.state.language = Language::De;
    script.assert_rows([" Wort   Deutsch", "*Art     Völlig↓"]);
    assert_eq!(script.send([Select]), [Event::Changed(MainField::Mode)]);
    assert_eq!(script.state.mode, Mode::Full);
}

#[test]
fn a_message_has_its_own_pages_in_each_language() {
    let mut script = script(Language::De);
    script.menu.set_alarm(MainMessage::Hot, true, script.now());
    script.send([Select]);
    script.assert_rows(["wurde deshalb  ↑", "abgeschaltet"]);
    script.state.language = Language::En;
    script.assert_rows(["    Too hot", ""]);
    assert_eq!(
        script.send([Select]),
        [Event::Acknowledged(MainMessage::Hot)]
    );
}

#[test]
fn a_press_meant_to_turn_a_page_does_not_answer_in_another_language() {
    let mut script = script(Language::De);
    script.menu.ask(MainQuestion::Drain, script.now());
    script.wait(Millis(1000));
    script.assert_rows(["Soll der Kessel", "jetzt ganz     ↓"]);
    script.state.language = Language::En;
    assert_eq!(undrawn(&mut script, 10, [Select]), []);
    script.assert_rows(["   Drain it?", " No         >Yes"]);
    assert_eq!(
        script.send([Select]),
        [Event::Answered(MainQuestion::Drain, true)]
    );
}

#[test]
fn a_language_may_let_its_labels_scroll() {
    languages! { enum Wordy { De("Deutsch", scroll: true) } }
    menu! {
        Long(on: &mut bool): 16 x 2 in Wordy(Wordy::De) { tr!("Pump", De: "Umwälzpumpenschalter") => toggle(*on) }
    }
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Long>::new(), true);
    script.assert_rows([">Umwälzpumpe On", ""]);
}
