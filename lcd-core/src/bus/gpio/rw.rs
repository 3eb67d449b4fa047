//! The R/W line, where it is wired.

use embedded_hal::digital::OutputPin;

use super::pins::{DataPins, ReadPins};

mod sealed {
    pub trait Sealed {}
}

/// How R/W is wired: [`WriteOnly`] or [`Rw`].
pub trait ReadWrite<D: DataPins>: sealed::Sealed {
    #[doc(hidden)]
    const WIRED: bool;
    #[doc(hidden)]
    fn set_reading(&mut self, reading: bool) -> Result<(), D::Error>;
    #[doc(hidden)]
    fn sample(data: &mut D) -> Result<u8, D::Error>;
}

/// R/W is tied to ground.
#[derive(Debug)]
pub struct WriteOnly;

impl sealed::Sealed for WriteOnly {}

impl<D: DataPins> ReadWrite<D> for WriteOnly {
    const WIRED: bool = false;

    fn set_reading(&mut self, _: bool) -> Result<(), D::Error> {
        Ok(())
    }

    fn sample(_: &mut D) -> Result<u8, D::Error> {
        Ok(0)
    }
}

/// R/W is on this pin. See [`Gpio::with_rw`](super::Gpio::with_rw).
#[derive(Debug)]
pub struct Rw<P>(pub P);

impl<P> sealed::Sealed for Rw<P> {}

impl<D: ReadPins, P: OutputPin<Error = D::Error>> ReadWrite<D> for Rw<P> {
    const WIRED: bool = true;

    fn set_reading(&mut self, reading: bool) -> Result<(), D::Error> {
        self.0.set_state(reading.into())
    }

    fn sample(data: &mut D) -> Result<u8, D::Error> {
        data.read()
    }
}
