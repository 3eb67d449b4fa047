//! The reads of the busy flag that stand in for a blind wait.

use crate::bus::Word;
use crate::controller::Waits;

/// The busy flag is read every eighth of the blind wait, and given up on after eight whole ones.
const MOST: u8 = 64;

#[derive(Clone, Copy, Debug)]
pub(super) struct Probes {
    /// 0 where the wait is blind.
    pub(super) left: u8,
    long: bool,
}

impl Probes {
    pub(super) const BLIND: Self = Self {
        left: 0,
        long: false,
    };

    /// Those that follow a word. Longer waits than Clear's are for voltages, which the flag knows
    /// nothing of.
    pub(super) fn after(sent: Word, waits: &Waits) -> Self {
        let shows = sent.is_byte() && sent.wait_us <= waits.clear_us.into();
        Self {
            left: if shows { MOST } else { 0 },
            long: sent.wait_us > waits.data_us.into(),
        }
    }

    /// The time before each.
    pub(super) fn gap_us(self, waits: &Waits) -> u32 {
        let blind_us = if self.long {
            waits.clear_us
        } else {
            waits.data_us
        };
        u32::from(blind_us >> 3) + 1
    }
}
