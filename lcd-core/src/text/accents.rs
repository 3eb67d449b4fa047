//! Accented letters: their base forms, and how they are made from a letter and a combining mark.

use super::table::{character, key, look_up, table};
use crate::small::Flash;

/// The base letters of U+00C0 to U+017F, with `?` where there is none.
const BASES: Flash = crate::__flash!(
    *b"\
    AAAAAA?CEEEEIIIIDNOOOOOxOUUUUY??aaaaaa?ceeeeiiiidnooooo?ouuuuy?y\
    AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi??JjKkkLlLlLlL\
    lLlNnNnNnnNnOoOoOo??RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"
);

/// `c` without its accent, if it is an accented Latin letter.
pub(super) fn base_form(c: char) -> Option<u8> {
    let index = u8::try_from(key(c).wrapping_sub(0xC0))
        .ok()
        .filter(|&index| index < 192)?;
    Some(BASES.byte(index.into())).filter(|&base| base != b'?')
}

/// The letter of `table` that is `base` with the combining mark at this offset from U+0300.
pub(super) fn compose(mut table: Flash, base: char, mark: u8) -> Option<char> {
    loop {
        table = look_up(table, key(base), 3)?;
        let (its_mark, letter) = (table.read(), table.read_u16());
        if its_mark == mark {
            return Some(character(letter));
        }
    }
}

/// The letter that `c` is made from, if `table` has it.
pub(super) fn decompose(mut table: Flash, c: char) -> Option<char> {
    while let base @ 1.. = table.read_u16() {
        table = table.skip(1);
        if table.read_u16() == key(c) {
            return Some(character(base));
        }
    }
    None
}

/// What follows a base letter in a table.
const fn entry(mark: u8, letter: char) -> [u8; 3] {
    [mark, letter as u8, (letter as u16 >> 8) as u8]
}

/// Makes a table of (base, the mark's offset from U+0300, letter).
macro_rules! letters {
    ($(($base:literal, $mark:literal, $letter:literal),)*) => {
        table!((mark, letter) => 3 entry(mark, letter), [$(($base, ($mark, $letter))),*])
    };
}

/// Those that the A00 ROM holds.
#[rustfmt::skip]
pub(super) const A00: Flash = letters![
    ('a', 0x08, 'ä'), ('n', 0x03, 'ñ'), ('o', 0x08, 'ö'), ('u', 0x08, 'ü'),
];

/// Those that the A02 ROM holds.
#[rustfmt::skip]
pub(super) const A02: Flash = letters![
    ('A', 0x00, 'À'), ('A', 0x01, 'Á'), ('A', 0x02, 'Â'), ('A', 0x03, 'Ã'), ('A', 0x08, 'Ä'),
    ('A', 0x0A, 'Å'), ('C', 0x27, 'Ç'), ('E', 0x00, 'È'), ('E', 0x01, 'É'), ('E', 0x02, 'Ê'),
    ('E', 0x08, 'Ë'), ('I', 0x00, 'Ì'), ('I', 0x01, 'Í'), ('I', 0x02, 'Î'), ('I', 0x08, 'Ï'),
    ('N', 0x03, 'Ñ'), ('O', 0x00, 'Ò'), ('O', 0x01, 'Ó'), ('O', 0x02, 'Ô'), ('O', 0x03, 'Õ'),
    ('O', 0x08, 'Ö'), ('U', 0x00, 'Ù'), ('U', 0x01, 'Ú'), ('U', 0x02, 'Û'), ('U', 0x08, 'Ü'),
    ('Y', 0x01, 'Ý'), ('a', 0x00, 'à'), ('a', 0x01, 'á'), ('a', 0x02, 'â'), ('a', 0x03, 'ã'),
    ('a', 0x08, 'ä'), ('a', 0x0A, 'å'), ('c', 0x27, 'ç'), ('e', 0x00, 'è'), ('e', 0x01, 'é'),
    ('e', 0x02, 'ê'), ('e', 0x08, 'ë'), ('i', 0x00, 'ì'), ('i', 0x01, 'í'), ('i', 0x02, 'î'),
    ('i', 0x08, 'ï'), ('n', 0x03, 'ñ'), ('o', 0x00, 'ò'), ('o', 0x01, 'ó'), ('o', 0x02, 'ô'),
    ('o', 0x03, 'õ'), ('o', 0x08, 'ö'), ('u', 0x00, 'ù'), ('u', 0x01, 'ú'), ('u', 0x02, 'û'),
    ('u', 0x08, 'ü'), ('y', 0x01, 'ý'), ('y', 0x08, 'ÿ'), ('Е', 0x08, 'Ё'), ('И', 0x06, 'Й'),
];

