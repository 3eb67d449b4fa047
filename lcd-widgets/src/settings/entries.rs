//! Lays out one record: first to measure it and compare it with the newest, then to write it.

use serde::Serialize;

use super::encode::{encode, varint};
use super::journal::{Checksum, Entry, Journal, MAGIC, VERSION};

/// Why a setting cannot be saved.
#[derive(Clone, Copy)]
pub(super) enum Flaw {
    Invalid,
    TooLong,
}

/// Receives the settings, one after another.
pub struct Entries<'a> {
    pub(super) journal: Journal<'a>,
    scratch: &'a mut [u8],
    /// If not, bytes are only counted.
    is_writing: bool,
    /// Where the next byte goes, or how many have been counted.
    pub(super) end: usize,
    checksum: Checksum,
    /// Some setting is not stored as it is now.
    pub(super) differs: bool,
    /// With the setting's key.
    pub(super) flaw: Option<(Flaw, u16)>,
}

impl<'a> Entries<'a> {
    pub(super) fn new(journal: Journal<'a>, scratch: &'a mut [u8]) -> Self {
        Self {
            journal,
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
        self.flaw = Some((Flaw::Invalid, key));
    }

    #[inline(never)]
    pub(super) fn encode<T: Serialize + ?Sized>(&mut self, key: u16, kind: u8, value: &T) {
        let scratch = core::mem::take(&mut self.scratch);
        match encode(value, scratch) {
            Some(bytes) => self.put(key, kind, bytes),
            None => self.flaw = Some((Flaw::TooLong, key)),
        }
        self.scratch = scratch;
    }

    /// As [`encode`](Self::encode), for a number that always fits.
    pub(super) fn number(&mut self, key: u16, kind: u8, number: u32) {
        self.put(key, kind, varint(number, &mut [0; 5]));
    }

    fn put(&mut self, key: u16, kind: u8, bytes: &[u8]) {
        let shape = Entry::shape(kind, bytes.len());
        self.push_words(key, shape);
        // Once it differs nothing more is read, and so nothing is while it writes.
        self.differs = self.differs || !self.journal.find(key) || self.journal.entry.shape != shape;
        for &byte in bytes {
            self.differs = self.differs || self.journal.byte() != byte;
            self.push(byte);
        }
    }

    /// Passes on the stored entries that this firmware does not know, so that the firmware that
    /// wrote them finds them again.
    pub(super) fn carry_over(&mut self, owns: fn(u16) -> bool) {
        self.journal.rewind();
        while self.journal.read_entry() {
            if !owns(self.journal.entry.key) {
                self.push_words(self.journal.entry.key, self.journal.entry.shape);
                for _ in 0..self.journal.entry.length() {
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
        self.push_long(self.sequence());
        self.push_word(length);
    }

    /// Ends the record, and pads it to a multiple of `chunk`, which is a power of two.
    pub(super) fn finish(&mut self, chunk: usize) {
        self.push_long(self.checksum.value());
        for _ in 0..self.end.wrapping_neg() & chunk.wrapping_sub(1) {
            self.push(0xFF);
        }
    }

    /// The sequence number of the new record.
    pub(super) fn sequence(&self) -> u32 {
        self.journal.newest.sequence.wrapping_add(1)
    }

    fn push(&mut self, byte: u8) {
        let at = self.end;
        self.end = at.saturating_add(1);
        if self.is_writing {
            self.checksum.add(byte);
            self.journal.region.write(at, byte);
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

impl core::fmt::Debug for Entries<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Entries").finish_non_exhaustive()
    }
}
