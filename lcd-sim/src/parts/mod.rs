//! The simulated peripherals that a [`Board`](crate::Board) hands out, and [`Contact`] for input.
//!
//! Each part of a board implements its `embedded-hal` or `embedded-io` trait and the async twin of
//! it. An async operation is pending once before it takes effect and once after, so that a test can
//! drop a future on either side of every transfer.

mod clock;
mod contact;
mod i2c;
mod pin;
mod spi;
mod uart;

use std::cell::RefCell;
use std::rc::Rc;

pub use clock::Clock;
pub use contact::Contact;
pub use i2c::I2c;
pub use pin::{Pin, Pwm};
pub use spi::Spi;
pub use uart::Uart;

use crate::world::World;

/// A part's connection to its board.
#[derive(Clone)]
pub(crate) struct Shared(pub Rc<RefCell<World>>);

impl Shared {
    pub fn world(&self) -> std::cell::RefMut<'_, World> {
        self.0.borrow_mut()
    }
}

impl std::fmt::Debug for Shared {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let module = &self.0.borrow().module;
        write!(f, "{:?} on {:?}", module.model.chip, module.wiring)
    }
}
