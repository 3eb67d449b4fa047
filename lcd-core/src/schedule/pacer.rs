//! How long the module is still busy.

use crate::bus::Chips;

/// One look at the clock.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reading {
    pub(crate) now_us: u32,
    pub(crate) tick_us: u32,
}

/// Stops at about 4 s, which is longer than any wait or budget needs.
pub(super) const fn to_ns(us: u32) -> u32 {
    if us >> 22 == 0 { us * 1000 } else { u32::MAX }
}

/// Counts waits from a reading taken after the write ended, and credits only time that has
/// certainly passed. A clock that wraps meanwhile can only make less seem to have.
#[derive(Debug)]
pub(super) struct Pacer {
    stamp_us: u32,
    passed_ns: u32,
    /// How long after the stamp each chip is busy.
    busy_ns: [u32; 2],
}

impl Pacer {
    pub(super) const fn new(now_us: u32, wait_ns: u32) -> Self {
        Self {
            stamp_us: now_us,
            passed_ns: 0,
            busy_ns: [wait_ns; 2],
        }
    }

    /// Credits the time that the clock shows. The stamp may have been up to a tick stale.
    pub(super) fn observe(&mut self, reading: Reading) {
        let certain_us = reading
            .now_us
            .wrapping_sub(self.stamp_us)
            .saturating_sub(reading.tick_us);
        self.passed_ns = self.passed_ns.max(to_ns(certain_us));
    }

    /// Credits a delay.
    pub(super) const fn pass(&mut self, ns: u32) {
        self.passed_ns = self.passed_ns.saturating_add(ns);
    }

    /// How long until these chips are ready, or until `1 / 2^shift` of their wait has passed.
    pub(super) fn remaining_ns(&self, chips: Chips, shift: u8) -> u32 {
        let [first, second] = self.busy_ns;
        let busy_ns = match chips {
            Chips::First => first,
            Chips::Second => second,
            Chips::Both => first.max(second),
        };
        (busy_ns >> shift).saturating_sub(self.passed_ns)
    }

    /// Starts a wait for some chips, and carries over the other's.
    pub(super) fn restart(&mut self, now_us: u32, chips: Chips, wait_ns: u32) {
        for (busy_ns, written) in self.busy_ns.iter_mut().zip(chips.each()) {
            *busy_ns = if written {
                wait_ns
            } else {
                busy_ns.saturating_sub(self.passed_ns)
            };
        }
        self.repeat(now_us);
    }

    /// Starts the same wait again.
    pub(super) const fn repeat(&mut self, now_us: u32) {
        (self.stamp_us, self.passed_ns) = (now_us, 0);
    }
}
