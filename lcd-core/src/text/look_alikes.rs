//! Characters that can stand in for others. Linked only with the built-in font.

use super::{Charset, accents};

/// Pairs of characters that are drawn alike, so that the first needs no shape of its own.
#[rustfmt::skip]
const TWINS: &[[u16; 2]] = &pack([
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
const NEAR: &[[u16; 2]] = &pack([
    ('[', '('), (']', ')'), ('`', '\''), ('{', '('), ('|', '!'), ('}', ')'), ('¡', '!'), ('¢', 'c'),
    ('¦', '!'), ('«', '<'), ('´', '\''), ('µ', 'u'), ('·', '.'), ('»', '>'), ('·', '·'), ('Ь', 'b'),
    ('Ґ', 'Г'), ('ґ', 'г'), ('•', '*'), ('…', '.'), ('‹', '<'), ('›', '>'), ('⁄', '/'), ('€', 'E'),
    ('←', '<'), ('→', '>'), ('▶', '>'), ('◀', '<'),
]);

/// The base letters from U+01A0 on, with `?` where there is none.
const EXTENDED_B: &[u8] = b"\
    Oo?????????????Uu????????????????????????????AaIiOoUuUuUuUuUu?Aa\
    Aa????GgKkOoOo??j???Gg??NnAa????AaAaEeEeIiIiOoOoRrRrUuUuSsTt??Hh\
    ??????AaEeOoOoOoOoYy";

/// The base letters from U+1E00 on, which include the Vietnamese ones.
const ADDITIONAL: &[u8] = b"\
    AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm\
    MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv\
    WwWwWwWwWwXxXxYyZzZzZzhtwy??????AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe\
    EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy";

const fn pack<const N: usize>(pairs: [(char, char); N]) -> [[u16; 2]; N] {
    let mut words = [[0; 2]; N];
    let mut index = 0;
    while index < N {
        words[index] = [pairs[index].0 as u16, pairs[index].1 as u16];
        index += 1;
    }
    words
}

fn partner(pairs: &[[u16; 2]], c: char) -> Option<char> {
    let [_, second] = pairs
        .iter()
        .find(|[first, _]| u32::from(*first) == u32::from(c))?;
    char::from_u32(u32::from(*second))
}

/// The character whose shape `c` shares, which is most often `c` itself.
pub(super) fn twin(c: char) -> char {
    partner(TWINS, c).unwrap_or(c)
}

/// The ROM code of the nearest thing to `c`: its base form, a similar sign, or its capital.
pub(super) fn nearest(charset: Charset, c: char) -> Option<u8> {
    let code = |c| charset.code(c).or_else(|| charset.code(twin(c)));
    let base = latin_base(c)
        .or_else(|| accents::decompose(accents::FONT, c))
        .or_else(|| partner(NEAR, c))
        .unwrap_or(c);
    code(base).or_else(|| code(capital(base)?))
}

fn latin_base(c: char) -> Option<char> {
    let base = match u16::try_from(u32::from(c)).ok()? {
        point @ 0x1E00.. => *ADDITIONAL.get(usize::from(point - 0x1E00))?,
        point @ 0x01A0.. => *EXTENDED_B.get(usize::from(point - 0x01A0))?,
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
