//! What one call may still spend.

use super::pacer::to_ns;
use crate::units::Micros;

/// A poll sleeps through no longer wait than this. It returns, and says when to come back.
const LONGEST_PAUSE_NS: u32 = 200_000;

#[derive(Debug)]
pub(crate) struct Allowance {
    /// `None` for a flush, which has no budget and sleeps through every wait.
    budget_ns: Option<u32>,
    began_us: u32,
    left_ns: u32,
    /// Twice what the last step took beyond its bus time: a slow processor will take that again
    /// for the next step, and about as much to enter and leave the call.
    reserve_ns: u32,
    /// Whether the planner has run out of work during this call.
    pub(super) drained: bool,
}

impl Allowance {
    pub(crate) fn new(budget: Option<Micros>, now_us: u32) -> Self {
        let budget_ns = budget.map(|Micros(us)| to_ns(us));
        Self {
            budget_ns,
            began_us: now_us,
            left_ns: budget_ns.unwrap_or(u32::MAX),
            reserve_ns: 0,
            drained: false,
        }
    }

    pub(crate) const fn available_ns(&self) -> u32 {
        self.left_ns.saturating_sub(self.reserve_ns)
    }

    /// Whether there is time to pause and then to use the wire.
    pub(super) const fn allows(&self, pause_ns: u32, wire_ns: u32) -> bool {
        self.budget_ns.is_none()
            || pause_ns <= LONGEST_PAUSE_NS
                && pause_ns.saturating_add(wire_ns) <= self.available_ns()
    }

    pub(super) const fn spend(&mut self, ns: u32) {
        if self.budget_ns.is_some() {
            self.left_ns = self.left_ns.saturating_sub(ns);
        }
    }

    /// Charges whatever the clock shows beyond the bus time: interrupts, and the processor's work.
    pub(super) fn settle(&mut self, now_us: u32) {
        if let Some(budget_ns) = self.budget_ns {
            let by_clock_ns = budget_ns.saturating_sub(to_ns(now_us.wrapping_sub(self.began_us)));
            let slip_ns = self.left_ns.saturating_sub(by_clock_ns);
            self.left_ns -= slip_ns;
            self.reserve_ns = slip_ns.saturating_mul(2);
        }
    }
}