/// Those that the ST7036 ROM holds.
#[rustfmt::skip]
pub(super) const ST7036: Flash = letters![
    ('A', 0x03, 'Ã'), ('A', 0x08, 'Ä'), ('A', 0x0A, 'Å'), ('C', 0x27, 'Ç'), ('E', 0x01, 'É'),
    ('N', 0x03, 'Ñ'), ('O', 0x03, 'Õ'), ('O', 0x08, 'Ö'), ('U', 0x08, 'Ü'), ('a', 0x00, 'à'),
    ('a', 0x01, 'á'), ('a', 0x02, 'â'), ('a', 0x03, 'ã'), ('a', 0x08, 'ä'), ('a', 0x0A, 'å'),
    ('c', 0x27, 'ç'), ('e', 0x00, 'è'), ('e', 0x01, 'é'), ('e', 0x02, 'ê'), ('e', 0x08, 'ë'),
    ('i', 0x00, 'ì'), ('i', 0x01, 'í'), ('i', 0x02, 'î'), ('i', 0x08, 'ï'), ('n', 0x03, 'ñ'),
    ('o', 0x00, 'ò'), ('o', 0x01, 'ó'), ('o', 0x02, 'ô'), ('o', 0x03, 'õ'), ('o', 0x08, 'ö'),
    ('u', 0x00, 'ù'), ('u', 0x01, 'ú'), ('u', 0x02, 'û'), ('u', 0x08, 'ü'), ('y', 0x08, 'ÿ'),
];

