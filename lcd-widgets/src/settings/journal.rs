//! Records in a region: how one is framed, and which is the newest.
//!
//! The frame is the same in every version of the format, so that any release can tell an intact
//! record of a later one from damage.

use super::medium::{GRAIN, Region};

const MAGIC: [u8; 3] = *b"LCS";
pub(super) const VERSION: u8 = 1;
const HEADER: usize = 10;
/// The header and the CRC.
pub(super) const FRAME: usize = HEADER + 4;

/// CRC-32/ISO-HDLC, a bit at a time. The `crc` crate's table-free form takes a kilobyte on AVR.
struct Checksum(u32);

impl Checksum {
    const NEW: Self = Self(u32::MAX);

    #[inline(never)]
    fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 ^= u32::from(byte);
            for _ in 0..8u8 {
                self.0 = self.0 >> 1 ^ if self.0 & 1 == 0 { 0 } else { 0xEDB8_8320 };
            }
        }
    }

    fn bytes(&self) -> [u8; 4] {
        (!self.0).to_le_bytes()
    }
}

/// A record's place and header.
#[derive(Clone, Copy)]
pub(super) struct Header {
    pub at: usize,
    pub version: u8,
    pub sequence: u32,
    pub length: u16,
}

impl Header {
    pub fn payload(&self) -> core::ops::Range<usize> {
        let start = self.at.saturating_add(HEADER);
        start..start.saturating_add(self.length.into())
    }

    pub fn end(&self) -> usize {
        self.payload().end.saturating_add(FRAME - HEADER)
    }

    /// Whether the record that lies here is within the region and has the right CRC.
    pub fn is_intact(&self, region: &mut dyn Region, region_length: usize) -> bool {
        if self.end() > region_length {
            return false;
        }
        let mut checksum = Checksum::NEW;
        let end = self.payload().end;
        each_block(region, self.at, end, &mut |block| checksum.add(block));
        let mut stored = [0; 4];
        region.read(end, &mut stored);
        checksum.bytes() == stored
    }
}

/// Reads `from..to` in pieces.
pub(super) fn each_block(
    region: &mut dyn Region,
    mut from: usize,
    to: usize,
    visit: &mut dyn FnMut(&[u8]),
) {
    let mut buffer = [0; GRAIN];
    while from < to {
        let Some(block) = buffer.get_mut(..(to - from).min(GRAIN)) else {
            return;
        };
        region.read(from, block);
        visit(block);
        from += block.len();
    }
}

/// What a region holds.
pub(super) struct Survey {
    pub newest: Option<Header>,
    /// A save after the newest intact one was begun, and is cut short or damaged. With no intact
    /// record: the region is not blank.
    pub damaged: bool,
}

/// Tries every place where a record may start, so that one bad record hides no other.
pub(super) fn survey(region: &mut dyn Region, length: usize) -> Survey {
    let mut newest: Option<Header> = None;
    let mut newest_damaged = None;
    let mut blank = true;
    let mut at = 0;
    while length.saturating_sub(at) >= GRAIN {
        let mut bytes = [0; HEADER];
        region.read(at, &mut bytes);
        blank &= bytes.iter().all(|byte| matches!(byte, 0x00 | 0xFF));
        let [m0, m1, m2, version, s0, s1, s2, s3, l0, l1] = bytes;
        let header = Header {
            at,
            version,
            sequence: u32::from_le_bytes([s0, s1, s2, s3]),
            length: u16::from_le_bytes([l0, l1]),
        };
        at += GRAIN;
        if [m0, m1, m2] != MAGIC {
            continue;
        }
        if header.is_intact(region, length) {
            if follows(header.sequence, newest.map(|newest| newest.sequence)) {
                newest = Some(header);
            }
            at = round_up(header.end(), GRAIN);
        } else if follows(header.sequence, newest_damaged) {
            newest_damaged = Some(header.sequence);
        }
    }
    let damaged = match newest {
        Some(newest) => newest_damaged == Some(newest.sequence.wrapping_add(1)),
        None => !blank,
    };
    Survey { newest, damaged }
}

fn follows(sequence: u32, other: Option<u32>) -> bool {
    other.is_none_or(|other| sequence.wrapping_sub(other).cast_signed() > 0)
}

/// `unit` is a power of two.
pub(super) fn round_up(offset: usize, unit: usize) -> usize {
    let mask = unit.wrapping_sub(1);
    offset.saturating_add(mask) & !mask
}

/// Writes one record from start to end, a chunk at a time, so that no buffer holds all of it.
pub(super) struct Writer<'a> {
    chunk: &'a mut [u8],
    filled: usize,
    at: usize,
    checksum: Checksum,
}

impl<'a> Writer<'a> {
    pub fn begin(region: &mut dyn Region, header: &Header, chunk: &'a mut [u8]) -> Self {
        let mut writer = Self {
            chunk,
            filled: 0,
            at: header.at,
            checksum: Checksum::NEW,
        };
        let [m0, m1, m2] = MAGIC;
        let [s0, s1, s2, s3] = header.sequence.to_le_bytes();
        let [l0, l1] = header.length.to_le_bytes();
        let bytes = [m0, m1, m2, header.version, s0, s1, s2, s3, l0, l1];
        writer.push(region, &bytes);
        writer
    }

    #[inline(never)]
    pub fn push(&mut self, region: &mut dyn Region, bytes: &[u8]) {
        self.checksum.add(bytes);
        for &byte in bytes {
            if let Some(slot) = self.chunk.get_mut(self.filled) {
                *slot = byte;
                self.filled += 1;
            }
            if self.filled == self.chunk.len() {
                region.write(self.at, self.chunk);
                self.at = self.at.saturating_add(self.filled);
                self.filled = 0;
            }
        }
    }

    pub fn finish(mut self, region: &mut dyn Region) {
        let crc = self.checksum.bytes();
        self.push(region, &crc);
        while self.filled != 0 {
            self.push(region, &[0xFF]);
        }
    }
}
