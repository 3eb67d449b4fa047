//! Wiring: how a controller's [`Word`]s become pin edges and bus transfers.
//!
//! | Wiring | Bus |
//! |---|---|
//! | 4 or 8 data pins | [`Gpio`] |
//! | A backpack | [`Pcf8574`], [`Mcp23008`], [`Hc595`] |
//! | A controller's own serial port | [`SpiWithRs`], [`ControlI2c`], [`Us2066Spi`] |
//! | A Newhaven serial module | [`SerialUart`], [`SerialI2c`], [`SerialSpi`] |
//!
//! [`WithBacklight`] and [`WithReset`] add a pin to any of them. For a wiring of your own,
//! implement [`Bus`], and [`BlockingBus`] or its async twin.

mod backpack;
mod contract;
mod control_i2c;
mod extra_pins;
mod gpio;
pub mod interface;
mod serial;
mod spi_with_rs;
mod transfer;
mod us2066_spi;
mod wire;
mod word;

pub use backpack::{Hc595, Mcp23008, Pcf8574, PinMap};
#[cfg(feature = "async")]
pub use contract::AsyncBus;
pub use contract::{BlockingBus, Bus, BusOrPin};
pub use control_i2c::ControlI2c;
pub use extra_pins::{ActiveLow, Backlight, PwmBacklight, WithBacklight, WithReset};
pub use gpio::{DataPins, Enable, Gpio, ReadPins, ReadWrite, Rw, TwoEnables, WriteOnly};
pub use serial::{Baud, I2cAddress, SerialI2c, SerialSpi, SerialUart};
pub use spi_with_rs::SpiWithRs;
pub use transfer::Transfer;
pub use us2066_spi::Us2066Spi;
pub use wire::Wire;
pub use word::{Chips, Kind, Word};
