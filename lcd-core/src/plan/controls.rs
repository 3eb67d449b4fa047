//! The wanted state that is not part of a frame.

/// What the application has asked for. `None` is a control that this display lacks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Controls {
    pub(crate) on: bool,
    pub(crate) asleep: bool,
    pub(crate) backlight: Option<u8>,
    pub(crate) contrast: u8,
}

impl Controls {
    pub(super) const fn lit(&self) -> bool {
        self.on && !self.asleep
    }

    pub(super) fn backlight_level(&self) -> Option<u8> {
        self.backlight
            .map(|level| if self.asleep { 0 } else { level })
    }
}
