//! Decides what the next record holds, and writes it.

use super::entries::Entries;
use super::frame::FRAME;
use super::job::Ending;
use super::medium::sealed::Kind;
use super::payload::Tape;
use super::region::Region;
use super::schema::Settings;

/// What a record is planned for.
pub(super) struct Room {
    half: usize,
    spare: usize,
    /// The size of the store's buffer, if it has one.
    buffer: usize,
    is_foreign: bool,
    is_damaged: bool,
}

impl Room {
    pub fn new<M: Kind>(region: &Region<M>, buffer: usize) -> Self {
        Self {
            half: region.half,
            spare: region.spare().len(),
            buffer,
            is_foreign: region.journal.is_foreign,
            is_damaged: region.journal.is_damaged,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Plan {
    /// Of the payload.
    pub length: usize,
    /// How much of that is carried over from the newest record.
    carried: usize,
    /// It is only a copy of the newest record, which lies where the new one has to go.
    pub is_copy: bool,
}

impl Plan {
    /// Measures `settings`, or with `None` a factory reset, which is a record with no entries.
    /// Gives the ending if there is nothing to write.
    #[inline(always)]
    pub fn make<S: Settings, T: Tape>(
        &mut self,
        entries: &mut Entries<'_, T>,
        settings: Option<&S>,
        room: &Room,
    ) -> Option<Ending> {
        let (stored, most) = (
            entries.stored.place.len(),
            room.half.min(room.buffer).saturating_sub(FRAME),
        );
        *self = Self::default();
        entries.measure();
        if let Some(settings) = settings {
            if room.is_foreign {
                return Some(Ending::NewerFormat);
            }
            settings.__write(entries);
            // Other firmware's settings must not keep this one's from being saved.
            self.carried = entries.carry_over(S::__owns, false, most.saturating_sub(entries.end));
        }
        self.length = entries.end;
        if entries.flaw.is_some() {
            return entries.flaw;
        }
        // The lengths differ if there is a retired key to drop.
        if !(entries.differs || self.length != stored || room.is_damaged || room.is_foreign) {
            return Some(Ending::Unchanged);
        }
        let Ok(length) = u16::try_from(self.length) else {
            return Some(Ending::RecordTooLong);
        };
        let fits = |room: usize| {
            room.checked_sub(FRAME)
                .is_some_and(|room| self.length <= room)
        };
        if !fits(room.half) {
            return Some(Ending::NoRoom(length));
        } else if !fits(room.buffer) {
            return Some(Ending::NoBuffer(length));
        } else if !fits(room.spare) {
            if room.is_foreign || stored.wrapping_add(FRAME) > room.spare {
                return Some(Ending::NoRoom(length));
            }
            let carried = entries.carry_over(S::__owns, true, stored);
            *self = Self {
                length: carried,
                carried,
                is_copy: true,
            };
        }
        None
    }

    /// What is carried over comes first, so that in a buffer it only ever moves towards the start.
    #[inline(always)]
    pub fn write<S: Settings, T: Tape>(
        &self,
        entries: &mut Entries<'_, T>,
        settings: Option<&S>,
        start: usize,
        sequence: u32,
        unit: usize,
    ) {
        entries.begin(start, sequence, self.length as u16);
        entries.carry_over(S::__owns, self.is_copy, self.carried);
        if let Some(settings) = settings.filter(|_| !self.is_copy) {
            settings.__write(entries);
        }
        entries.finish(unit);
    }
}
