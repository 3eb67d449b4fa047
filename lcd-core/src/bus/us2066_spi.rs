//! The US2066's SPI port.

use embedded_hal::spi::ErrorType;

use super::contract::{Bus, send_over};
use super::interface::FramedSpi;
use super::transfer::Transfer;
use super::wire::Wire;
use super::word::{Kind, Word};
use crate::error::{Parameter, Refused};
use crate::units::Hertz;

/// The SPI port of a US2066: mode 3, most significant bit first, 50 kHz to 1 MHz.
#[derive(Debug)]
pub struct Us2066Spi<S> {
    spi: S,
    wire: Wire,
}

impl<S> Us2066Spi<S> {
    /// A controller on a bus that runs at `clock`.
    #[inline(always)]
    pub const fn new(spi: S, clock: Hertz) -> Self {
        Self {
            spi,
            wire: Wire::spi(clock).with_bytes(3, 3, 0),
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
        self.wire
    }

    fn check(&self) -> Result<(), Refused> {
        Parameter::BusClock.check(self.wire.clock.0, 50_000, u32::MAX)
    }

    fn pack(&mut self, word: Word, transfer: &mut Transfer) -> bool {
        let start = if word.kind == Kind::Data { 0xFA } else { 0xF8 };
        // The chip takes each half of the value lowest bit first, padded with four zeros.
        let reversed = word.value.reverse_bits();
        word.kind == Kind::Rest || transfer.extend(&[start, reversed & 0xF0, reversed << 4])
    }
}

send_over!(spi: Us2066Spi);