/// Those that the built-in font holds.
#[rustfmt::skip]
pub(super) const FONT_LETTERS: &[(char, u8, char)] = &[
    ('A', 0x00, 'À'), ('A', 0x01, 'Á'), ('A', 0x02, 'Â'), ('A', 0x03, 'Ã'), ('A', 0x08, 'Ä'),
    ('A', 0x0A, 'Å'), ('C', 0x27, 'Ç'), ('E', 0x00, 'È'), ('E', 0x01, 'É'), ('E', 0x02, 'Ê'),
    ('E', 0x08, 'Ë'), ('I', 0x00, 'Ì'), ('I', 0x01, 'Í'), ('I', 0x02, 'Î'), ('I', 0x08, 'Ï'),
    ('N', 0x03, 'Ñ'), ('O', 0x00, 'Ò'), ('O', 0x01, 'Ó'), ('O', 0x02, 'Ô'), ('O', 0x03, 'Õ'),
    ('O', 0x08, 'Ö'), ('U', 0x00, 'Ù'), ('U', 0x01, 'Ú'), ('U', 0x02, 'Û'), ('U', 0x08, 'Ü'),
    ('Y', 0x01, 'Ý'), ('a', 0x00, 'à'), ('a', 0x01, 'á'), ('a', 0x02, 'â'), ('a', 0x03, 'ã'),
    ('a', 0x08, 'ä'), ('a', 0x0A, 'å'), ('c', 0x27, 'ç'), ('e', 0x00, 'è'), ('e', 0x01, 'é'),
    ('e', 0x02, 'ê'), ('e', 0x08, 'ë'), ('i', 0x00, 'ì'), ('i', 0x01, 'í'), ('i', 0x02, 'î'),
    ('i', 0x08, 'ï'), ('n', 0x03, 'ñ'), ('o', 0x00, 'ò'), ('o', 0x01, 'ó'), ('o', 0x02, 'ô'),
    ('o', 0x03, 'õ'), ('o', 0x08, 'ö'), ('u', 0x00, 'ù'), ('u', 0x01, 'ú'), ('u', 0x02, 'û'),
    ('u', 0x08, 'ü'), ('y', 0x01, 'ý'), ('y', 0x08, 'ÿ'), ('A', 0x04, 'Ā'), ('a', 0x04, 'ā'),
    ('A', 0x06, 'Ă'), ('a', 0x06, 'ă'), ('A', 0x28, 'Ą'), ('a', 0x28, 'ą'), ('C', 0x01, 'Ć'),
    ('c', 0x01, 'ć'), ('C', 0x02, 'Ĉ'), ('c', 0x02, 'ĉ'), ('C', 0x07, 'Ċ'), ('c', 0x07, 'ċ'),
    ('C', 0x0C, 'Č'), ('c', 0x0C, 'č'), ('D', 0x0C, 'Ď'), ('d', 0x0C, 'ď'), ('E', 0x04, 'Ē'),
    ('e', 0x04, 'ē'), ('E', 0x06, 'Ĕ'), ('e', 0x06, 'ĕ'), ('E', 0x07, 'Ė'), ('e', 0x07, 'ė'),
    ('E', 0x28, 'Ę'), ('e', 0x28, 'ę'), ('E', 0x0C, 'Ě'), ('e', 0x0C, 'ě'), ('G', 0x02, 'Ĝ'),
    ('g', 0x02, 'ĝ'), ('G', 0x06, 'Ğ'), ('g', 0x06, 'ğ'), ('G', 0x07, 'Ġ'), ('g', 0x07, 'ġ'),
    ('G', 0x27, 'Ģ'), ('g', 0x27, 'ģ'), ('H', 0x02, 'Ĥ'), ('h', 0x02, 'ĥ'), ('I', 0x03, 'Ĩ'),
    ('i', 0x03, 'ĩ'), ('I', 0x04, 'Ī'), ('i', 0x04, 'ī'), ('I', 0x06, 'Ĭ'), ('i', 0x06, 'ĭ'),
    ('I', 0x28, 'Į'), ('i', 0x28, 'į'), ('I', 0x07, 'İ'), ('J', 0x02, 'Ĵ'), ('j', 0x02, 'ĵ'),
    ('K', 0x27, 'Ķ'), ('k', 0x27, 'ķ'), ('L', 0x01, 'Ĺ'), ('l', 0x01, 'ĺ'), ('L', 0x27, 'Ļ'),
    ('l', 0x27, 'ļ'), ('L', 0x0C, 'Ľ'), ('l', 0x0C, 'ľ'), ('N', 0x01, 'Ń'), ('n', 0x01, 'ń'),
    ('N', 0x27, 'Ņ'), ('n', 0x27, 'ņ'), ('N', 0x0C, 'Ň'), ('n', 0x0C, 'ň'), ('O', 0x04, 'Ō'),
    ('o', 0x04, 'ō'), ('O', 0x06, 'Ŏ'), ('o', 0x06, 'ŏ'), ('O', 0x0B, 'Ő'), ('o', 0x0B, 'ő'),
    ('R', 0x01, 'Ŕ'), ('r', 0x01, 'ŕ'), ('R', 0x27, 'Ŗ'), ('r', 0x27, 'ŗ'), ('R', 0x0C, 'Ř'),
    ('r', 0x0C, 'ř'), ('S', 0x01, 'Ś'), ('s', 0x01, 'ś'), ('S', 0x02, 'Ŝ'), ('s', 0x02, 'ŝ'),
    ('S', 0x27, 'Ş'), ('s', 0x27, 'ş'), ('S', 0x0C, 'Š'), ('s', 0x0C, 'š'), ('T', 0x27, 'Ţ'),
    ('t', 0x27, 'ţ'), ('T', 0x0C, 'Ť'), ('t', 0x0C, 'ť'), ('U', 0x03, 'Ũ'), ('u', 0x03, 'ũ'),
    ('U', 0x04, 'Ū'), ('u', 0x04, 'ū'), ('U', 0x06, 'Ŭ'), ('u', 0x06, 'ŭ'), ('U', 0x0A, 'Ů'),
    ('u', 0x0A, 'ů'), ('U', 0x0B, 'Ű'), ('u', 0x0B, 'ű'), ('U', 0x28, 'Ų'), ('u', 0x28, 'ų'),
    ('W', 0x02, 'Ŵ'), ('w', 0x02, 'ŵ'), ('Y', 0x02, 'Ŷ'), ('y', 0x02, 'ŷ'), ('Y', 0x08, 'Ÿ'),
    ('Z', 0x01, 'Ź'), ('z', 0x01, 'ź'), ('Z', 0x07, 'Ż'), ('z', 0x07, 'ż'), ('Z', 0x0C, 'Ž'),
    ('z', 0x0C, 'ž'), ('S', 0x26, 'Ș'), ('s', 0x26, 'ș'), ('T', 0x26, 'Ț'), ('t', 0x26, 'ț'),
    ('Α', 0x01, 'Ά'), ('Ε', 0x01, 'Έ'), ('Η', 0x01, 'Ή'), ('Ι', 0x01, 'Ί'), ('Ο', 0x01, 'Ό'),
    ('Υ', 0x01, 'Ύ'), ('Ω', 0x01, 'Ώ'), ('ϊ', 0x01, 'ΐ'), ('Ι', 0x08, 'Ϊ'), ('Υ', 0x08, 'Ϋ'),
    ('α', 0x01, 'ά'), ('ε', 0x01, 'έ'), ('η', 0x01, 'ή'), ('ι', 0x01, 'ί'), ('ϋ', 0x01, 'ΰ'),
    ('ι', 0x08, 'ϊ'), ('υ', 0x08, 'ϋ'), ('ο', 0x01, 'ό'), ('υ', 0x01, 'ύ'), ('ω', 0x01, 'ώ'),
    ('Е', 0x00, 'Ѐ'), ('Е', 0x08, 'Ё'), ('Г', 0x01, 'Ѓ'), ('І', 0x08, 'Ї'), ('К', 0x01, 'Ќ'),
    ('И', 0x00, 'Ѝ'), ('У', 0x06, 'Ў'), ('И', 0x06, 'Й'), ('и', 0x06, 'й'), ('е', 0x00, 'ѐ'),
    ('е', 0x08, 'ё'), ('г', 0x01, 'ѓ'), ('і', 0x08, 'ї'), ('к', 0x01, 'ќ'), ('и', 0x00, 'ѝ'),
    ('у', 0x06, 'ў'),
];

/// The same as a table.
pub(super) const FONT: Flash = table!((mark, letter) => 3 entry(mark, letter), {
    let (mut entries, mut index) = ([(' ', (0, ' ')); FONT_LETTERS.len()], 0);
    while index < entries.len() {
        let (base, mark, letter) = FONT_LETTERS[index];
        entries[index] = (base, (mark, letter));
        index += 1;
    }
    entries
});
