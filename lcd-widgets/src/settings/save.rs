//! Adds a record to the region without touching the newest one.
//!
//! The region has two halves. Records follow each other through one half, and when it is full
//! the other is erased and takes over.

use super::entries::{Entries, Flaw};
use super::error::Error;
use super::journal::{FRAME, round_up};

/// How many places are tried before a device counts as worn out.
const ATTEMPTS_PER_HALF: u8 = 3;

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
    /// The unit of writing.
    pub chunk: usize,
    pub needs_erase: bool,
}

/// The settings that are to be saved, whatever their type.
pub(super) trait Source {
    /// Passes on each setting, and with `carry` those of other firmware too.
    fn write(&self, entries: &mut Entries<'_>, carry: bool);
}

/// How a save ended: the result that its caller gets, with no device's error and small enough to
/// be returned in registers.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    Unchanged,
    Written,
    Invalid(u16),
    ValueTooLong(u16),
    NewerFormat,
    RecordTooLong,
    /// With the size that one half needs.
    HalfTooSmall(usize),
    NotWritten,
}

impl Ending {
    /// Says whether anything had to be written.
    pub fn result<E>(self) -> Result<bool, Error<E>> {
        Err(match self {
            Self::Unchanged => return Ok(false),
            Self::Written => return Ok(true),
            Self::Invalid(key) => Error::Invalid { key },
            Self::ValueTooLong(key) => Error::ValueTooLong { key },
            Self::NewerFormat => Error::NewerFormat,
            Self::RecordTooLong => Error::RecordTooLong,
            Self::HalfTooSmall(half) => Error::RegionTooSmall {
                needed_bytes: half.saturating_mul(2),
            },
            Self::NotWritten => Error::NotWritten,
        })
    }
}

/// One save or factory reset.
pub(super) struct Save<'a> {
    entries: Entries<'a>,
    layout: &'a Layout,
    /// `None` for a factory reset, which is a record with no entries.
    settings: Option<&'a dyn Source>,
    carries: bool,
    /// Of the payload.
    length: usize,
}

impl<'a> Save<'a> {
    pub fn new(entries: Entries<'a>, layout: &'a Layout, settings: Option<&'a dyn Source>) -> Self {
        Self {
            entries,
            layout,
            settings,
            carries: true,
            length: 0,
        }
    }

    pub fn run(&mut self) -> Ending {
        let journal = &mut self.entries.journal;
        journal.survey();
        if self.settings.is_none() {
            self.entries.differs = journal.is_foreign || !journal.payload.is_empty();
        } else if journal.is_foreign {
            return Ending::NewerFormat;
        }
        // Other firmware's settings must not keep this one's from being saved.
        let fits = self.measure() || {
            self.carries = false;
            self.measure()
        };
        if self.entries.flaw.is_none() {
            if !(self.entries.differs || self.entries.journal.is_damaged) {
                return Ending::Unchanged;
            }
            if u16::try_from(self.length).is_err() {
                return Ending::RecordTooLong;
            }
            match fits.then(|| self.place()).flatten() {
                Some(true) => return Ending::Written,
                Some(false) => {}
                None => {
                    let size = self.length.saturating_add(FRAME);
                    return Ending::HalfTooSmall(self.whole_pages(size));
                }
            }
        }
        match self.entries.flaw {
            Some((Flaw::Invalid, key)) => Ending::Invalid(key),
            Some((Flaw::TooLong, key)) => Ending::ValueTooLong(key),
            None => Ending::NotWritten,
        }
    }

    /// Finds the length, and says whether the record fits in half the region.
    #[inline(never)]
    fn measure(&mut self) -> bool {
        self.entries.end = 0;
        self.pass();
        self.length = self.entries.end;
        self.length <= self.layout.half.wrapping_sub(FRAME)
    }

    #[inline(never)]
    fn pass(&mut self) {
        if let Some(settings) = self.settings {
            settings.write(&mut self.entries, self.carries);
        }
    }

    /// The room that the record takes, which is at most half the region.
    #[inline(never)]
    fn size(&self) -> usize {
        round_up(self.length.wrapping_add(FRAME), self.layout.block)
    }

    /// Writes the record after the newest, or else in the other half, and says whether it read
    /// back. `None` if there is no room.
    fn place(&mut self) -> Option<bool> {
        let (mut from, mut to) = (0, self.layout.half);
        if self.entries.journal.newest.exists {
            let newest = self.entries.journal.newest_place();
            let mut end_of_half = self.layout.length;
            if newest.start < to {
                // After the region has been enlarged, the newest record may lie across the middle.
                from = self.whole_pages(newest.end).max(to);
                core::mem::swap(&mut to, &mut end_of_half);
            }
            if self.write_within(round_up(newest.end, self.layout.block), end_of_half) {
                return Some(true);
            }
        }
        if !self.fits(from, to) {
            return None;
        }
        self.entries.journal.region.erase(from, to);
        Some(self.write_within(from, to))
    }

    #[inline(never)]
    fn fits(&self, from: usize, to: usize) -> bool {
        from <= to && to - from >= self.size()
    }

    #[inline(never)]
    fn write_within(&mut self, mut from: usize, to: usize) -> bool {
        for _ in 0..ATTEMPTS_PER_HALF {
            if !self.fits(from, to) {
                break;
            }
            if self.is_writable(from) && self.write_at(from) {
                return true;
            }
            from = from.wrapping_add(self.size());
        }
        false
    }

    fn is_writable(&mut self, start: usize) -> bool {
        self.entries.journal.at = start;
        !self.layout.needs_erase || (0..self.size()).all(|_| self.entries.journal.byte() == 0xFF)
    }

    /// Says whether the record read back. A write-protected EEPROM may still hold an old, intact
    /// record here, so the CRC alone would prove nothing.
    fn write_at(&mut self, start: usize) -> bool {
        self.entries.begin(start, self.length as u16);
        self.pass();
        if self.entries.flaw.is_some() {
            return false;
        }
        self.entries.finish(self.layout.chunk);
        self.entries.journal.sequence(start) == self.entries.sequence()
            && self.entries.journal.is_intact(start)
    }

    /// Counting is slow, but there are few pages and it links no division.
    fn whole_pages(&self, bytes: usize) -> usize {
        let mut rounded = 0usize;
        while rounded < bytes {
            rounded = rounded.saturating_add(self.layout.page);
        }
        rounded
    }
}
