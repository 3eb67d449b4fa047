//! The Cyrillic and Western ROMs and the US2066's ROM A, held against the simulator's tables.

use lcd_sim::{Board, Glass, connect, pairing};
use lcd_widgets::__private::{Literal, Symbol};
use lcd_widgets::frame::Content;
use lcd_widgets::prelude::*;
use lcd_widgets::text::{Charset, RawCode};

use crate::stage::{ROMS, Stage};

const MODULES: [&str; 3] = [
    "hd44780-20x4-cyrillic",
    "hd44780-20x4-western",
    "us2066-20x4-rom-a",
];

/// The codes of a row, with 0 for a custom glyph, and without the blanks at its end.
pub fn codes(board: &Board, row: u8) -> Vec<u8> {
    let glass = board.glass();
    let cells = (0..glass.size().0).map(|column| glass.cell(column, row));
    let codes: Vec<_> = cells
        .map(|cell| if cell.is_custom() { 0 } else { cell.code() })
        .collect();
    codes.trim_ascii_end().to_vec()
}

fn custom_cells(glass: &Glass) -> String {
    let custom = glass.cells().iter().filter(|cell| cell.is_custom());
    custom.map(|cell| cell.character()).collect()
}

#[test]
fn the_driver_and_the_simulator_agree_on_every_code() {
    for (module, characters) in MODULES.into_iter().zip([182, 232, 108]) {
        let (mut lcd, board) = pairing(module, None).unwrap().open();
        let rom = lcd.rom();
        let mut cell_of = |code| {
            lcd.paint(|canvas| canvas.draw(RawCode::new(code)));
            lcd.flush().unwrap();
            board.glass().cell(0, 0)
        };
        let cells: Vec<_> = (0x10..=0xFF).map(&mut cell_of).collect();
        let mut count = 0;
        for c in (' '..'\u{2800}').chain('\u{FF00}'..'\u{FFFD}') {
            let shown = cells.iter().find(|cell| cell.shows(c));
            assert_eq!(
                rom.code(c),
                shown.map(|cell| cell.code()),
                "{c:?} on {module}"
            );
            count += usize::from(shown.is_some());
        }
        assert_eq!(count, characters, "{module}");
    }
}

#[test]
fn every_character_of_a_literal_is_what_the_rom_or_else_the_font_has() {
    // What `screen!` makes of a character, since no test could write them all out.
    let literal = |c| {
        let bytes = Box::leak(Box::new(Literal::of_symbol(Symbol::compile(c))));
        Literal(lcd_core::__private::Flash::new(bytes))
    };
    let mut stages = ROMS.map(|rom| {
        let without_tables = Stage::<Size<1, 1>> {
            charset: Charset::new(Rom::Ascii),
            ..Stage::with_rom(rom)
        };
        (rom, without_tables, Stage::<Size<1, 1>>::with_rom(rom))
    });
    let known = ('!'..'\u{500}')
        .chain('\u{1E00}'..'\u{2700}')
        .chain('\u{FF61}'..='\u{FF9F}');
    // A literal is normalised first, which turns U+0387 into the middle dot.
    for c in known.filter(|&c| Rom::Ascii.code(c).is_none() && c != '\u{387}') {
        let literal = literal(c);
        for (rom, compiled, run_time) in &mut stages {
            compiled.draw(Label::new(&literal));
            run_time.paint(|canvas| canvas.set(0, 0, c));
            assert_eq!(compiled.cells(0), run_time.cells(0), "{c:?} on {rom:?}");
            if let Some(code) = rom.code(c) {
                assert_eq!(compiled.cells(0), [Content::Code(code)], "{c:?} on {rom:?}");
            }
        }
    }
}

const RUSSIAN: [&str; 4] = [
    "АБВГДЕЁЖЗИЙКЛМНОПРСТ",
    "УФХЦЧШЩЪЫЬЭЮЯ №",
    "абвгдеёжзийклмнопрст",
    "уфхцчшщъыьэюя «~»",
];
const RUSSIAN_CODES: [&[u8]; 4] = [
    b"A\xA0B\xA1\xE0E\xA2\xA3\xA4\xA5\xA6K\xA7MHO\xA8PCT",
    b"\xA9\xAAX\xE1\xAB\xAC\xE2\xAD\xAEb\xAF\xB0\xB1 \xCC",
    b"a\xB2\xB3\xB4\xE3e\xB5\xB6\xB7\xB8\xB9\xBA\xBB\xBC\xBDo\xBEpc\xBF",
    b"y\xE4x\xE5\xC0\xC1\xE6\xC2\xC3\xC4\xC5\xC6\xC7 \xC8\xE9\xC9",
];

screen! {
    Alphabet: 20 x 4 for Cyrillic {
        "АБВГДЕЁЖЗИЙКЛМНОПРСТ",
        "УФХЦЧШЩЪЫЬЭЮЯ №",
        "абвгдеёжзийклмнопрст",
        "уфхцчшщъыьэюя «~»",
    }
    Lines(lines: [&str; 4]): 20 x 4 {
        label(lines[0]), label(lines[1]), label(lines[2]), label(lines[3]),
    }
}

