//! The three ports of a Newhaven serial module.

mod i2c;
mod spi;
mod uart;

pub use i2c::{I2cAddress, SerialI2c};
pub use spi::SerialSpi;
pub use uart::{Baud, SerialUart};
