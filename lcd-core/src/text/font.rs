//! The built-in font, read from the pixel art in `font.txt` when the crate is compiled.
//!
//! Most shapes are those of the public-domain X11 misc-fixed 6x10 font, cut down to 5x8 and put
//! on the ROMs' baseline. The sheet is in code point order, in blocks of one line of characters
//! and eight lines of pixels.

use core::cmp::Ordering;

use super::glyph::Resolved;
use super::rom::Codes;
use super::shape::Shape;
use super::table::key;
use super::{Glyph, Rank, look_alikes};
use crate::small::Flash;

const SHEET: &[u8] = include_bytes!("font.txt");

/// A letter is its code point, and its five columns from the left with the top pixel in bit 0.
const LETTER_BYTES: usize = 7;
const LETTER_COUNT: usize = count_letters();
const LETTERS: Flash = crate::__flash!(read_sheet());

/// How a character that the ROM lacks is shown, if it can be.
pub(super) fn substitute(codes: Codes, c: char) -> Option<Resolved> {
    let twin = look_alikes::twin(c);
    if let Some(code) = codes.get(twin) {
        return Some(Resolved::Code(code));
    }
    if c == '█' {
        return Some(Resolved::Glyph(Glyph::BLOCK));
    }
    let nearest = look_alikes::nearest(codes, c);
    let Some(rows) = shape(twin) else {
        return nearest.map(Resolved::Code);
    };
    let mut glyph = Glyph::new(rows);
    let rank = nearest.map_or(Rank::Letter, |_| Rank::Accented);
    // Within a rank the highest code point gives way first.
    glyph.priority = rank.priority(!(twin as u16).min(0x0F00 | twin as u16 & 0xFF));
    glyph.fallback = nearest.unwrap_or(glyph.fallback);
    Some(Resolved::Glyph(glyph))
}

fn shape(c: char) -> Option<[u8; 8]> {
    let (mut first, mut end) = (0usize, LETTER_COUNT);
    let mut letter = loop {
        let middle = first.midpoint(end);
        let mut letter = (first < end).then_some(LETTERS.skip(middle * LETTER_BYTES))?;
        match letter.read_u16().cmp(&key(c)) {
            Ordering::Less => first = middle + 1,
            Ordering::Greater => end = middle,
            Ordering::Equal => break letter,
        }
    };
    Some(Shape(core::array::from_fn(|_| letter.read())).rows())
}

/// The position after the line that `at` is in.
const fn next_line(mut at: usize) -> usize {
    while at < SHEET.len() && SHEET[at] != b'\n' {
        at += 1;
    }
    at + 1
}

const fn next_block(mut at: usize) -> usize {
    let mut lines = 0;
    while lines < 10 {
        at = next_line(at);
        lines += 1;
    }
    at
}

/// The character that starts at `at`, unless that is padding or the middle of one.
const fn character(at: usize) -> Option<u16> {
    const fn tail(at: usize) -> u16 {
        SHEET[at] as u16 & 0x3F
    }
    match SHEET[at] as u16 {
        first @ 0x21..=0x7E => Some(first),
        first @ 0xC0..=0xDF => Some((first & 0x1F) << 6 | tail(at + 1)),
        first @ 0xE0..=0xEF => Some((first & 0x0F) << 12 | tail(at + 1) << 6 | tail(at + 2)),
        _ => None,
    }
}

const fn count_letters() -> usize {
    let (mut at, mut count) = (0, 0);
    while at < SHEET.len() {
        count += character(at).is_some() as usize;
        at = if SHEET[at] == b'\n' {
            next_block(at)
        } else {
            at + 1
        };
    }
    count
}

/// The pixels of the `place`th letter under the line that `heading` is in.
const fn read_columns(heading: usize, place: usize) -> [u8; 5] {
    let mut columns = [0; 5];
    let (mut line, mut row) = (heading, 0);
    while row < 8 {
        line = next_line(line);
        let mut column = 0;
        while column < 5 {
            columns[column] |= ((SHEET[line + place * 6 + column] == b'#') as u8) << row;
            column += 1;
        }
        row += 1;
    }
    columns
}

const fn read_sheet() -> [u8; LETTER_COUNT * LETTER_BYTES] {
    let mut letters = [0; LETTER_COUNT * LETTER_BYTES];
    let (mut at, mut count, mut place, mut last) = (0, 0, 0, 0);
    while count < LETTER_COUNT {
        if let Some(point) = character(at) {
            assert!(point > last, "font.txt must be in code point order");
            let ([low, high], [a, b, c, d, e]) = (point.to_le_bytes(), read_columns(at, place));
            let letter = letters
                .split_at_mut(count * LETTER_BYTES)
                .1
                .split_at_mut(LETTER_BYTES)
                .0;
            letter.copy_from_slice(&[low, high, a, b, c, d, e]);
            (count, place, last) = (count + 1, place + 1, point);
        }
        (at, place) = if SHEET[at] == b'\n' {
            (next_block(at), 0)
        } else {
            (at + 1, place)
        };
    }
    letters
}
