//! Text editors whose alphabets go beyond ASCII.

use lcd_sim::MenuScript;
use lcd_widgets::heapless::String;
use lcd_widgets::input::Input::{Next, Previous, Select, Step};
use lcd_widgets::prelude::*;

menu! {
    German(name: &mut String<5>): 16 x 2 {
        "Name" => text(*name, capacity: 5, alphabet: "aA\u{308}€b[ü"),
    }
}

menu! {
    Russian(name: &mut String<24>): 20 x 2 for Cyrillic {
        "Имя" => text(*name, capacity: 24, alphabet: "абвгдеёжзийклмнопрстуфхцчшщъыьэюя №"),
    }
}

fn german(name: &str) -> MenuScript<German> {
    MenuScript::new(Hd44780_16x2, Menu::new(), name.try_into().unwrap())
}

/// What the wheel offers at the caret, once round from where it is.
fn wheel(script: &mut MenuScript<German>) -> std::string::String {
    let mut offered = std::string::String::new();
    loop {
        script.send([Next]);
        let glass = script.glass();
        let cursor = glass.cursors()[0];
        let c = glass.cell(cursor.column, cursor.row).character();
        if offered.starts_with(c) {
            return offered;
        }
        offered.push(c);
    }
}

#[test]
fn letters_are_typed_and_shown_without_the_font() {
    let mut script = german("");
    script.send([Select]);
    assert_eq!(wheel(&mut script), "aÄ€b[ü←√");
    script.send([Next, Select, Step(3), Select, Select]);
    assert_eq!(script.state, "Ä€");
    script.assert_rows([">Name        Ä€"]);
}

#[test]
fn the_wheel_has_only_the_letters_whose_bytes_fit() {
    for (name, offered) in [
        ("aa", "aÄ€b[ü←√"),
        ("€", "aÄb[ü←√"),
        ("üü", "ab[←√"),
        ("ü€", "←√"),
    ] {
        let mut script = german(name);
        script.send([Select]);
        script.send(name.chars().map(|_| Select));
        assert_eq!(wheel(&mut script), offered, "after {name}");
    }
}

#[test]
fn a_letter_that_is_replaced_gives_back_its_bytes() {
    let mut script = german("ü€");
    script.send([Select]);
    assert_eq!(wheel(&mut script), "←√aÄb[ü");
    script.send([Step(3), Select, Previous, Select, Select]);
    assert_eq!(script.state, "ÄÄ");
}

#[test]
fn characters_beyond_the_alphabet_are_run_time_text() {
    let mut script = german("éÄx");
    script.assert_rows([">Name       eÄx"]);
    script.send([Select, Select, Select, Next, Select, Select]);
    assert_eq!(script.state, "éÄa");
}

#[test]
fn a_cyrillic_alphabet_takes_no_slots_on_its_rom() {
    let name = "жизнь людей".try_into().unwrap();
    let mut script = MenuScript::<Russian>::new(RomCyrillic(Hd44780_20x2), Menu::new(), name);
    script.assert_rows([">Имя    жизнь людей"]);
    script.send([Select, Step(27), Select]);
    assert!(script.glass().cells().iter().all(|cell| !cell.is_custom()));
    script.send([Select; 11]);
    assert_eq!(script.state, "№изнь людей");
}
