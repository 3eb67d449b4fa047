//! A serial module with its jumpers set to SPI.

use embedded_hal::spi::ErrorType;

use crate::bus::contract::{Bus, send_over};
use crate::bus::interface::StreamSpi;
use crate::bus::wire::{Rate, Wire};
use crate::error::Refused;
use crate::units::Hertz;

/// The SPI port of a Newhaven serial module: mode 3, most significant bit first, up to 100 kHz.
///
/// Each byte gets a chip-select pulse of its own, which some modules need.
#[derive(Debug)]
pub struct SerialSpi<S> {
    spi: S,
    rate: Rate,
}

impl<S> SerialSpi<S> {
    /// A module on a bus that runs at `clock`.
    #[inline]
    pub const fn new(spi: S, clock: Hertz) -> Self {
        Self {
            spi,
            rate: Rate::new(clock),
        }
    }

    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.spi
    }
}

impl<S: ErrorType> Bus for SerialSpi<S> {
    type Error = S::Error;
    type Interface = StreamSpi;

    fn wire(&self) -> Wire {
        self.rate.spi()
    }

    fn check(&self, limit: Hertz) -> Result<(), Refused> {
        self.rate.check(limit)
    }
}

send_over!(spi: SerialSpi);
