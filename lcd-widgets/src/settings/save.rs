//! Adds a record to the region without touching the newest one.
//!
//! The region has two halves. Records follow each other through one half, and when it is full
//! the other is erased and takes over.

use super::entries::Entries;
use super::error::Error;
use super::journal::{FRAME, Journal};
use super::medium::{GRAIN, Medium, round_up};
use super::port::{Aligned, Port, Region};
use super::schema::Settings;

/// How many places are tried before a device counts as worn out.
const ATTEMPTS_PER_HALF: u8 = 3;

/// How a save ended. It comes back in registers, and a caller that asks for no details links none.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    Unchanged,
    Written,
    Invalid(u16),
    ValueTooLong(u16),
    NewerFormat,
    RecordTooLong,
    /// With the length of the payload.
    NoRoom(u16),
    NotWritten,
}

impl Ending {
    /// Says whether anything had to be written.
    pub fn result<M: Medium>(self, medium: &M) -> Result<bool, Error<M::Error>> {
        Err(match self {
            Self::Unchanged => return Ok(false),
            Self::Written => return Ok(true),
            Self::Invalid(key) => Error::Invalid { key },
            Self::ValueTooLong(key) => Error::ValueTooLong { key },
            Self::NewerFormat => Error::NewerFormat,
            Self::RecordTooLong => Error::RecordTooLong,
            Self::NoRoom(length) => {
                // No more than half of all addresses, so that it can be rounded up.
                let record = usize::from(length).min(usize::MAX / 2 - FRAME) + FRAME;
                let needed_bytes = medium.whole_pages(record).saturating_mul(2);
                Error::RegionTooSmall { needed_bytes }
            }
            Self::NotWritten => Error::NotWritten,
        })
    }
}

/// Saves `settings`, or with `None` makes a factory reset.
// The buffers are in the caller's stack frame, since AVR reaches only 63 bytes of one cheaply.
#[inline(never)]
pub(super) fn save<M: Medium, S: Settings>(
    region: &mut Region<M>,
    settings: Option<&S>,
    block: &mut Aligned<GRAIN>,
    chunk: &mut [u8],
    scratch: &mut [u8],
) -> Result<Ending, M::Error> {
    let mut save = Save {
        entries: Entries::new(Journal::new(Port::new(region, block)), chunk, scratch),
        settings,
        drops_unknown: false,
        length: 0,
        size: 0,
    };
    let ending = save.run();
    save.entries.journal.port.status.map(|()| ending)
}

struct Save<'a, M: Medium, S> {
    entries: Entries<'a, M>,
    /// `None` for a factory reset, which is a record with no entries.
    settings: Option<&'a S>,
    /// The settings of other firmware are left out.
    drops_unknown: bool,
    /// Of the payload.
    length: usize,
    /// The room that the record takes.
    size: usize,
}

impl<M: Medium, S: Settings> Save<'_, M, S> {
    fn run(&mut self) -> Ending {
        let journal = &mut self.entries.journal;
        journal.survey();
        if self.settings.is_none() {
            self.entries.differs = journal.is_foreign || !journal.payload.is_empty();
        } else if journal.is_foreign {
            return Ending::NewerFormat;
        }
        let fits = self.measure();
        if let Some(flaw) = self.entries.flaw {
            return flaw;
        }
        if !(self.entries.differs || self.entries.journal.is_damaged) {
            return Ending::Unchanged;
        }
        let Ok(length) = u16::try_from(self.length) else {
            return Ending::RecordTooLong;
        };
        match fits.then(|| self.place()).flatten() {
            Some(true) => Ending::Written,
            Some(false) => self.entries.flaw.unwrap_or(Ending::NotWritten),
            None => Ending::NoRoom(length),
        }
    }

    fn medium(&self) -> &M {
        &self.entries.journal.port.region.medium
    }

    /// Finds the length, and says whether the record fits in half the region.
    fn measure(&mut self) -> bool {
        loop {
            self.entries.end = 0;
            self.pass();
            self.length = self.entries.end;
            let half = self.entries.journal.port.region.half;
            let fits = self.length <= half.wrapping_sub(FRAME);
            if fits || self.drops_unknown {
                return fits;
            }
            // Other firmware's settings must not keep this one's from being saved.
            self.drops_unknown = true;
        }
    }

    fn pass(&mut self) {
        if let Some(settings) = self.settings {
            settings.__write(&mut self.entries);
            if !self.drops_unknown {
                self.entries.carry_over(S::__owns);
            }
        }
    }

    /// Writes the record after the newest, or else in the other half, and says whether it read
    /// back. `None` if there is no room.
    fn place(&mut self) -> Option<bool> {
        self.size = round_up(self.length.wrapping_add(FRAME), self.medium().block());
        let journal = &self.entries.journal;
        let (mut from, mut to) = (0, journal.port.region.half);
        if journal.newest.exists {
            let newest = journal.newest_place();
            let mut end_of_half = journal.port.region.length;
            if newest.start < to {
                // After the region has been enlarged, the newest record may lie across the middle.
                from = self.medium().whole_pages(newest.end).max(to);
                core::mem::swap(&mut to, &mut end_of_half);
            }
            if self.write_within(round_up(newest.end, self.medium().block()), end_of_half) {
                return Some(true);
            }
        }
        if !self.fits(from, to) {
            return None;
        }
        self.entries.journal.port.erase(from, to);
        Some(self.write_within(from, to))
    }

    fn fits(&self, from: usize, to: usize) -> bool {
        from <= to && to - from >= self.size
    }

    fn write_within(&mut self, mut from: usize, to: usize) -> bool {
        for _ in 0..ATTEMPTS_PER_HALF {
            if !self.fits(from, to) {
                break;
            }
            if self.is_writable(from) && self.write_at(from) {
                return true;
            }
            from = from.wrapping_add(self.size);
        }
        false
    }

    fn is_writable(&mut self, start: usize) -> bool {
        let port = &mut self.entries.journal.port;
        !M::NEEDS_ERASE || (start..start.wrapping_add(self.size)).all(|at| port.read(at) == 0xFF)
    }

    /// Says whether the record read back. A write-protected EEPROM may still hold an old, intact
    /// record here, so the CRC alone would prove nothing.
    fn write_at(&mut self, start: usize) -> bool {
        self.entries.begin(start, self.length as u16);
        self.pass();
        if self.entries.flaw.is_some() {
            return false;
        }
        self.entries.finish();
        self.entries.journal.sequence(start) == self.entries.journal.next_sequence()
            && self.entries.journal.is_intact(start)
    }
}
