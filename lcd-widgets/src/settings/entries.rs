//! Lays out one record: first to measure it and compare it with the newest, then to write it.

use serde::Serialize;

use super::encode::encode;
use super::journal::{Checksum, Journal, MAGIC, Shape, VERSION};
use super::medium::Medium;
use super::save::Ending;

/// Receives the settings, one after another.
pub struct Entries<'a, M: Medium> {
    pub(super) journal: Journal<'a, M>,
    chunk: &'a mut [u8],
    scratch: &'a mut [u8],
    /// If not, bytes are only counted.
    is_writing: bool,
    /// Where the next byte goes, or how many have been counted.
    pub(super) end: usize,
    checksum: Checksum,
    /// Some setting is not stored as it is now.
    pub(super) differs: bool,
    /// Why a setting cannot be saved.
    pub(super) flaw: Option<Ending>,
}

impl<'a, M: Medium> Entries<'a, M> {
    pub(super) fn new(journal: Journal<'a, M>, chunk: &'a mut [u8], scratch: &'a mut [u8]) -> Self {
        Self {
            journal,
            chunk,
            scratch,
            is_writing: false,
            end: 0,
            checksum: Checksum::NEW,
            differs: false,
            flaw: None,
        }
    }

    /// Stops the save, because this setting would not load again.
    pub fn invalid(&mut self, key: u16) {
        self.flaw = Some(Ending::Invalid(key));
    }

    #[inline(never)]
    pub(super) fn encode<T: Serialize + ?Sized>(&mut self, key: u16, kind: u8, value: &T) {
        let scratch = core::mem::take(&mut self.scratch);
        match encode(value, scratch) {
            Some(bytes) => {
                self.open(key, Shape::new(kind, bytes.len()));
                bytes.iter().for_each(|&byte| self.value_byte(byte));
            }
            None => self.flaw = Some(Ending::ValueTooLong(key)),
        }
        self.scratch = scratch;
    }

    /// As [`encode`](Self::encode), for a varint of 16 bits. It needs no buffer.
    pub(super) fn short(&mut self, key: u16, kind: u8, mut number: u16) {
        let length = match number {
            ..0x80 => 1,
            0x80..0x4000 => 2,
            0x4000.. => 3,
        };
        self.open(key, Shape::new(kind, length));
        while number > 0x7F {
            self.value_byte(number as u8 | 0x80);
            number >>= 7;
        }
        self.value_byte(number as u8);
    }

    /// Starts an entry. Once the record differs nothing more is compared, and so nothing is while
    /// it is written.
    fn open(&mut self, key: u16, shape: Shape) {
        self.push_words(key, shape.0);
        if !self.differs && self.journal.find(key) != shape {
            self.differs = true;
        }
    }

    fn value_byte(&mut self, byte: u8) {
        if !self.differs && self.journal.byte() != byte {
            self.differs = true;
        }
        self.push(byte);
    }

    /// Passes on the stored entries that this firmware does not know, so that the firmware that
    /// wrote them finds them again.
    pub(super) fn carry_over(&mut self, owns: impl Fn(u16) -> bool) {
        self.journal.rewind();
        while self.journal.read_entry() {
            if !owns(self.journal.key) {
                self.push_words(self.journal.key, self.journal.shape.0);
                for _ in 0..self.journal.shape.length() {
                    let byte = self.journal.byte();
                    self.push(byte);
                }
            }
        }
    }

    /// Starts to write a record at `start`, for a payload of `length`.
    pub(super) fn begin(&mut self, start: usize, length: u16) {
        (self.is_writing, self.differs) = (true, true);
        (self.end, self.checksum) = (start, Checksum::NEW);
        let [m0, m1, m2] = MAGIC;
        self.push_long(u32::from_le_bytes([m0, m1, m2, VERSION]));
        self.push_long(self.journal.next_sequence());
        self.push_word(length);
    }

    /// Ends the record, and pads it to a whole chunk.
    pub(super) fn finish(&mut self) {
        self.push_long(self.checksum.value());
        for _ in 0..self.end.wrapping_neg() & (M::CHUNK - 1) {
            self.push(0xFF);
        }
    }

    fn push(&mut self, byte: u8) {
        let at = self.end;
        self.end = at.saturating_add(1);
        if self.is_writing {
            self.checksum = self.checksum.with(byte);
            self.journal.port.write(at, byte, self.chunk);
        }
    }

    fn push_word(&mut self, word: u16) {
        self.push(word as u8);
        self.push((word >> 8) as u8);
    }

    fn push_words(&mut self, first: u16, second: u16) {
        self.push_word(first);
        self.push_word(second);
    }

    fn push_long(&mut self, long: u32) {
        self.push_words(long as u16, (long >> 16) as u16);
    }
}

impl<M: Medium> core::fmt::Debug for Entries<'_, M> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Entries").finish_non_exhaustive()
    }
}
