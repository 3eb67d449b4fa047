//! Keeps the mark that begins a record out of values. Otherwise a text could hold a whole record,
//! which would be found once the record around it is damaged or overwritten.
//!
//! Such a value is stored as its kind, and then its bytes with a 0 after each "LC".

use super::frame::MAGIC;

pub(super) const ESCAPED: u8 = 10;

pub(super) fn is_needed(mut value: &[u8]) -> bool {
    while let [_, rest @ ..] = value {
        if value.first_chunk() == Some(&MAGIC) {
            return true;
        }
        value = rest;
    }
    false
}

/// Follows the bytes of a value.
#[derive(Default)]
pub(super) struct Watch(u8);

impl Watch {
    /// Whether a 0 is stored after this byte.
    pub fn needs_gap(&mut self, byte: u8) -> bool {
        [core::mem::replace(&mut self.0, byte), byte] == [MAGIC[0], MAGIC[1]]
    }
}
