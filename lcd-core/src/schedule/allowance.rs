//! What one call may still spend.

use crate::units::Micros;

/// A poll sleeps through no longer wait than this. It returns, and says when to come back.
const LONGEST_PAUSE_US: u32 = 200;

/// Kept in 16 bits, for the sake of 8-bit processors. So a poll ends after 65 ms at the latest.
#[derive(Debug)]
pub(crate) struct Allowance {
    /// A flush has no budget, and sleeps through every wait.
    limited: bool,
    budget_us: u16,
    left_us: u16,
    /// What is left, less a reserve for a slow processor.
    pub(super) available_us: u16,
    began_us: u32,
}

const fn narrow(us: u32) -> u16 {
    if us > u16::MAX as u32 {
        u16::MAX
    } else {
        us as u16
    }
}

impl Allowance {
    pub(super) fn new(budget: Option<Micros>, began_us: u32) -> Self {
        let budget_us = budget.map_or(u16::MAX, |Micros(us)| narrow(us));
        Self {
            limited: budget.is_some(),
            budget_us,
            left_us: budget_us,
            available_us: budget_us,
            began_us,
        }
    }

    /// Whether there is time to pause and then to use the wire.
    pub(crate) const fn allows(&self, pause_us: u32, wire_us: u16) -> bool {
        !self.limited
            || pause_us <= LONGEST_PAUSE_US
                && wire_us.saturating_add(pause_us as u16) <= self.available_us
    }

    /// Charges a step's own time, or what the clock shows if that is more: interrupts, and the
    /// processor's work. As much again is kept back for the next step, and for leaving the call.
    pub(super) fn charge(&mut self, step_us: u16, now_us: u32) {
        if self.limited {
            let planned_us = self.left_us.saturating_sub(step_us);
            let by_clock_us = self
                .budget_us
                .saturating_sub(narrow(now_us.wrapping_sub(self.began_us)));
            self.left_us = planned_us.min(by_clock_us);
            let slip_us = planned_us - self.left_us;
            self.available_us = self.left_us.saturating_sub(slip_us).saturating_sub(slip_us);
        }
    }
}
