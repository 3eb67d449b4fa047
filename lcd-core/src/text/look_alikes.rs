//! Characters that can stand in for others. Linked only with the built-in font, but for the twins,
//! which a ROM that is looked up has too.

use super::accents;
use super::rom::Codes;
use super::table::{character, key, look_up, table};
use crate::small::Flash;

/// Pairs of characters that are drawn alike, so that the first needs no shape of its own.
#[rustfmt::skip]
const TWINS: Flash = table!(c => 2 key(c).to_le_bytes(), [
    ('µ', 'μ'), ('Đ', 'Ð'), ('Α', 'A'), ('Β', 'B'), ('Ε', 'E'), ('Ζ', 'Z'), ('Η', 'H'), ('Ι', 'I'),
    ('Κ', 'K'), ('Μ', 'M'), ('Ν', 'N'), ('Ο', 'O'), ('Ρ', 'P'), ('Τ', 'T'), ('Υ', 'Y'), ('Χ', 'X'),
    ('Ϊ', 'Ï'), ('Ϋ', 'Ÿ'), ('κ', 'ĸ'), ('ο', 'o'), ('Ѐ', 'È'), ('Ё', 'Ë'), ('Ѕ', 'S'), ('І', 'I'),
    ('Ї', 'Ï'), ('Ј', 'J'), ('А', 'A'), ('В', 'B'), ('Г', 'Γ'), ('Е', 'E'), ('К', 'K'), ('М', 'M'),
    ('Н', 'H'), ('О', 'O'), ('П', 'Π'), ('Р', 'P'), ('С', 'C'), ('Т', 'T'), ('Ф', 'Φ'), ('Х', 'X'),
    ('а', 'a'), ('е', 'e'), ('о', 'o'), ('р', 'p'), ('с', 'c'), ('у', 'y'), ('х', 'x'), ('ѐ', 'è'),
    ('ё', 'ë'), ('ѕ', 's'), ('і', 'i'), ('ї', 'ï'), ('ј', 'j'), ('ћ', 'ħ'), ('\u{2126}', 'Ω'), ('∆', 'Δ'),
    ('∑', 'Σ'),
]);

/// Pairs of which the second is near enough when the first cannot be had.
#[rustfmt::skip]
const NEAR: Flash = table!(c => 2 key(c).to_le_bytes(), [
    ('[', '('), (']', ')'), ('`', '\''), ('{', '('), ('|', '!'), ('}', ')'), ('¡', '!'), ('¢', 'c'),
    ('¦', '!'), ('«', '<'), ('´', '\''), ('µ', 'u'), ('·', '.'), ('»', '>'), ('·', '·'), ('Ь', 'b'),
    ('Ґ', 'Г'), ('ґ', 'г'), ('•', '*'), ('…', '.'), ('‹', '<'), ('›', '>'), ('⁄', '/'), ('€', 'E'),
    ('←', '<'), ('→', '>'), ('▶', '>'), ('◀', '<'),
]);

/// The base letters from U+01A0 on, with `?` where there is none.
const EXTENDED_B: Flash = crate::__flash!(
    *b"\
    Oo?????????????Uu????????????????????????????AaIiOoUuUuUuUuUu?Aa\
    Aa????GgKkOoOo??j???Gg??NnAa????AaAaEeEeIiIiOoOoRrRrUuUuSsTt??Hh\
    ??????AaEeOoOoOoOoYy"
);

/// The base letters from U+1E00 on, which include the Vietnamese ones.
const ADDITIONAL: Flash = crate::__flash!(
    *b"\
    AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm\
    MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv\
    WwWwWwWwWwXxXxYyZzZzZzhtwy??????AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe\
    EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy"
);

fn partner(pairs: Flash, c: char) -> Option<char> {
    look_up(pairs, key(c), 2).map(|mut second| character(second.read_u16()))
}

/// The character whose shape `c` shares, which is most often `c` itself.
pub(super) fn twin(c: char) -> char {
    partner(TWINS, c).unwrap_or(c)
}

/// The ROM code of the nearest thing to `c`: its base form, a similar sign, or its capital.
pub(super) fn nearest(codes: Codes, c: char) -> Option<u8> {
    let code = |c| codes.get(c).or_else(|| codes.get(twin(c)));
    let base = latin_base(c)
        .or_else(|| accents::decompose(accents::FONT, c))
        .or_else(|| partner(NEAR, c))
        .unwrap_or(c);
    code(base).or_else(|| code(capital(base)?))
}

fn latin_base(c: char) -> Option<char> {
    let base = match key(c) {
        point @ 0x1E00..=0x1EF9 => ADDITIONAL.byte(usize::from(point - 0x1E00)),
        point @ 0x01A0..=0x0233 => EXTENDED_B.byte(usize::from(point - 0x01A0)),
        _ => accents::base_form(c)?,
    };
    (base != b'?').then_some(char::from(base))
}

/// ROMs have far more Greek and Cyrillic capitals than small letters.
fn capital(c: char) -> Option<char> {
    match c {
        'ς' => Some('Σ'),
        'α'..='ω' | 'а'..='я' => char::from_u32(u32::from(c) - 0x20),
        _ => None,
    }
}
