//! How long chips stay busy.

/// Which execution times the driver allows for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Timing {
    /// Long enough for the slowest oscillator that the chip's datasheet allows.
    #[default]
    Safe,
    /// The module datasheet's table, which holds for an oscillator of the typical speed.
    Typical,
    /// Your own, for a module that is slower than its datasheet or known to be faster.
    Custom {
        /// The wait after a character or an ordinary instruction.
        write_us: u16,
        /// The wait after Clear and Home.
        clear_us: u16,
    },
}

/// The execution times of a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Waits {
    /// After an ordinary instruction.
    pub instruction_us: u16,
    /// After a character or a glyph row.
    pub data_us: u16,
    /// After Clear and Home.
    pub clear_us: u16,
}

impl Waits {
    /// Times in the order of the fields.
    #[must_use]
    pub const fn new(instruction_us: u16, data_us: u16, clear_us: u16) -> Self {
        Self {
            instruction_us,
            data_us,
            clear_us,
        }
    }

    pub(crate) fn custom(write_us: u16, clear_us: u16) -> Self {
        // Never 0, because the wait is also what keeps two enable pulses apart.
        let (write_us, clear_us) = (write_us.max(1), clear_us.max(1));
        Self::new(write_us, write_us, clear_us)
    }
}
