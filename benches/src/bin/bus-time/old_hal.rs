//! embedded-hal 0.2, which `hd44780-driver` is written for.

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_02::blocking::{delay, i2c};
use embedded_hal_02::digital::v2;

/// A part with the traits of 0.2.
pub struct Old<T>(pub T);

impl<P: OutputPin> v2::OutputPin for Old<P> {
    type Error = P::Error;

    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}

impl<D: DelayNs> delay::DelayUs<u16> for Old<D> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl<D: DelayNs> delay::DelayMs<u8> for Old<D> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

impl<I: I2c> i2c::Write for Old<I> {
    type Error = I::Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), I::Error> {
        self.0.write(address, bytes)
    }
}
