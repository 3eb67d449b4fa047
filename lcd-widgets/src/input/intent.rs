/// One thing that a person asks for.
///
/// A list runs downwards and a value grows upwards, so arrow keys and a knob disagree about which
/// way is "more". Send [`Up`](Self::Up) and [`Down`](Self::Down) for keys that point that way, and
/// [`Next`](Self::Next) and [`Previous`](Self::Previous) for any others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Input {
    /// The item below, or a larger value.
    Next,
    /// The item above, or a smaller value.
    Previous,
    /// The item above, or a larger value.
    Up,
    /// The item below, or a smaller value.
    Down,
    /// So many times [`Next`](Self::Next), or [`Previous`](Self::Previous) if negative.
    Step(i16),
    /// Opens the item, or confirms the edit.
    Select,
    /// Leaves the page, or cancels the edit.
    Back,
    /// A keypad's key from 0 to 9. Only a menu with `keypad: true` takes it.
    Digit(u8),
    /// A keypad's key that changes the sign of a number.
    Minus,
}
