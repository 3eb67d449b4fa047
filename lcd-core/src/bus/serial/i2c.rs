//! A serial module with its jumpers set to I2C.

use embedded_hal::i2c::ErrorType;

use crate::bus::contract::{Bus, send_over};
use crate::bus::interface::StreamI2c;
use crate::bus::wire::Wire;
use crate::error::{Parameter, Refused};
use crate::units::Hertz;

/// The address of a serial module. Its datasheet prints 8-bit addresses and embedded-hal takes
/// 7-bit ones, so the form must be named.
///
/// ```
/// # use lcd_core::bus::I2cAddress;
/// assert_eq!(I2cAddress::from_8_bit(0x50), I2cAddress::from_7_bit(0x28));
/// assert_eq!(I2cAddress::DEFAULT.to_7_bit(), 0x28);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2cAddress(u8);

impl I2cAddress {
    /// The address that modules are shipped with.
    pub const DEFAULT: Self = Self(0x28);

    /// An address from 0x08 to 0x77. I2C reserves the others.
    pub const fn from_7_bit(address: u8) -> Result<Self, Refused> {
        match Parameter::I2cAddress.check(address as u32, 0x08, 0x77) {
            Ok(()) => Ok(Self(address)),
            Err(refused) => Err(refused),
        }
    }

    /// An address as the datasheet and the module's own screen print it.
    pub const fn from_8_bit(address: u8) -> Result<Self, Refused> {
        if address & 1 != 0 {
            return Err(Refused::OddAddress(address));
        }
        Self::from_7_bit(address >> 1)
    }

    /// The form that embedded-hal takes.
    #[must_use]
    pub const fn to_7_bit(self) -> u8 {
        self.0
    }

    /// The form that the datasheet prints.
    #[must_use]
    pub const fn to_8_bit(self) -> u8 {
        self.0 << 1
    }
}

/// The I2C port of a Newhaven serial module. Above 50 kHz it acknowledges bytes and loses them, so
/// faster clocks are refused.
#[derive(Debug)]
pub struct SerialI2c<I> {
    i2c: I,
    address: u8,
    wire: Wire,
}

impl<I> SerialI2c<I> {
    /// A module at [`I2cAddress::DEFAULT`], on a bus that runs at `clock`.
    #[inline(always)]
    pub const fn new(i2c: I, clock: Hertz) -> Self {
        Self {
            i2c,
            address: I2cAddress::DEFAULT.0,
            wire: Wire::i2c(clock),
        }
    }

    /// States the address that the module has stored. Nothing is sent.
    #[must_use]
    pub const fn with_address(mut self, address: I2cAddress) -> Self {
        self.follow(address);
        self
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    pub(crate) const fn address(&self) -> I2cAddress {
        I2cAddress(self.address)
    }

    pub(crate) const fn follow(&mut self, address: I2cAddress) {
        self.address = address.0;
    }
}

impl<I: ErrorType> Bus for SerialI2c<I> {
    type Error = I::Error;
    type Interface = StreamI2c;

    fn wire(&self) -> Wire {
        self.wire
    }
}

send_over!(i2c: SerialI2c);
