//! Adds a record to the region without touching the newest one.
//!
//! The region has two halves. Records follow each other through one half, and when it is full
//! the other is erased and takes over.

use core::convert::Infallible;

use serde::Serialize;

use super::encode::encode;
use super::error::Error;
use super::journal::{FRAME, Header, Survey, VERSION, Writer, each_block, round_up};
use super::medium::Region;
use super::record::{ENTRY_HEADER, Entry, Index};

/// How many places are tried before a device counts as worn out.
const ATTEMPTS_PER_HALF: u8 = 3;

/// An error that is not the device's.
pub(super) type Refusal = Error<Infallible>;

/// The shape of a region.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub length: usize,
    /// Where the second half starts: a multiple of `page`.
    pub half: usize,
    /// Two records never share one of these, since a write that is cut may spoil all of it.
    pub block: usize,
    /// The unit of erasing.
    pub page: usize,
}

enum Pass<'a> {
    /// Adds up the length, and compares with the stored entries.
    Measure(Index),
    Write(Writer<'a>),
}

/// Receives the settings, one after another.
pub struct Entries<'a> {
    sink: Sink<'a>,
    scratch: &'a mut [u8],
    refusal: Option<Refusal>,
}

struct Sink<'a> {
    region: &'a mut dyn Region,
    pass: Pass<'a>,
    length: usize,
    differs: bool,
}

impl Entries<'_> {
    /// Stops the save, because this setting would not load again.
    pub fn invalid(&mut self, key: u16) {
        self.refusal = Some(Error::Invalid { key });
    }

    #[inline(never)]
    pub(super) fn encode<T: Serialize + ?Sized>(&mut self, key: u16, kind: u8, value: &T) {
        match encode(value, self.scratch) {
            Some(bytes) => self.sink.put(key, kind, bytes),
            None => self.refusal = Some(Error::ValueTooLong { key }),
        }
    }
}

impl core::fmt::Debug for Entries<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Entries").finish_non_exhaustive()
    }
}

impl Sink<'_> {
    #[inline(never)]
    fn put(&mut self, key: u16, kind: u8, bytes: &[u8]) {
        self.length = self.length.saturating_add(ENTRY_HEADER + bytes.len());
        match &mut self.pass {
            Pass::Write(writer) => {
                writer.push(self.region, &Entry::header(key, kind, bytes.len()));
                writer.push(self.region, bytes);
            }
            Pass::Measure(_) if self.differs => {}
            Pass::Measure(index) => match index.find(self.region, key) {
                Some(old) if old.kind == kind && old.value.len() == bytes.len() => {
                    let mut new = bytes.iter();
                    each_block(self.region, old.value.start, old.value.end, &mut |block| {
                        self.differs |= block.iter().any(|byte| Some(byte) != new.next());
                    });
                }
                _ => self.differs = true,
            },
        }
    }

    /// Passes on the stored entries that this firmware does not know, so that the firmware that
    /// wrote them finds them again.
    #[inline(never)]
    fn carry_over(&mut self, mut rest: core::ops::Range<usize>, owns: fn(u16) -> bool) {
        while let Some(entry) = Entry::read(self.region, rest.clone()) {
            let whole = rest.start..entry.value.end;
            rest.start = whole.end;
            if owns(entry.key) {
                continue;
            }
            self.length = self.length.saturating_add(whole.len());
            if let Pass::Write(writer) = &mut self.pass {
                for at in whole {
                    let mut byte = [0];
                    self.region.read(at, &mut byte);
                    writer.push(self.region, &byte);
                }
            }
        }
    }
}

/// One save or factory reset.
pub(super) struct Save<'a> {
    pub region: &'a mut dyn Region,
    pub layout: Layout,
    pub needs_erase: bool,
    pub chunk: &'a mut [u8],
    pub scratch: &'a mut [u8],
    /// `None` for a factory reset, which is a record with no entries.
    pub settings: Option<&'a dyn Fn(&mut Entries<'_>)>,
    pub owns: fn(u16) -> bool,
}

