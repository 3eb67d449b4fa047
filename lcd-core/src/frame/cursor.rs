//! The hardware cursor, as a picture asks for it.

/// Where and how the hardware cursor shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cursor {
    /// Counted from 0 at the left.
    pub column: u8,
    /// Counted from 0 at the top.
    pub row: u8,
    /// Its look.
    pub style: CursorStyle,
}

/// The look of the hardware cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum CursorStyle {
    /// A line under the character.
    Underline,
    /// A blinking block.
    Blink,
    /// The line and the block.
    Both,
}
