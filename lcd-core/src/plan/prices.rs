//! What each kind of op costs on one controller and bus.

use crate::bus::Wire;
use crate::controller::{Controller, Waits};

/// Times in units of 256 ns, so that a whole frame at 300 baud still fits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Prices {
    pub(super) write: u32,
    pub(super) seek: u32,
    pub(super) clear: u32,
}

impl Prices {
    pub(crate) fn new<C: Controller>(wire: &Wire, waits: &Waits) -> Self {
        let word = wire.word_ns(waits.instruction_ns) >> 8;
        let lead_in = word * u32::from(C::COMMAND_WORDS.saturating_sub(1));
        Self {
            write: wire.word_ns(waits.data_ns) >> 8,
            seek: word * u32::from(C::SEEK_WORDS.min(4)) + (wire.turn_ns() >> 8),
            clear: lead_in + (wire.word_ns(waits.clear_ns) >> 8),
        }
    }

    /// Whether writing `gap` bytes again is cheaper than a seek past them.
    pub(super) fn writes_through(&self, gap: u8) -> bool {
        self.write.wrapping_mul(gap.into()) < self.seek
    }
}
