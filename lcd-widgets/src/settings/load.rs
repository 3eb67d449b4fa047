//! Fills settings from the newest record.

use super::journal::{Journal, Shape};
use super::medium::{GRAIN, Medium};
use super::port::{Aligned, Port, Region};
use super::record::{Record, Values};
use super::schema::Settings;
use super::store::Found;

/// Replaces each of `settings` that has a valid stored value.
// The buffers are in the caller's stack frame, since AVR reaches only 63 bytes of one cheaply.
#[inline(never)]
pub(super) fn load<M: Medium>(
    region: &mut Region<M>,
    settings: &mut impl Settings,
    block: &mut Aligned<GRAIN>,
    scratch: &mut [u8],
) -> Result<Found, M::Error> {
    let mut load = Load {
        journal: Journal::new(Port::new(region, block)),
        scratch,
        lacks: false,
    };
    let found = load.run(settings);
    load.journal.port.status.map(|()| found)
}

/// Gives the settings their values, one after another.
pub struct Load<'a, M: Medium> {
    journal: Journal<'a, M>,
    scratch: &'a mut [u8],
    /// Some setting has no valid stored value.
    lacks: bool,
}

impl<M: Medium> Load<'_, M> {
    fn run(&mut self, settings: &mut impl Settings) -> Found {
        self.journal.survey();
        if self.journal.is_foreign {
            return Found::NewerFormat;
        }
        let exists = self.journal.newest.exists;
        if exists {
            settings.__read(self);
        }
        match self.journal.is_damaged {
            true if exists => Found::Recovered,
            true => Found::Corrupt,
            false if self.journal.payload.is_empty() => Found::Defaults,
            false if self.lacks => Found::PartlyDefaults,
            false => Found::Stored,
        }
    }

    /// Gives a setting its value, or else notes that it keeps its default.
    pub fn set<T>(&mut self, setting: &mut T, value: Option<T>) {
        match value {
            Some(value) => *setting = value,
            None => self.lacks = true,
        }
    }

    /// What a `convert` function reads.
    pub fn record(&mut self) -> Record<'_> {
        Record(self)
    }
}

impl<M: Medium> Values for Load<'_, M> {
    fn seek(&mut self, key: u16) -> Shape {
        self.journal.find(key)
    }

    fn byte(&mut self) -> u8 {
        self.journal.byte()
    }

    #[inline(never)]
    fn bytes(&mut self) -> Option<&[u8]> {
        let bytes = self.scratch.get_mut(..self.journal.shape.length())?;
        bytes.fill_with(|| self.journal.byte());
        Some(bytes)
    }
}

impl<M: Medium> core::fmt::Debug for Load<'_, M> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Load").finish_non_exhaustive()
    }
}
