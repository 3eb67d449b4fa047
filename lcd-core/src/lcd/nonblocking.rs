//! The async runner.

use embedded_hal_async::delay::DelayNs;

use super::Lcd;
use crate::bus::interface::{StreamI2c, StreamUart};
use crate::bus::{AsyncBus, Baud, I2cAddress, SerialI2c, SerialUart, Transfer};
use crate::clock::Clock;
use crate::controller::{Command, NewhavenSerial, Stored};
use crate::error::Error;
use crate::module::Accepts;
use crate::schedule::{Allowance, Status, Step};
use crate::units::Micros;

/// The async twins send the same bytes as the blocking methods, and fail in the same ways.
///
/// Their futures may be dropped at any point. In a wait that costs nothing. In a transfer it counts
/// as a fault, so the next calls start the module again and restore the picture.
impl<M: Accepts<B::Interface>, B: AsyncBus, K: Clock + DelayNs> Lcd<M, B, K> {
    /// [`poll`](Self::poll), with transfers and waits that yield to the executor.
    pub async fn poll_async(&mut self, budget: Micros) -> Result<Status, Error<B::Error>> {
        if self.is_resting() {
            return Ok(Status::RESTING);
        }
        let call = self.enter(Some(budget))?;
        self.run_async(call).await
    }

    /// [`flush`](Self::flush), with transfers and waits that yield to the executor.
    pub async fn flush_async(&mut self) -> Result<(), Error<B::Error>> {
        let call = self.enter(None)?;
        self.run_async(call).await.map(drop)
    }

    /// [`send`](Self::send), with transfers and waits that yield to the executor.
    pub async fn send_async(
        &mut self,
        command: impl Command<M::Controller>,
    ) -> Result<(), Error<B::Error>> {
        command.check()?;
        self.command_async(&command, None).await.map(drop)
    }

    async fn command_async(
        &mut self,
        command: &impl Command<M::Controller>,
        rescue: Option<u8>,
    ) -> Result<bool, Error<B::Error>> {
        self.flush_async().await?;
        let was_held = self.scheduler.planner.is_held();
        let mut index = 0;
        while self.queue(command, index, rescue) {
            self.run_async(Allowance::new(None, 0)).await?;
            index += 1;
        }
        Ok(was_held)
    }

    async fn run_async(&mut self, mut call: Allowance) -> Result<Status, Error<B::Error>> {
        let mut transfer = Transfer::new();
        loop {
            match self.step(&mut call, &mut transfer) {
                Step::Done(status) => return Ok(status),
                Step::Pause(ns) => {
                    self.clock.delay_ns(ns).await;
                    self.scheduler.paused(ns);
                }
                Step::Probe if B::BUSY_FLAG => {
                    let busy = self.bus.is_busy(&mut self.clock).await;
                    self.probed(busy, &mut call)?;
                }
                Step::Send | Step::Probe => {
                    let result = self.bus.send(&transfer, &mut self.clock).await;
                    self.sent(result, &mut call)?;
                }
            }
        }
    }
}

impl<M, U, K> Lcd<M, SerialUart<U>, K>
where
    M: Accepts<StreamUart, Controller = NewhavenSerial>,
    U: embedded_io_async::Write,
    K: Clock + DelayNs,
{
    /// [`store_baud`](Self::store_baud), with transfers and waits that yield to the executor.
    pub async fn store_baud_async(
        &mut self,
        baud: Baud,
        retune: impl FnOnce(&mut U),
    ) -> Result<(), Error<U::Error>> {
        let was_held = self.command_async(&Stored::Baud(baud), None).await?;
        self.follow_baud(baud, retune, was_held);
        Ok(())
    }
}

impl<M, I, K> Lcd<M, SerialI2c<I>, K>
where
    M: Accepts<StreamI2c, Controller = NewhavenSerial>,
    I: embedded_hal_async::i2c::I2c,
    K: Clock + DelayNs,
{
    /// [`store_address`](Self::store_address), with transfers and waits that yield to the executor.
    pub async fn store_address_async(
        &mut self,
        address: I2cAddress,
    ) -> Result<(), Error<I::Error>> {
        let old = self.bus.address().to_8_bit();
        let was_held = self
            .command_async(&Stored::Address(address), Some(old))
            .await?;
        self.follow_address(address, was_held);
        Ok(())
    }
}
