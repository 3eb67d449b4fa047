//! What transfers cost in time.

use crate::units::Hertz;

/// How long a bus's transfers take. The scheduler budgets with it and the planner prices with it.
///
/// ```
/// # use lcd_core::{Hertz, bus::Wire};
/// // I2C: 9 clocks for each byte, and 11 for the start, the address and the stop.
/// let wire = Wire::clocked(Hertz(100_000), 9, 11).streaming();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wire {
    pub(crate) clock: Hertz,
    // These two are rounded up, to keep budgets.
    pub(crate) byte_us: u16,
    pub(crate) overhead_us: u16,
    // These two are rounded down, to keep waits.
    /// How much of a wait may pass on the wire.
    pub(crate) lead_us: u16,
    gap_us: u16,
    least_bytes: u8,
    word_bytes: u8,
    seek_bytes: u8,
    streams: bool,
}

impl Wire {
    const SLOWEST: Hertz = Hertz(300);

    /// A bus that sends one word a transfer, as one byte that takes at most `byte_us`.
    #[must_use]
    #[inline(always)]
    pub const fn new(byte_us: u16) -> Self {
        Self {
            clock: Hertz(1000),
            byte_us,
            overhead_us: 0,
            lead_us: 0,
            gap_us: 0,
            least_bytes: 1,
            word_bytes: 1,
            seek_bytes: 0,
            streams: false,
        }
    }

    /// A serial bus that takes `byte_clocks` for each byte, and `overhead_clocks` more for each
    /// transfer; up to 19 of each. Time on its wire counts towards the wait before a word.
    #[must_use]
    #[inline(always)] // A constant clock then links no division.
    pub const fn clocked(clock: Hertz, byte_clocks: u8, overhead_clocks: u8) -> Self {
        let hz = if clock.0 < Self::SLOWEST.0 {
            Self::SLOWEST.0
        } else {
            clock.0
        };
        let (byte, overhead) = (
            byte_clocks as u32 * 1_000_000,
            overhead_clocks as u32 * 1_000_000,
        );
        let gap_us = (byte / hz) as u16;
        Self {
            clock,
            overhead_us: overhead.div_ceil(hz) as u16,
            lead_us: gap_us.saturating_add((overhead / hz) as u16),
            gap_us,
            ..Self::new(byte.div_ceil(hz) as u16)
        }
    }

    /// The shortest transfer has `least` bytes, a data word takes `word` bytes, and an instruction
    /// between two data words takes `instruction_extra` more than that.
    #[must_use]
    pub const fn with_bytes(mut self, least: u8, word: u8, instruction_extra: u8) -> Self {
        let more = self
            .gap_us
            .saturating_mul(least.saturating_sub(self.least_bytes) as u16);
        self.lead_us = self.lead_us.saturating_add(more);
        (self.least_bytes, self.word_bytes, self.seek_bytes) = (least, word, instruction_extra);
        self
    }

    /// Words may follow each other in one transfer, where a byte's time covers the wait between.
    #[must_use]
    pub const fn streaming(mut self) -> Self {
        self.streams = true;
        self
    }

    #[inline(always)]
    pub(super) const fn i2c(clock: Hertz) -> Self {
        Self::clocked(clock, 9, 11).streaming()
    }

    #[inline(always)]
    pub(super) const fn spi(clock: Hertz) -> Self {
        Self::clocked(clock, 8, 0)
    }

    /// The slowest clock that is allowed. With an overhead, 300 Hz would outlast the longest poll.
    pub(crate) const fn slowest(&self) -> Hertz {
        if self.overhead_us > 0 || self.least_bytes > 1 {
            Hertz(1000)
        } else {
            Self::SLOWEST
        }
    }

    /// The time of the shortest transfer.
    #[inline(always)]
    pub(crate) const fn least_us(&self) -> u16 {
        self.overhead_us
            .saturating_add(self.byte_us.saturating_mul(self.least_bytes as u16))
    }

    /// Whether a word may share a transfer with one before it that needs `wait_us`.
    #[inline(always)]
    pub(crate) const fn covers(&self, wait_us: u32) -> bool {
        self.streams && wait_us <= self.gap_us as u32
    }

    /// What a word that needs `wait_us` adds to a run of words.
    #[inline(always)]
    pub(crate) const fn word_us(&self, wait_us: u16) -> u32 {
        let on_wire = self.bytes_us(self.word_bytes);
        if self.covers(wait_us as u32) {
            return on_wire;
        }
        on_wire + self.overhead_us as u32 + wait_us.saturating_sub(self.lead_us) as u32
    }

    /// What interrupting a run of data for an instruction adds to that instruction's own time.
    #[inline(always)]
    pub(crate) const fn turn_us(&self) -> u32 {
        self.bytes_us(self.seek_bytes)
    }

    #[inline(always)]
    const fn bytes_us(&self, count: u8) -> u32 {
        self.byte_us as u32 * count as u32
    }
}
