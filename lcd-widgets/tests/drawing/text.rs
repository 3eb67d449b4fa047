use std::collections::HashMap;

use lcd_widgets::frame::Content::{self, Code, Shape};
use lcd_widgets::prelude::*;
use lcd_widgets::text::Charset;

use crate::stage::{ROMS, Stage};

/// The cells of `text`, as many as it takes.
fn cells(charset: fn(Rom) -> Charset, rom: Rom, text: &str) -> Vec<Content> {
    let mut stage = Stage::<Size<40, 1>> {
        charset: charset(rom),
        ..Stage::with_rom(rom)
    };
    let mut length = 0;
    stage.paint(|canvas| length = canvas.text(0, 0, text));
    stage.cells(0)[..length.into()].to_vec()
}

fn codes(bytes: &[u8]) -> Vec<Content> {
    bytes.iter().copied().map(Code).collect()
}

#[test]
fn a_character_comes_from_the_rom_if_it_is_there() {
    for charset in [Charset::new, Charset::with_font] {
        assert_eq!(
            cells(charset, Rom::A00, "Tür 21°C"),
            codes(b"T\xF5r 21\xDFC")
        );
        assert_eq!(
            cells(charset, Rom::A02, "Tür 21°C"),
            codes(b"T\xFCr 21\xB0C")
        );
        assert_eq!(
            cells(charset, Rom::St7036, "Tür 21°C"),
            codes(b"T\x81r 21\xF2C")
        );
        assert_eq!(
            cells(charset, Rom::A00, "¥→µΩß█"),
            codes(b"\x5C\x7E\xE4\xF4\xE2\xFF")
        );
        assert_eq!(cells(charset, Rom::A02, "\\~ПУСК"), codes(b"\\~\x87\x88CK"));
    }
}

#[test]
fn without_the_font_accents_go_and_the_rest_is_marked() {
    assert_eq!(
        cells(Charset::new, Rom::A00, "Łódź\\~€я😀"),
        codes(b"Lodz?????")
    );
    assert_eq!(
        cells(Charset::new, Rom::Ascii, "Tür #1 [a]"),
        codes(b"Tur ?1 ?a?")
    );
}

#[test]
fn the_font_draws_what_the_rom_lacks() {
    let backslash = Shape([0x10, 0x10, 0x08, 0x04, 0x02, 0x01, 0x01, 0x00]);
    let euro = Shape([0x07, 0x08, 0x1E, 0x08, 0x1E, 0x08, 0x07, 0x00]);
    assert_eq!(
        cells(Charset::with_font, Rom::A00, "\\€"),
        [backslash, euro]
    );
    assert_eq!(
        cells(Charset::with_font, Rom::A02, "\\€"),
        [Code(b'\\'), euro]
    );
}

#[test]
fn past_the_font_comes_a_look_alike_and_then_the_mark() {
    assert_eq!(
        cells(Charset::with_font, Rom::A00, "Việt ‹ǎ›中"),
        codes(b"Viet <a>?")
    );
}

#[test]
fn an_ellipsis_is_a_full_stop_without_the_font() {
    assert_eq!(cells(Charset::new, Rom::A00, "Wait…"), codes(b"Wait."));
}

#[test]
fn the_font_covers_its_scripts_on_every_rom() {
    let scripts = [
        ' '..='~',
        '¡'..='¬',
        '®'..='ſ',
        'Ύ'..='Ρ',
        'Σ'..='ώ',
        'Ѐ'..='џ',
        '€'..='€',
        '℃'..='℃',
        '℉'..='℉',
    ];
    for c in scripts
        .into_iter()
        .flatten()
        .filter(|&c| c != '?' && c != ' ')
    {
        for rom in ROMS {
            let shown = cells(Charset::with_font, rom, &c.to_string());
            assert!(
                matches!(shown[..], [cell] if cell != Code(b'?') && cell != Code(b' ')),
                "{c} on {rom:?}"
            );
        }
    }
}

