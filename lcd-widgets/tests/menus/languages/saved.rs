//! One file, saved in many ways.

use lcd_widgets::prelude::*;

use super::assert_shows;

languages! {
    enum Saved {
        Mark("", file: "files/bom_and_crlf.po", complete: true),
        Returns("", file: "files/cr.po", complete: true),
        Latin("", file: "files/latin_1.po", complete: true),
        Wide("", file: "files/utf_16.po", complete: true),
        Wrapped("", file: "files/wrapped.po", complete: true),
        Decomposed("", file: "files/decomposed.po", complete: true),
        Typed("", file: "files/typed.po", complete: true),
    }
}

screen! {
    Door(saved: Saved): 16 x 2 in Saved(saved) { "Café door", "12:30" }
}

#[test]
fn each_reads_as_the_clean_one_does() {
    for saved in (0..Saved::COUNT).filter_map(Saved::from_index) {
        assert_shows(Door, saved, ["Tür zum Café 16.", "12:30"]);
    }
}

#[test]
fn a_legacy_charset_need_not_be_latin() {
    languages! { enum Koi { Ru("", file: "files/koi8_r.po", roms: [Cyrillic]) } }
    screen! { Cafe: 16 x 2 in Koi(Koi::Ru) { "Cafe door" } }
    assert_shows(Cafe, (), ["Дверь кафе", ""]);
}
