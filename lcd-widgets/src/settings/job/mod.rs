//! A load or a save, as the calls to the device that it needs, one at a time. It makes none itself,
//! so the blocking, the stepped and the async store share it.

mod place;
mod survey;

use super::error::Error;
use super::frame::{Block, FRAME, Reader, round_up};
use super::medium::page_end;
use super::medium::sealed::Kind;
use super::region::Region;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    Ended,
    /// Every place where a record may start is tried, so that one bad record hides no other.
    Scan,
    /// Once more, since damage can only be judged once the newest record is known.
    Rescan,
    /// After reads have failed: whether the device answers at all.
    Probe,
    /// The newest record is read.
    Confirm,
    /// The two places where another store on the same region would have saved.
    PeekAfter,
    PeekSpare,
    /// The journal is right. A load ends here, and a save goes on with [`Job::place`].
    Surveyed,
    /// The page at [`Job::at`] is to be erased.
    Erase,
    /// Whether the place has been erased.
    Blank,
    /// The whole record is to be written from [`Job::at`] on.
    Write,
    Verify,
}

/// How a job ended. It fits in registers, and a caller that asks for no details links none.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ending {
    Unchanged,
    Written,
    Invalid(u16),
    ValueTooLong(u16),
    NewerFormat,
    RecordTooLong,
    /// These two have the length of the payload.
    NoRoom(u16),
    NoBuffer(u16),
    /// For these two the device's own error is the cause, if it gave one.
    NotRead,
    NotWritten,
}

pub(super) struct Job<M: Kind> {
    pub stage: Stage,
    pub ending: Ending,
    reader: Reader,
    /// Scans so far, or places tried in this half.
    tries: u8,
    /// A scan has met damage.
    has_doubts: bool,
    /// The last block that could be read.
    readable: usize,
    /// Where the room for the record ends, and how much it takes.
    limit: usize,
    size: usize,
    is_in_spare: bool,
    /// What each word of the place must be, if it is blank.
    erased: [u8; 4],
    fault: Option<M::Error>,
}

impl<M: Kind> Job<M> {
    /// Not a constant, which on AVR would be copied from RAM.
    #[inline(always)]
    pub const fn new() -> Self {
        Self {
            stage: Stage::Ended,
            ending: Ending::Unchanged,
            reader: Reader::NEW,
            tries: 0,
            has_doubts: false,
            readable: 0,
            limit: 0,
            size: 0,
            is_in_spare: false,
            erased: [0; 4],
            fault: None,
        }
    }

    /// The offset that the stage is about. In most stages a block is to be read there.
    pub fn at(&self) -> usize {
        self.reader.at
    }

    pub fn end(&mut self, ending: Ending) {
        (self.stage, self.ending) = (Stage::Ended, ending);
    }

    pub fn fail(&mut self, error: M::Error) {
        self.fault.get_or_insert(error);
        self.end(Ending::NotRead);
    }

    /// Takes what came of the call that the stage asked for, and the block if that was a read.
    #[inline(never)]
    pub fn note(&mut self, region: &mut Region<M>, result: Result<(), M::Error>, block: &Block) {
        let block = result.is_ok().then_some(block);
        if let Err(error) = result {
            // A word of flash with error correction may fail by itself. An EEPROM's cannot.
            if !M::NEEDS_ERASE && self.stage != Stage::Write {
                return self.fail(error);
            }
            self.fault.get_or_insert(error);
        }
        match self.stage {
            Stage::Erase if M::NEEDS_ERASE => self.note_erase(region),
            Stage::Blank if M::NEEDS_ERASE => self.note_blank(region, block),
            Stage::Write if block.is_some() => self.stage = Stage::Verify,
            Stage::Write => self.try_next(region),
            _ => {
                let verdict = self.reader.take(block, region.length);
                match self.stage {
                    Stage::Verify => self.verify(region, verdict),
                    _ => self.survey(region, verdict, block),
                }
            }
        }
    }

    #[inline(never)]
    fn go(&mut self, stage: Stage, start: usize) {
        self.stage = stage;
        self.reader.begin(start);
    }

    /// Why a load has found nothing.
    #[inline(always)]
    pub fn error(&mut self, medium: &M) -> Error<M::Error> {
        self.result(medium).err().unwrap_or(Error::Unsteady)
    }

    /// Once it has ended: whether anything had to be written.
    #[inline(always)]
    pub fn result(&mut self, medium: &M) -> Result<bool, Error<M::Error>> {
        // No more than half of all addresses, so that it can be rounded up.
        let record = |length: u16| usize::from(length).min(usize::MAX / 2 - FRAME) + FRAME;
        Err(match (self.ending, self.fault.take()) {
            (Ending::Unchanged, _) => return Ok(false),
            (Ending::Written, _) => return Ok(true),
            (Ending::Invalid(key), _) => Error::Invalid { key },
            (Ending::ValueTooLong(key), _) => Error::ValueTooLong { key },
            (Ending::NewerFormat, _) => Error::NewerFormat,
            (Ending::RecordTooLong, _) => Error::RecordTooLong,
            (Ending::NoRoom(length), _) => Error::RegionTooSmall {
                needed_bytes: page_end(medium, record(length)).saturating_mul(2),
            },
            (Ending::NoBuffer(length), _) => Error::BufferTooSmall {
                needed_bytes: round_up(record(length), M::WORD),
            },
            (Ending::NotRead | Ending::NotWritten, Some(error)) => Error::Device(error),
            (Ending::NotRead, None) => Error::Unsteady,
            (Ending::NotWritten, None) => Error::NotWritten,
        })
    }
}
