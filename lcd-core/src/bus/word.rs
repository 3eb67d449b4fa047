//! The unit that a controller hands to a bus.

/// One value for the module, and how long the module is busy with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Word {
    /// What the value is for.
    pub kind: Kind,
    /// The byte or level.
    pub value: u8,
    /// The controllers that it is for.
    pub chips: Chips,
    /// The time that must pass before the next word takes effect.
    pub(crate) wait_us: u32,
}

impl Word {
    pub(crate) const fn new(kind: Kind, value: u8, wait_us: u32) -> Self {
        Self {
            kind,
            value,
            chips: Chips::Both,
            wait_us,
        }
    }

    /// Whether this is a whole instruction or data byte.
    pub(crate) const fn is_byte(self) -> bool {
        matches!(self.kind, Kind::Instruction | Kind::Data)
    }
}

/// What a [`Word`] is for. Only instructions and data ever share a transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A byte with RS low.
    Instruction,
    /// A byte with RS high, or any byte of a stream.
    Data,
    /// An instruction sent with a single strobe: four data lines carry only its upper half.
    Wake,
    /// Puts the lines at rest, whatever state they were in. It comes first in each start-up and
    /// repair, and should fail if the bus can tell that the module is absent.
    Rest,
    /// A level from 0 to [`Bus::BACKLIGHT_STEPS`](super::Bus::BACKLIGHT_STEPS).
    Backlight,
    /// The level of the reset line, for a bus with [`Bus::RESET_PIN`](super::Bus::RESET_PIN).
    Reset,
}

/// Which controllers of a 40x4 module a word is for. Other buses can ignore it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chips {
    /// The one that shows rows 0 and 1.
    First = 1,
    /// The one that shows rows 2 and 3.
    Second = 2,
    /// Both at once.
    Both = 3,
}

impl Chips {
    /// Whether the first and the second controller are included.
    #[must_use]
    pub const fn each(self) -> [bool; 2] {
        [self as u8 & 1 != 0, self as u8 & 2 != 0]
    }
}
