//! How long the module is still busy.

use crate::bus::Chips;

/// Counts waits from a reading taken after the write ended, and credits only time that has
/// certainly passed. A clock that wraps meanwhile can only make less seem to have.
#[derive(Debug)]
pub(super) struct Pacer {
    stamp_us: u32,
    /// How long after the stamp each chip is busy.
    busy_us: [u32; 2],
}

impl Pacer {
    pub(super) const fn new(now_us: u32, wait_us: u32) -> Self {
        Self {
            stamp_us: now_us,
            busy_us: [wait_us; 2],
        }
    }

    /// The time since the stamp, less the tick by which that may have been stale.
    pub(super) const fn passed_us(&self, now_us: u32, tick_us: u32) -> u32 {
        now_us.wrapping_sub(self.stamp_us).saturating_sub(tick_us)
    }

    /// How long after the stamp these chips are ready.
    pub(super) fn busy_us(&self, chips: Chips) -> u32 {
        let [first, second] = self.busy_us;
        match chips {
            Chips::First => first,
            Chips::Second => second,
            Chips::Both => first.max(second),
        }
    }

    /// Takes a new stamp, `passed_us` or more after the old one.
    pub(super) fn advance(&mut self, now_us: u32, passed_us: u32, two_chips: bool) {
        let [first, second] = &mut self.busy_us;
        self.stamp_us = now_us;
        *first = first.saturating_sub(passed_us);
        if two_chips {
            *second = second.saturating_sub(passed_us);
        }
    }

    /// Makes these chips busy from the stamp on.
    pub(super) fn occupy(&mut self, chips: Chips, wait_us: u32) {
        let [first, second] = &mut self.busy_us;
        if chips != Chips::Second {
            *first = wait_us;
        }
        if chips != Chips::First {
            *second = wait_us;
        }
    }
}
