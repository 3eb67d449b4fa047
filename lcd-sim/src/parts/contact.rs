use std::cell::Cell;
use std::convert::Infallible;
use std::rc::Rc;

use embedded_hal::digital::{ErrorType, InputPin};

/// An input pin with a pull-up, and a switch to ground: a button, or one contact of a knob.
///
/// Clones are the same contact, so give one to the firmware and keep one to operate.
///
/// ```
/// use embedded_hal::digital::InputPin;
///
/// let button = lcd_sim::parts::Contact::new();
/// let mut pin = button.clone();
/// assert_eq!(pin.is_high(), Ok(true));
/// button.set_closed(true);
/// assert_eq!(pin.is_low(), Ok(true));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Contact {
    closed: Rc<Cell<bool>>,
}

impl Contact {
    /// An open contact, which reads high.
    pub fn new() -> Self {
        Self::default()
    }

    /// Closes the contact, so that it reads low, or opens it.
    pub fn set_closed(&self, closed: bool) {
        self.closed.set(closed);
    }
}

impl ErrorType for Contact {
    type Error = Infallible;
}

impl InputPin for Contact {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(!self.closed.get())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(self.closed.get())
    }
}
