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
    pub instruction_ns: u32,
    /// After a character or a glyph row.
    pub data_ns: u32,
    /// After Clear and Home.
    pub clear_ns: u32,
}

impl Waits {
    /// Times in the order of the fields.
    #[must_use]
    pub const fn new(instruction_ns: u32, data_ns: u32, clear_ns: u32) -> Self {
        Self {
            instruction_ns,
            data_ns,
            clear_ns,
        }
    }

    pub(crate) const fn custom(write_us: u16, clear_us: u16) -> Self {
        Self::new(wait_ns(write_us), wait_ns(write_us), wait_ns(clear_us))
    }
}

/// Never 0, because the wait is also what keeps two enable pulses apart.
const fn wait_ns(us: u16) -> u32 {
    if us == 0 { 1000 } else { us as u32 * 1000 }
}