impl Save<'_> {
    /// Says whether anything had to be written.
    #[inline(never)]
    pub fn run(&mut self, survey: &Survey) -> Result<bool, Refusal> {
        let resetting = self.settings.is_none();
        let stored = survey.newest.map_or(0..0, |newest| newest.payload());
        let known_format = survey.newest.is_none_or(|newest| newest.version == VERSION);
        if !known_format && !resetting {
            return Err(Error::NewerFormat);
        }
        let (mut length, differs) = self.pass(&stored, None)?;
        if length.saturating_add(FRAME) > self.layout.half {
            // Other firmware's settings must not keep this one's from being saved.
            self.owns = |_| true;
            length = self.pass(&stored, None)?.0;
        }
        let erases_something = resetting && !(known_format && stored.is_empty());
        if !(differs || erases_something || survey.damaged) {
            return Ok(false);
        }

        let Layout { half, page, .. } = self.layout;
        let mut header = Header {
            at: 0,
            version: VERSION,
            sequence: survey.newest.map_or(0, |n| n.sequence).wrapping_add(1),
            length: u16::try_from(length).map_err(|_| Error::RecordTooLong)?,
        };
        let size = round_up(length.saturating_add(FRAME), self.layout.block);
        let too_small = Error::RegionTooSmall {
            needed_bytes: whole_pages(size, page).saturating_mul(2),
        };
        if size > half {
            return Err(too_small);
        }

        let end = self.layout.length;
        let (rest_of_half, other_half) = match survey.newest {
            None => (0..0, 0..half),
            Some(newest) if newest.at >= half => (newest.end()..end, 0..half),
            // After the region has been enlarged, the newest record may lie across the middle.
            Some(newest) => (
                newest.end()..half,
                whole_pages(newest.end(), page).max(half)..end,
            ),
        };
        let fits_other_half = size <= other_half.len();
        for (room, fresh) in [(rest_of_half, false), (other_half, true)] {
            header.at = round_up(room.start, self.layout.block);
            if fresh && self.needs_erase && fits_other_half {
                self.region.erase(room.start, room.end);
            }
            let mut attempts = ATTEMPTS_PER_HALF;
            while attempts > 0 && room.end.saturating_sub(header.at) >= size {
                if !self.needs_erase || self.is_erased(header.at, size) {
                    self.pass(&stored, Some(&header))?;
                    if self.reads_back(&header) {
                        return Ok(true);
                    }
                }
                header.at += size;
                attempts -= 1;
            }
        }
        Err(if fits_other_half {
            Error::NotWritten
        } else {
            too_small
        })
    }

    /// Goes through the entries: to write them under `header`, or else to find their length and
    /// whether they differ from those `stored`.
    #[inline(never)]
    fn pass(
        &mut self,
        stored: &core::ops::Range<usize>,
        header: Option<&Header>,
    ) -> Result<(usize, bool), Refusal> {
        let pass = match header {
            Some(header) => Pass::Write(Writer::begin(self.region, header, self.chunk)),
            None => Pass::Measure(Index::new(stored.clone())),
        };
        let mut entries = Entries {
            sink: Sink {
                region: self.region,
                pass,
                length: 0,
                differs: false,
            },
            scratch: self.scratch,
            refusal: None,
        };
        if let Some(settings) = self.settings {
            settings(&mut entries);
            entries.sink.carry_over(stored.clone(), self.owns);
        }
        if let Some(refusal) = entries.refusal {
            return Err(refusal);
        }
        let sink = entries.sink;
        if let Pass::Write(writer) = sink.pass {
            writer.finish(sink.region);
        }
        Ok((sink.length, sink.differs))
    }

    fn is_erased(&mut self, at: usize, size: usize) -> bool {
        let mut erased = true;
        each_block(self.region, at, at + size, &mut |block| {
            erased &= block.iter().all(|&byte| byte == 0xFF);
        });
        erased
    }

    /// A write-protected EEPROM may still hold an old, intact record here, so the CRC alone would
    /// prove nothing.
    fn reads_back(&mut self, header: &Header) -> bool {
        let mut sequence = [0; 4];
        self.region.read(header.at + 4, &mut sequence);
        u32::from_le_bytes(sequence) == header.sequence
            && header.is_intact(self.region, self.layout.length)
    }
}

/// `page` is not 0. Counting is slow, but there are few pages and it links no division.
fn whole_pages(bytes: usize, page: usize) -> usize {
    let mut rounded = 0usize;
    while rounded < bytes {
        rounded = rounded.saturating_add(page);
    }
    rounded
}