#[test]
fn the_letters_of_one_script_all_differ() {
    for script in ['!'..='ſ', 'Ά'..='ώ', 'Ѐ'..='џ'] {
        let mut seen = HashMap::new();
        // Eth and D with stroke are one drawing, as are micro and mu.
        for c in script.filter(|&c| c.is_alphabetic() && c != 'Đ') {
            let twin = seen.insert(cells(Charset::with_font, Rom::Ascii, &c.to_string()), c);
            assert_eq!(twin, None, "{c}");
        }
    }
}

#[test]
fn pasted_text_gives_the_picture_of_clean_text() {
    let pairs = [
        ("Tu\u{308}r cafe\u{301} r\u{30C} Z\u{307}", "Tür café ř Ż"),
        ("И\u{306} α\u{301}", "Й ά"),
        ("21\u{A0}°C\u{202F}x\u{2009}y\tz", "21 °C x y z"),
        ("“it’s” „so‟ – — \u{2212}5", "\"it's\" \"so\" - - -5"),
        (
            "\u{FEFF}a\0b\u{7}\u{1B}c\u{7F}\u{9B}\u{AD}\u{200B}\u{202E}d\u{FE0F}",
            "abcd",
        ),
        ("one\r\ntwo\r\n", "one two"),
        ("\u{301}Ａ１\u{3000}！", "A1 !"),
    ];
    for (pasted, clean) in pairs {
        for rom in ROMS {
            for charset in [Charset::new, Charset::with_font] {
                assert_eq!(
                    cells(charset, rom, pasted),
                    cells(charset, rom, clean),
                    "{clean} on {rom:?}"
                );
            }
        }
    }
    assert_eq!(
        cells(Charset::with_font, Rom::A00, "Vie\u{323}\u{302}t"),
        codes(b"Viet")
    );
}

#[test]
fn a_struck_through_sign_does_not_turn_into_its_opposite() {
    assert_eq!(cells(Charset::new, Rom::A00, "a=\u{338}b"), codes(b"a?b"));
}

#[test]
fn voiced_kana_take_two_cells() {
    for text in ["ガスパン", "カ\u{3099}スハ\u{309A}ン", "ｶﾞｽﾊﾟﾝ", "がすぱん"]
    {
        assert_eq!(
            cells(Charset::new, Rom::A00, text),
            codes(b"\xB6\xDE\xBD\xCA\xDF\xDD")
        );
        assert_eq!(cells(Charset::new, Rom::A02, text), codes(b"??????"));
    }
}

#[test]
fn no_character_becomes_a_control_code() {
    for rom in ROMS {
        let mut stage = Stage::<Size<1, 1>>::with_rom(rom);
        for c in ('\0'..='\u{31FF}').chain('\u{FE00}'..='\u{FFFF}') {
            stage.paint(|canvas| canvas.set(0, 0, c));
            assert!(
                !matches!(stage.cells(0)[0], Code(..0x10)),
                "{c:?} on {rom:?}"
            );
        }
    }
}

screen! {
    Pasted: 20 x 1 { "“Tu\u{308}r” 21\u{A0}°C\\€ЖЕ█[ệ" }
    Japanese: 20 x 1 for A00, St7036 { "ガス オン" }
}

#[test]
fn a_literal_shows_as_run_time_text_does_but_needs_no_tables() {
    const { assert!(!<Pasted as Screen<()>>::RUN_TIME_TEXT) };
    for rom in ROMS {
        let mut literal = Stage {
            charset: Charset::new(Rom::Ascii),
            ..Stage::with_rom(rom)
        };
        literal.screen(Pasted, ());
        let mut run_time = Stage::with_rom(rom);
        run_time.draw(Label::new("\"Tür\" 21 °C\\€ЖЕ█[ệ"));
        assert_eq!(literal.frame, run_time.frame, "{rom:?}");
    }
}

#[test]
fn a_screen_can_be_written_for_particular_roms() {
    let mut stage = Stage::new();
    stage.screen(Japanese, ());
    assert_eq!(stage.cells(0)[..6], codes(b"\xB6\xDE\xBD \xB5\xDD"));
    assert_eq!(Japanese::ROMS, [Rom::A00, Rom::St7036]);
}
