//! The RP2040 dashboard without its HAL, which has panics of its own that would hide ours.

#![no_std]
#![no_main]

#[path = "../../../../examples/firmware/rp2040-dashboard/src/dashboard.rs"]
mod dashboard;

use core::hint::black_box;

use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, Operation};
use lcd_widgets::prelude::*;
use probes::board::Counter;

/// A bus that may fail, for all that the compiler knows.
struct Opaque;

impl ErrorType for Opaque {
    type Error = ErrorKind;
}

impl I2c for Opaque {
    fn transaction(&mut self, _: u8, operations: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        black_box(operations);
        black_box(Ok(()))
    }
}

probes::entry!(run);

fn run() {
    let bus = Pcf8574::new(Opaque, 0x27, Hertz(100_000));
    dashboard::run(Lcd::new(Hd44780_20x4, bus, Counter::<1>), || {
        black_box(None)
    })
}