#[test]
fn all_of_russian_comes_from_the_rom_however_it_is_drawn() {
    let (mut lcd, board) = connect(RomCyrillic(Hd44780_20x4));
    for way in 0..3 {
        lcd.paint(|_| {});
        lcd.flush().unwrap();
        let drawn = match way {
            0 => lcd.draw(&Alphabet, ()),
            1 => lcd.paint(|canvas| Alphabet.paint((), canvas)),
            _ => lcd.draw(&Lines, RUSSIAN),
        };
        lcd.flush().unwrap();
        assert!(!drawn.is_degraded());
        assert_eq!([0, 1, 2, 3].map(|row| codes(&board, row)), RUSSIAN_CODES);
        board.assert_rows(RUSSIAN);
    }
}

#[test]
fn decomposed_letters_are_composed_without_the_font() {
    let (mut lcd, board) = connect(RomCyrillic(Hd44780_20x4));
    lcd.draw(&Lines, ["е\u{308}и\u{306}Е\u{308}И\u{306}", "", "", ""]);
    lcd.flush().unwrap();
    assert_eq!(codes(&board, 0), b"\xB5\xB9\xA2\xA6");

    let (mut lcd, board) = connect(RomWestern(Hd44780_20x4));
    lcd.draw(&Lines, ["U\u{308}a\u{30A}r\u{30C}", "", "", ""]);
    lcd.flush().unwrap();
    assert_eq!(codes(&board, 0), b"\x9A\x86r");
}

#[test]
fn a_screen_that_names_no_rom_is_right_on_each() {
    screen! {
        Mixed(fixed: bool): 20 x 4 {
            "Tür 5°C",
            if fixed { "Жé\\{_`@$" },
            row { center_bar(0, range: -5..=5, width: 3), bar(1, range: 0..=1, width: 1) }
        }
    }
    let expected: [[&[u8]; 3]; 3] = [
        [b"T\0r 5\0C", b"\xA3\xEA\0\0_`@$", b" \0 \xFF"],
        [b"T\x81r 5\xB2C", b"\0\x82\\{_\xB3@$", b" | \0"],
        [b"T\x7Er 5\0C", b"\0\0\xFB\xFD\xC4\0\xA0\xA2", b" \xFE \xD6"],
    ];
    macro_rules! check {
        ($($module:expr => $index:literal),*) => {$(
            let (mut lcd, board) = connect($module);
            assert!(!lcd.draw(&Mixed, true).is_degraded());
            lcd.flush().unwrap();
            assert_eq!([0, 1, 2].map(|row| codes(&board, row)), expected[$index]);
            assert_eq!(board.glass().rows()[0].trim_end(), "Tür 5°C");
            assert_eq!(board.glass().rows()[1].trim_end(), "Жé\\{_`@$");
        )*};
    }
    check!(RomCyrillic(Hd44780_20x4) => 0, RomWestern(Hd44780_20x4) => 1, RomUs2066A(Us2066_20x4) => 2);
}

#[test]
fn the_roms_own_letters_and_block_leave_all_eight_slots_free() {
    screen! {
        Full(wide: bool): 20 x 4 for Cyrillic {
            "äöüÄÖÜß€",
            if wide { row { "Ёмкость ", "█" } },
        }
    }
    let (mut lcd, board) = connect(RomCyrillic(Hd44780_20x4));
    assert!(!lcd.draw(&Full, true).is_degraded());
    lcd.canvas().set(0, 2, &Glyph::BLOCK);
    lcd.flush().unwrap();
    board.assert_rows(["äöüÄÖÜß€", "Ёмкость █", "█"]);
    assert_eq!(custom_cells(&board.glass()), "äöüÄÖÜß€");
}

#[test]
fn letters_still_come_from_the_rom_after_a_glyph_in_a_text() {
    const HEART: Glyph = Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]);
    screen! {
        Love(shown: bool): 16 x 2 for Cyrillic { label(HEART), if shown { "Любовь" } }
    }
    let (lcd, board) = connect(RomCyrillic(Hd44780_16x2));
    let mut lcd = lcd.with_font();
    lcd.draw(&Love, true);
    lcd.flush().unwrap();
    assert_eq!(codes(&board, 1), b"\xA7\xC6\xB2o\xB3\xC4");
}

#[test]
fn a_part_that_names_no_rom_serves_a_screen_that_does() {
    screen! {
        Degrees(value: u8): 4 x 1 { row { number(value, width: 2), "°C" } }
        Boiler(value: u8): 16 x 2 for Cyrillic, Western { row { "Котёл", gap, Degrees(value) } }
    }
    let (mut lcd, board) = connect(RomCyrillic(Hd44780_16x2));
    assert!(!lcd.draw(&Boiler, 61).is_degraded());
    lcd.flush().unwrap();
    board.assert_rows(["Котёл       61°C"]);
    assert_eq!(custom_cells(&board.glass()), "°");
}
