//! What one call may still spend.

use crate::units::Micros;

/// A poll sleeps through no longer wait than this. It returns, and says when to come back.
const LONGEST_PAUSE_US: u32 = 200;

#[derive(Debug)]
pub(crate) struct Allowance {
    /// A flush has no budget, and sleeps through every wait.
    limited: bool,
    /// The clock reading at which the budget ends.
    end_us: u32,
    left_us: u32,
    /// What is left, less a reserve for a slow processor.
    pub(super) available_us: u32,
}

impl Allowance {
    pub(crate) fn new(budget: Option<Micros>, now_us: u32) -> Self {
        // Half the clock's range, so that a reading past the end can be told from one before it.
        let left_us = budget.map_or(u32::MAX, |Micros(us)| us).min(u32::MAX >> 1);
        Self {
            limited: budget.is_some(),
            end_us: now_us.wrapping_add(left_us),
            left_us,
            available_us: left_us,
        }
    }

    /// Whether there is time to pause and then to use the wire.
    pub(crate) const fn allows(&self, pause_us: u32, wire_us: u32) -> bool {
        !self.limited || pause_us <= LONGEST_PAUSE_US && pause_us + wire_us <= self.available_us
    }

    /// Charges a step's own time, or what the clock shows if that is more: interrupts, and the
    /// processor's work. As much again is kept back for the next step, and for leaving the call.
    #[inline(never)]
    pub(super) fn charge(&mut self, step_us: u32, now_us: u32) {
        if self.limited {
            let planned_us = self.left_us.saturating_sub(step_us);
            let by_clock_us = self
                .end_us
                .wrapping_sub(now_us)
                .cast_signed()
                .max(0)
                .cast_unsigned();
            self.left_us = planned_us.min(by_clock_us);
            self.available_us = self.left_us.saturating_sub(2 * (planned_us - self.left_us));
        }
    }
}
