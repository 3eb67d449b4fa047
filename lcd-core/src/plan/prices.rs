//! What each kind of op costs on one controller and bus.

use crate::bus::Wire;
use crate::controller::{Controller, Waits};

/// The price of writing one byte, which the others are measured in.
pub(super) const WRITE: u16 = 16;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Prices {
    pub(super) seek: u16,
    pub(super) clear: u16,
}

impl Prices {
    #[inline(always)] // The wire and the waits are usually constants, and then no division is linked.
    pub(crate) fn new<C: Controller>(wire: &Wire, waits: &Waits) -> Self {
        let word_us = wire.word_us(waits.instruction_us);
        let seek_us = word_us * u32::from(C::SEEK_WORDS.min(8)) + wire.turn_us();
        let lead_in_us = word_us * u32::from(C::COMMAND_WORDS.clamp(1, 8) - 1);
        let write_us = wire.word_us(waits.data_us);
        // The limits keep the price of 160 cells and a Clear within 16 bits.
        Self {
            seek: price(seek_us, write_us).min(0xFF) as u16,
            clear: price(lead_in_us + wire.word_us(waits.clear_us), write_us).min(0x3FFF) as u16,
        }
    }

    /// Whether writing `gap` bytes again is cheaper than a seek past them.
    pub(super) fn writes_through(self, gap: u8) -> bool {
        WRITE * u16::from(gap) < self.seek
    }
}

#[inline(always)]
fn price(us: u32, write_us: u32) -> u32 {
    us.saturating_mul(WRITE.into())
        .checked_div(write_us)
        .unwrap_or(0)
}
