//! Tables of characters in flash.

use crate::small::Flash;

/// The one character beyond 16 bits that a ROM has.
const BELL: char = '\u{1F514}';

/// A character in 16 bits. The bell takes the place of a surrogate, and no table has the others.
pub(super) const fn key(c: char) -> u16 {
    match c {
        ..='\u{FFFF}' => c as u16,
        BELL => 0xD800,
        _ => 0xD801,
    }
}

pub(super) fn character(key: u16) -> char {
    char::from_u32(key.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// What follows `key` in a table whose entries are a key and `more` bytes. A key of 0 ends it.
#[inline(never)]
pub(super) fn look_up(mut table: Flash, key: u16, more: u8) -> Option<Flash> {
    loop {
        match table.read_u16() {
            0 => return None,
            found if found == key => return Some(table),
            _ => table = table.skip(more.into()),
        }
    }
}

/// Makes a table of entries, each a character and the bytes that `$bytes` gives for the rest of it.
macro_rules! table {
    ($rest:pat => $more:literal $bytes:expr, $entries:expr) => {
        $crate::__flash!({
            let (entries, mut index) = ($entries, 0);
            let mut table = [0; $entries.len() * (2 + $more) + 2];
            while index < entries.len() {
                let (c, $rest) = entries[index];
                let entry = table.split_at_mut(index * (2 + $more)).1;
                let (key, rest) = entry.split_at_mut(2 + $more).0.split_at_mut(2);
                key.copy_from_slice(&$crate::text::table::key(c).to_le_bytes());
                rest.copy_from_slice(&$bytes);
                index += 1;
            }
            table
        })
    };
}
pub(super) use table;
