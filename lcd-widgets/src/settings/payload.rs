//! The entries of a record, on a device or in RAM.

use core::ops::Range;

pub(super) const ENTRY_HEADER: usize = 4;
pub(super) const MAX_VALUE: usize = 0x0FFF;

/// Where a record is read from and written to.
pub trait Tape {
    /// The byte at this offset.
    fn read(&mut self, at: usize) -> u8;
    /// Bytes are written in order.
    fn write(&mut self, at: usize, byte: u8);
}

impl Tape for &mut [u8] {
    fn read(&mut self, at: usize) -> u8 {
        self.get(at).copied().unwrap_or(0xFF)
    }

    fn write(&mut self, at: usize, byte: u8) {
        if let Some(slot) = self.get_mut(at) {
            *slot = byte;
        }
    }
}

/// The kind of a value in the top 4 bits, and its length in the rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape(pub(super) u16);

impl Shape {
    /// Stands for a key that has no entry. No type is of its kind.
    const MISSING: Self = Self(u16::MAX);

    pub(super) fn new(kind: u8, length: usize) -> Self {
        Self(u16::from_le_bytes([0, kind << 4]) | length as u16)
    }

    pub(super) fn kind(self) -> u8 {
        (self.0 >> 8) as u8 >> 4
    }

    pub(super) fn length(self) -> usize {
        usize::from(self.0) & MAX_VALUE
    }
}

/// Walks the entries of the newest record.
pub(super) struct Payload<T> {
    pub tape: T,
    pub place: Range<usize>,
    /// Where [`byte`](Self::byte) reads.
    at: usize,
    /// The entry that was read last, and where the one after it starts.
    pub key: u16,
    pub shape: Shape,
    next_entry: usize,
}

impl<T: Tape> Payload<T> {
    pub fn new(tape: T, place: Range<usize>) -> Self {
        Self {
            tape,
            at: 0,
            key: 0,
            shape: Shape(0),
            next_entry: place.start,
            place,
        }
    }

    #[inline(never)]
    pub fn byte(&mut self) -> u8 {
        let at = self.at;
        self.at = at.wrapping_add(1);
        self.tape.read(at)
    }

    fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte(), self.byte()])
    }

    /// Whether the entry that was read last has bytes left.
    pub fn has_more(&self) -> bool {
        self.at < self.next_entry
    }

    /// Goes back to the first entry.
    pub fn rewind(&mut self) {
        self.next_entry = self.place.start;
    }

    /// Reads the head of the next entry, if a whole one is there, and leaves `at` on its value.
    pub fn read_entry(&mut self) -> bool {
        if self.place.end.wrapping_sub(self.next_entry) < ENTRY_HEADER {
            return false;
        }
        self.at = self.next_entry;
        self.key = self.word();
        self.shape = Shape(self.word());
        let is_whole = self.shape.length() <= self.place.end.wrapping_sub(self.at);
        if is_whole {
            self.next_entry = self.at.wrapping_add(self.shape.length());
        }
        is_whole
    }

    /// Reads on to the entry with `key`. Settings are mostly asked for in the order in which they
    /// were saved, so it is usually the next one.
    pub fn find(&mut self, key: u16) -> Shape {
        for _ in 0..2u8 {
            while self.read_entry() {
                if self.key == key {
                    return self.shape;
                }
            }
            self.rewind();
        }
        Shape::MISSING
    }
}
