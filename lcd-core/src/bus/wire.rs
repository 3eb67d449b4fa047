//! What transfers cost in time.

use crate::error::{Refused, Setting};
use crate::units::Hertz;

/// The slowest clock, at which the longest transfer still fits a `u32` of nanoseconds.
const SLOWEST_HZ: u32 = 300;

/// How long a bus's transfers take. The scheduler budgets with it and the planner prices with it.
///
/// ```
/// # use lcd_core::bus::Wire;
/// // I2C at 100 kHz: 11 clocks of start, address and stop, and 9 for each byte.
/// let wire = Wire::new(90_000).with_overhead_ns(110_000).clocked().streaming();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wire {
    pub(crate) byte_ns: u32,
    pub(crate) overhead_ns: u32,
    least_bytes: u8,
    word_bytes: u8,
    seek_bytes: u8,
    clocked: bool,
    streams: bool,
}

impl Wire {
    /// A bus that sends one word a transfer, as one byte that takes at most `byte_ns`.
    #[must_use]
    pub const fn new(byte_ns: u32) -> Self {
        Self {
            byte_ns,
            overhead_ns: 0,
            least_bytes: 1,
            word_bytes: 1,
            seek_bytes: 0,
            clocked: false,
            streams: false,
        }
    }

    /// Each transfer takes this long besides its bytes.
    #[must_use]
    pub const fn with_overhead_ns(mut self, overhead_ns: u32) -> Self {
        self.overhead_ns = overhead_ns;
        self
    }

    /// The shortest transfer has `least` bytes, a data word takes `word` bytes, and an instruction
    /// between two data words takes `instruction_extra` more than that.
    #[must_use]
    pub const fn with_bytes(mut self, least: u8, word: u8, instruction_extra: u8) -> Self {
        (self.least_bytes, self.word_bytes, self.seek_bytes) = (least, word, instruction_extra);
        self
    }

    /// Nothing reaches the module until the shortest transfer is over, so that time counts towards
    /// the wait before it.
    #[must_use]
    pub const fn clocked(mut self) -> Self {
        self.clocked = true;
        self
    }

    /// Words may follow each other in one transfer, where a byte's time covers the wait between.
    #[must_use]
    pub const fn streaming(mut self) -> Self {
        self.streams = true;
        self
    }

    /// The time of the shortest transfer.
    pub(crate) const fn least_ns(&self) -> u32 {
        self.overhead_ns
            .saturating_add(self.bytes_ns(self.least_bytes))
    }

    /// How much of a wait may pass on the wire.
    pub(crate) const fn lead_ns(&self) -> u32 {
        if self.clocked {
            at_least(self.least_ns())
        } else {
            0
        }
    }

    /// Whether a word may share a transfer with one before it that needs `wait_ns`.
    pub(crate) const fn covers(&self, wait_ns: u32) -> bool {
        self.streams && wait_ns <= at_least(self.byte_ns)
    }

    /// What a word that needs `wait_ns` adds to a run of words.
    pub(crate) const fn word_ns(&self, wait_ns: u32) -> u32 {
        let on_wire = self.bytes_ns(self.word_bytes);
        if self.covers(wait_ns) {
            return on_wire;
        }
        let pause = wait_ns.saturating_sub(self.lead_ns());
        on_wire
            .saturating_add(self.overhead_ns)
            .saturating_add(pause)
    }

    /// What interrupting a run of data for an instruction adds to that instruction's own time.
    pub(crate) const fn turn_ns(&self) -> u32 {
        self.bytes_ns(self.seek_bytes)
    }

    const fn bytes_ns(&self, count: u8) -> u32 {
        self.byte_ns.wrapping_mul(count as u32)
    }
}

/// Wire times are rounded up, to keep budgets. This takes the rounding off again, to keep waits.
const fn at_least(ns: u32) -> u32 {
    ns.saturating_sub(40)
}

/// A bus clock with its period, so that the division is done once.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rate {
    pub(super) hz: u32,
    period_ns: u32,
}

impl Rate {
    /// Inlined so that a constant clock links no division.
    #[inline(always)]
    pub(super) const fn new(Hertz(hz): Hertz) -> Self {
        let usable = if hz < SLOWEST_HZ { SLOWEST_HZ } else { hz };
        Self {
            hz,
            period_ns: 1_000_000_000u32.div_ceil(usable),
        }
    }

    pub(super) const fn check(self, Hertz(limit): Hertz) -> Result<(), Refused> {
        Setting::BusClock.check(self.hz, SLOWEST_HZ, limit)
    }

    pub(super) const fn clocks_ns(self, clocks: u32) -> u32 {
        self.period_ns.wrapping_mul(clocks)
    }

    pub(super) const fn i2c(self) -> Wire {
        Wire::new(self.clocks_ns(9))
            .with_overhead_ns(self.clocks_ns(11))
            .clocked()
            .streaming()
    }

    pub(super) const fn spi(self) -> Wire {
        Wire::new(self.clocks_ns(8)).clocked()
    }
}
