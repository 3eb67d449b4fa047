//! Records in a region: how one is framed, which is the newest, and the entries in it.
//!
//! The frame is the same in every version of the format, so that any release can tell an intact
//! record of a later one from damage.

use core::ops::Range;

use super::medium::{GRAIN, Medium, round_up};
use super::port::Port;

pub(super) const MAGIC: [u8; 3] = *b"LCS";
pub(super) const VERSION: u8 = 1;
const SEQUENCE_AT: usize = 4;
const LENGTH_AT: usize = 8;
const HEADER: usize = 10;
const ENTRY_HEADER: usize = 4;
const CRC: usize = 4;
pub(super) const FRAME: usize = HEADER + CRC;

/// CRC-32/ISO-HDLC, a bit at a time. The `crc` crate's table-free form takes a kilobyte on AVR.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Checksum(u32);

impl Checksum {
    pub const NEW: Self = Self(0);
    /// What any bytes come to when their own CRC follows them.
    const RESIDUE: Self = Self(0x2144_DF1C);

    pub fn with(self, byte: u8) -> Self {
        let mut state = !self.0 ^ u32::from(byte);
        for _ in 0..8u8 {
            let carry = state as u8 & 1 != 0;
            state >>= 1;
            if carry {
                state ^= 0xEDB8_8320;
            }
        }
        Self(!state)
    }

    pub fn value(self) -> u32 {
        self.0
    }
}

/// The latest of the sequence numbers that were seen.
#[derive(Default)]
pub(super) struct Latest {
    pub exists: bool,
    /// 0 while there is none.
    pub sequence: u32,
}

impl Latest {
    /// Says whether `sequence` is the latest now.
    #[inline(never)]
    fn note(&mut self, sequence: u32) -> bool {
        let later = !self.exists || sequence.wrapping_sub(self.sequence).cast_signed() > 0;
        if later {
            (self.exists, self.sequence) = (true, sequence);
        }
        later
    }
}

/// The kind of a value in the top 4 bits, and its length in the rest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape(pub(super) u16);

pub(super) const MAX_VALUE: usize = 0x0FFF;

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

/// Reads a region, and knows its newest intact record.
///
/// Its steps leave what they find in its fields, since on an 8-bit processor a result of more than
/// a few bytes takes much code to return. Offsets are held against the region's length before they
/// are added to, so no sum really wraps.
pub(super) struct Journal<'a, M: Medium> {
    pub port: Port<'a, M>,
    /// Where [`byte`](Self::byte) reads.
    pub at: usize,
    pub newest: Latest,
    /// Of the records that are not intact.
    damaged: Latest,
    /// The newest record is in a later format.
    pub is_foreign: bool,
    /// A save after the newest intact one was begun, and is cut short or damaged. With no intact
    /// record: the region is not blank.
    pub is_damaged: bool,
    /// The newest record's entries. Empty if there is no record.
    pub payload: Range<usize>,
    /// The entry that was read last, and where the one after it starts.
    pub key: u16,
    pub shape: Shape,
    next_entry: usize,
}

impl<'a, M: Medium> Journal<'a, M> {
    /// It knows of no record until [`survey`](Self::survey).
    pub fn new(port: Port<'a, M>) -> Self {
        Self {
            port,
            at: 0,
            newest: Latest::default(),
            damaged: Latest::default(),
            is_foreign: false,
            is_damaged: false,
            payload: 0..0,
            key: 0,
            shape: Shape(0),
            next_entry: 0,
        }
    }

    pub fn byte(&mut self) -> u8 {
        let at = self.at;
        self.at = at.wrapping_add(1);
        self.port.read(at)
    }

    fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte(), self.byte()])
    }

    /// The sequence number of the record at `start`.
    pub fn sequence(&mut self, start: usize) -> u32 {
        self.at = start.wrapping_add(SEQUENCE_AT);
        u32::from(self.word()) | u32::from(self.word()) << 16
    }

    /// Whether the record at `start` is within the region and has the right CRC. If so, `at` is
    /// left at its end.
    pub fn is_intact(&mut self, start: usize) -> bool {
        self.at = start.wrapping_add(LENGTH_AT);
        let length = usize::from(self.word());
        if length
            > self
                .port
                .region
                .length
                .wrapping_sub(start)
                .wrapping_sub(FRAME)
        {
            return false;
        }
        self.at = start;
        let mut checksum = Checksum::NEW;
        for _ in 0..length.wrapping_add(FRAME) {
            checksum = checksum.with(self.byte());
        }
        checksum == Checksum::RESIDUE
    }

    /// Tries every place where a record may start, so that one bad record hides no other.
    pub fn survey(&mut self) {
        let mut start = 0;
        while start < self.port.region.length {
            self.examine(start);
            start = round_up(self.at, GRAIN);
        }
        if self.newest.exists {
            self.is_damaged = self.damaged.exists && self.damaged.sequence == self.next_sequence();
        }
        self.rewind();
    }

    /// Notes what lies at `start`, and leaves `at` past it.
    fn examine(&mut self, start: usize) {
        self.at = start;
        if self.word() == u16::from_le_bytes([MAGIC[0], MAGIC[1]]) && self.byte() == MAGIC[2] {
            let is_foreign = self.byte() != VERSION;
            let sequence = self.sequence(start);
            if self.is_intact(start) {
                if self.newest.note(sequence) {
                    self.is_foreign = is_foreign;
                    self.payload = start.wrapping_add(HEADER)..self.at.wrapping_sub(CRC);
                }
                return;
            }
            self.damaged.note(sequence);
        }
        self.at = start;
        for _ in 0..HEADER as u8 {
            if !matches!(self.byte(), 0x00 | 0xFF) {
                self.is_damaged = true;
            }
        }
    }

    /// The sequence number of the save after the newest.
    pub fn next_sequence(&self) -> u32 {
        self.newest.sequence.wrapping_add(1)
    }

    /// Where the newest record lies, if there is one.
    pub fn newest_place(&self) -> Range<usize> {
        self.payload.start.wrapping_sub(HEADER)..self.payload.end.wrapping_add(CRC)
    }

    /// Goes back to the first entry.
    pub fn rewind(&mut self) {
        self.next_entry = self.payload.start;
    }

    /// Reads the head of the next entry, if a whole one is there, and leaves `at` on its value.
    pub fn read_entry(&mut self) -> bool {
        if self.payload.end.wrapping_sub(self.next_entry) < ENTRY_HEADER {
            return false;
        }
        self.at = self.next_entry;
        self.key = self.word();
        self.shape = Shape(self.word());
        let is_whole = self.shape.length() <= self.payload.end.wrapping_sub(self.at);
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
