//! The US2066's SPI port.

use embedded_hal::spi::ErrorType;

use super::contract::{Bus, send_over};
use super::interface::FramedSpi;
use super::transfer::Transfer;
use super::wire::{Rate, Wire};
use super::word::{Kind, Word};
use crate::error::{Refused, Setting};
use crate::units::Hertz;

/// The SPI port of a US2066: mode 3, most significant bit first, 50 kHz to 1 MHz.
#[derive(Debug)]
pub struct Us2066Spi<S> {
    spi: S,
    rate: Rate,
}

impl<S> Us2066Spi<S> {
    /// A controller on a bus that runs at `clock`.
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

impl<S: ErrorType> Bus for Us2066Spi<S> {
    type Error = S::Error;
    type Interface = FramedSpi;

    fn wire(&self) -> Wire {
        self.rate.spi().with_bytes(3, 3, 0)
    }

    fn check(&self, limit: Hertz) -> Result<(), Refused> {
        Setting::BusClock.check(self.rate.hz, 50_000, limit.0)
    }

    fn pack(&mut self, word: Word, transfer: &mut Transfer) -> bool {
        let start = if word.kind == Kind::Data { 0xFA } else { 0xF8 };
        // The chip takes each half of the value lowest bit first, padded with four zeros.
        let reversed = word.value.reverse_bits();
        word.kind == Kind::Rest || transfer.extend(&[start, reversed & 0xF0, reversed << 4])
    }
}

send_over!(spi: Us2066Spi);
