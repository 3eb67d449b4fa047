//! Times and rates, with the unit in the type.

use core::time::Duration;

/// A length of time in milliseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Millis(pub u32);

/// A length of time in microseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Micros(pub u32);

/// A moment, as a count of milliseconds that wraps. [`Lcd::now`](crate::Lcd::now) gives one, and
/// any other such count serves as well.
///
/// ```
/// # use lcd_core::{Millis, UptimeMs};
/// assert_eq!(UptimeMs(5).since(UptimeMs(u32::MAX)), Millis(6));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct UptimeMs(pub u32);

impl UptimeMs {
    /// The time since a moment that is less than 49 days earlier.
    #[must_use]
    #[inline]
    pub const fn since(self, earlier: Self) -> Millis {
        Millis(self.0.wrapping_sub(earlier.0))
    }
}

/// A bus clock in hertz.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Hertz(pub u32);

/// Stops at `u32::MAX`, a little over 71 minutes.
impl From<Millis> for Micros {
    fn from(Millis(ms): Millis) -> Self {
        Self(ms.saturating_mul(1000))
    }
}

impl From<Millis> for Duration {
    fn from(Millis(ms): Millis) -> Self {
        Self::from_millis(ms.into())
    }
}

impl From<Micros> for Duration {
    fn from(Micros(us): Micros) -> Self {
        Self::from_micros(us.into())
    }
}
