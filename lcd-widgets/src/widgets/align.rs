//! Where content sits in a wider area.

/// Where content sits in an area that is wider than it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Align {
    /// Against the left edge.
    #[default]
    Left,
    /// In the middle. An odd spare cell goes to the right.
    Center,
    /// Against the right edge.
    Right,
}

impl Align {
    /// The first column of content `length` cells long. What is too long starts at the left.
    pub(super) fn start(self, length: u16, width: u8) -> u8 {
        let spare = u16::from(width).saturating_sub(length) as u8;
        match self {
            Self::Left => 0,
            Self::Center => spare / 2,
            Self::Right => spare,
        }
    }
}
