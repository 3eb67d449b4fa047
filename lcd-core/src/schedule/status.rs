//! What a poll tells the application.

use crate::units::Micros;

/// How far the display has got, and when it next needs a poll.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status {
    pub(crate) shown: bool,
    pub(crate) next_poll: Option<Micros>,
}

impl Status {
    /// Whether the newest frame and every control have been sent.
    #[must_use]
    pub const fn is_shown(&self) -> bool {
        self.shown
    }

    /// How long until a poll can do more, or `None` if only a change can give it work.
    /// Polling sooner or later than this is always safe.
    #[must_use]
    pub const fn next_poll(&self) -> Option<Micros> {
        self.next_poll
    }
}
