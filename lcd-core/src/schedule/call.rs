//! The state of one poll or flush, which lives on its stack.

use super::allowance::Allowance;
use crate::bus::Transfer;
use crate::plan::Time;
use crate::units::Micros;

#[derive(Debug)]
#[repr(C)]
pub(crate) struct Call {
    /// Whether the planner has run out of work.
    pub(super) drained: bool,
    pub(crate) time: Time,
    /// The time that the step under way takes.
    pub(super) step_us: u32,
    /// The time since the pacer's stamp that had certainly passed when the step began.
    pub(super) passed_us: u32,
    pub(crate) allowance: Allowance,
    pub(crate) transfer: Transfer,
}

impl Call {
    #[inline(always)] // Built in place, and not copied.
    pub(crate) fn new(budget: Option<Micros>, now_us: u32) -> Self {
        Self {
            drained: false,
            time: Time {
                now_us,
                due_in_us: None,
            },
            step_us: 0,
            passed_us: 0,
            allowance: Allowance::new(budget, now_us),
            transfer: Transfer::new(),
        }
    }
}
