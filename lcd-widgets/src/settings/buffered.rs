//! Runs a job on a record in RAM, so that the settings are read or written at one moment however
//! long the device takes. Its owner makes the calls that it asks for.

use super::compose::{Plan, Room};
use super::entries::Entries;
use super::frame::{Block, CRC, FRAME, HEADER};
use super::job::{Ending, Job, Stage};
use super::load::{Found, Load};
use super::medium::Aligned;
use super::medium::sealed::{Call, Kind};
use super::payload::{ENTRY_HEADER, Payload, Shape, Tape};
use super::region::{Journal, Region};
use super::schema::Settings;

// In this order, since AVR reaches the first 63 bytes cheaply.
#[repr(C)]
pub(super) struct Buffered<M: Kind, const N: usize> {
    /// Where the newest record's entries end in the buffer, or where the new record does.
    end: usize,
    /// Where the entry that is being fetched starts, or how much has been written.
    mark: usize,
    /// The bytes of its value that are still to come, and whether they are wanted.
    left: usize,
    is_kept: bool,
    is_copy: bool,
    pub job: Job<M>,
    buffer: Aligned<N>,
}

impl<M: Kind, const N: usize> Buffered<M, N> {
    const CAPACITY: usize = N - N % M::WORD;

    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            end: 0,
            mark: 0,
            left: 0,
            is_kept: false,
            is_copy: false,
            job: Job::new(),
            buffer: Aligned([0; N]),
        }
    }

    fn piece_end(&self, unit: usize) -> usize {
        self.mark.wrapping_add(unit).min(self.end)
    }

    /// The next call, unless the job needs the settings or has ended. A write has up to `unit` bytes.
    #[inline(always)]
    pub fn call<'a>(
        &'a self,
        region: &Region<M>,
        unit: usize,
        block: &'a mut Block,
    ) -> Option<Call<'a>> {
        let address = region.address(self.job.at());
        Some(match self.job.stage {
            Stage::Surveyed | Stage::Ended => return None,
            Stage::Erase if M::NEEDS_ERASE => {
                Call::Erase(address, address.wrapping_add(region.medium.page() as u32))
            }
            Stage::Write => {
                let piece = self.buffer.0.get(self.mark..self.piece_end(unit));
                Call::Write(
                    address.wrapping_add(self.mark as u32),
                    piece.unwrap_or_default(),
                )
            }
            _ => Call::Read(address, block),
        })
    }

    /// Takes what came of that call.
    #[inline(always)]
    pub fn note<S: Settings>(
        &mut self,
        region: &mut Region<M>,
        unit: usize,
        result: Result<(), M::Error>,
        block: &Block,
    ) {
        if self.job.stage == Stage::Confirm {
            self.fetch(&region.journal, block, S::__owns);
        } else if self.job.stage == Stage::Write {
            self.mark = self.piece_end(unit);
            if result.is_ok() && self.mark < self.end {
                return;
            }
            self.mark = 0;
        }
        self.job.note(region, result, block);
    }

    /// Keeps the entries in a block of the newest record. If that is too long for the buffer, those
    /// of other firmware are left out.
    #[inline(never)]
    fn fetch(&mut self, journal: &Journal, block: &Block, owns: impl Fn(u16) -> bool) {
        let mut at = self.job.at().wrapping_sub(journal.start);
        let length = journal.end.wrapping_sub(journal.start);
        if at == 0 {
            (self.end, self.mark, self.left) = (HEADER, HEADER, 0);
        }
        let mut buffer: &mut [u8] = &mut self.buffer.0;
        for &byte in block {
            at = at.wrapping_add(1);
            if at <= HEADER || at > length.wrapping_sub(CRC) {
                continue;
            }
            if self.left == 0 || self.is_kept {
                buffer.write(self.end, byte);
                self.end = self.end.wrapping_add(1);
            }
            if self.left > 0 {
                self.left -= 1;
                self.mark = self.end;
            } else if self.end.wrapping_sub(self.mark) == ENTRY_HEADER {
                let head = buffer.get(self.mark..).and_then(<[u8]>::first_chunk);
                let [k0, k1, s0, s1] = head.copied().unwrap_or_default();
                self.left = Shape(u16::from_le_bytes([s0, s1])).length();
                self.is_kept = length <= Self::CAPACITY
                    || head.is_none()
                    || owns(u16::from_le_bytes([k0, k1]));
                self.end = if self.is_kept { self.end } else { self.mark };
                self.mark = self.end;
            }
        }
    }

    fn has_it_all(&self, journal: &Journal) -> bool {
        !journal.exists() || journal.is_foreign || self.end <= Self::CAPACITY.saturating_sub(CRC)
    }

    fn stored(&mut self, journal: &Journal) -> Payload<&mut [u8]> {
        let end = if journal.exists() && !journal.is_foreign {
            self.end
        } else {
            HEADER
        };
        Payload::new(&mut self.buffer.0, HEADER..end)
    }

    /// Says whether the job has come as far as the newest record, and that fits in the buffer.
    fn is_ready(&mut self, journal: &Journal) -> bool {
        if self.job.stage == Stage::Surveyed && !self.has_it_all(journal) {
            let length = journal.end.wrapping_sub(journal.start).wrapping_sub(FRAME);
            self.job.end(Ending::NoBuffer(length as u16));
        }
        self.job.stage == Stage::Surveyed
    }

    /// Ends a load, once there is no call to make. With `None`, the job has the error.
    #[inline(never)]
    pub fn load<S: Settings>(&mut self, journal: &Journal, settings: &mut S) -> Option<Found> {
        self.is_ready(journal).then(|| {
            self.job.end(Ending::Unchanged);
            Load::new(self.stored(journal), S::__scratch().as_mut()).run(settings, journal)
        })
    }

    /// Goes on with a save, once there is no call to make. Says whether it has ended.
    #[inline(never)]
    pub fn save<S: Settings>(&mut self, region: &mut Region<M>, settings: Option<&S>) -> bool {
        if settings.is_none() && !self.has_it_all(&region.journal) {
            // A factory reset only has to know that there is something.
            self.end = HEADER + 1;
        }
        if self.is_ready(&region.journal) {
            self.compose(region, settings);
        } else if core::mem::take(&mut self.is_copy) && self.job.ending == Ending::Written {
            self.job.begin(region);
        }
        self.job.stage == Stage::Ended
    }

    fn compose<S: Settings>(&mut self, region: &mut Region<M>, settings: Option<&S>) {
        let (room, mut plan, mut scratch) = (
            Room::new(region, Self::CAPACITY),
            Plan::default(),
            S::__scratch(),
        );
        let sequence = region.journal.next();
        let mut entries = Entries::new(self.stored(&region.journal), scratch.as_mut());
        let mut ending = plan.make(&mut entries, settings, &room);
        if ending.is_none() {
            plan.write(&mut entries, settings, 0, sequence, M::WORD);
            ending = entries.flaw;
        }
        (self.end, self.mark, self.is_copy) = (entries.end, 0, plan.is_copy);
        match ending {
            Some(ending) => self.job.end(ending),
            None => self.job.place(region, plan.length),
        }
    }
}
