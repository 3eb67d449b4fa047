//! The SPI port of the ST7036 and ST7032.

use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{ErrorType, Operation};

use super::contract::{BlockingBus, Bus, BusOrPin};
use super::interface::SpiAndRs;
use super::transfer::Transfer;
use super::wire::Wire;
use super::word::Kind;
use crate::units::Hertz;

/// How long chip select, and so RS too, must be held after the last rising clock edge.
const HOLD_NS: u32 = 350;

/// Half a clock passes after the last rising edge anyway, which covers the hold on a slow bus.
const fn needs_hold(clock: Hertz) -> bool {
    clock.0 > 1_000_000_000 / (2 * HOLD_NS)
}

/// A write and its hold. The shortest delay comes first, so that the hold has whole ticks of a timer.
const fn held(bytes: &[u8]) -> [Operation<'_, u8>; 3] {
    [
        Operation::Write(bytes),
        Operation::DelayNs(1),
        Operation::DelayNs(HOLD_NS),
    ]
}

/// The SPI port of an ST7036 or ST7032, with its RS pin: mode 3 or 0, most significant bit first.
///
/// Above 1.4 MHz each transaction ends with a short `Operation::DelayNs`, so the SPI device must
/// have been given a delay.
#[derive(Debug)]
pub struct SpiWithRs<S, RS> {
    spi: S,
    rs: RS,
    wire: Wire,
}

impl<S, RS> SpiWithRs<S, RS> {
    /// A controller on a bus that runs at `clock`.
    #[inline(always)]
    pub const fn new(spi: S, rs: RS, clock: Hertz) -> Self {
        let mut wire = Wire::spi(clock);
        wire.overhead_us = needs_hold(clock) as u16;
        Self { spi, rs, wire }
    }

    /// Gives the SPI device and the pin back.
    pub fn release(self) -> (S, RS) {
        (self.spi, self.rs)
    }
}

impl<S: ErrorType, RS: OutputPin> SpiWithRs<S, RS> {
    /// Sets RS for a transfer, and says whether there is anything to clock out.
    fn select(&mut self, transfer: &Transfer) -> Result<bool, <Self as Bus>::Error> {
        let kind = transfer.first().kind;
        self.rs
            .set_state((kind == Kind::Data).into())
            .map_err(BusOrPin::Pin)?;
        Ok(kind != Kind::Rest)
    }
}

impl<S: ErrorType, RS: OutputPin> Bus for SpiWithRs<S, RS> {
    type Error = BusOrPin<S::Error, RS::Error>;
    type Interface = SpiAndRs;
    const __PARKS: bool = true;

    fn wire(&self) -> Wire {
        self.wire
    }
}

impl<S: embedded_hal::spi::SpiDevice, RS: OutputPin> BlockingBus for SpiWithRs<S, RS> {
    fn send(
        &mut self,
        transfer: &Transfer,
        _: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<(), Self::Error> {
        let held = &mut held(transfer.bytes());
        match (self.select(transfer)?, needs_hold(self.wire.clock)) {
            (false, _) => Ok(()),
            (true, false) => self.spi.write(transfer.bytes()),
            (true, true) => self.spi.transaction(held),
        }
        .map_err(BusOrPin::Bus)
    }
}

#[cfg(feature = "async")]
impl<S: embedded_hal_async::spi::SpiDevice, RS: OutputPin> super::contract::AsyncBus
    for SpiWithRs<S, RS>
{
    async fn send(
        &mut self,
        transfer: &Transfer,
        _: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Self::Error> {
        let held = &mut held(transfer.bytes());
        match (self.select(transfer)?, needs_hold(self.wire.clock)) {
            (false, _) => Ok(()),
            (true, false) => self.spi.write(transfer.bytes()).await,
            (true, true) => self.spi.transaction(held).await,
        }
        .map_err(BusOrPin::Bus)
    }
}
