use std::time::Duration;

use embedded_hal::spi::{self, Operation};

use super::Shared;
use crate::executor::between_yields;
use crate::report::Rule;
use crate::world::{BusError, World, outcome};

/// An SPI device with its chip select, in the mode that the module needs. A byte takes 8 clocks.
#[derive(Clone, Debug)]
pub struct Spi(pub(crate) Shared);

fn transaction(world: &mut World, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
    let cut = world.begin_operation();
    let mut allowed = cut.unwrap_or(usize::MAX);
    world.module.select(world.hz, &mut world.report);
    for operation in operations {
        match operation {
            _ if allowed == 0 => break,
            Operation::Write(bytes) => {
                let length = bytes.len().min(allowed);
                allowed -= length;
                write(world, &bytes[..length]);
            }
            Operation::DelayNs(ns) => {
                world.counters.bus_time += Duration::from_nanos((*ns).into());
                world.advance((*ns).into());
            }
            _ => world.report.violation(
                Rule::Read,
                format_args!("the module's SPI port was read, but it is write-only"),
            ),
        }
    }
    world.act(|module, report| module.deselect(report));
    outcome(cut)
}

fn write(world: &mut World, bytes: &[u8]) {
    let (start, hz) = (world.now(), world.hz);
    for (count, &byte) in (1..).zip(bytes) {
        world.advance_to(start + world.clocks(8 * count));
        world.act(|module, report| module.receive(byte, hz, report));
    }
    if !bytes.is_empty() {
        world.sent(start, format_args!("spi"), bytes, world.now() - start);
    }
}

impl spi::Error for BusError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl spi::ErrorType for Spi {
    type Error = BusError;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        transaction(&mut self.0.world(), operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        between_yields(|| transaction(&mut self.0.world(), operations)).await
    }
}
