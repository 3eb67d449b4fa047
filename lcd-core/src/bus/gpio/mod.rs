//! A parallel module wired straight to pins.

mod pins;
mod rw;
mod strobe;

pub use pins::{DataPins, Enable, ReadPins, TwoEnables};
pub use rw::{ReadWrite, Rw, WriteOnly};
pub use strobe::Gpio;
