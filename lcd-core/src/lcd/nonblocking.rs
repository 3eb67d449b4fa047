//! The async runner.

use embedded_hal_async::delay::DelayNs;

use super::Lcd;
use super::running::{Fault, run};
use crate::bus::interface::{StreamI2c, StreamUart};
use crate::bus::{AsyncBus, Baud, Bus, I2cAddress, SerialI2c, SerialUart};
use crate::clock::Clock;
use crate::controller::{Command, NewhavenSerial, Stored};
use crate::error::Error;
use crate::module::Accepts;
use crate::schedule::Status;
use crate::units::Micros;

/// The async twins send the same bytes as the blocking methods, and fail in the same ways.
///
/// Their futures may be dropped at any point. In a wait that costs nothing. In a transfer it counts
/// as a fault, so the next calls start the module again and restore the picture.
impl<M: Accepts<B::Interface>, B: Bus, K: Clock> Lcd<M, B, K> {
    /// [`poll`](Self::poll), with transfers and waits that yield to the executor.
    pub async fn poll_async(&mut self, budget: Micros) -> Result<Status, Error<B::Error>>
    where
        B: AsyncBus,
        K: DelayNs,
    {
        let later_us = match self.enter(budget)? {
            0 => {
                self.run_async(Some(budget.0.min(u16::MAX.into()) as u16))
                    .await?
            }
            later_us => later_us,
        };
        Ok(self.status(later_us))
    }

    /// [`flush`](Self::flush), with transfers and waits that yield to the executor.
    pub async fn flush_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
        K: DelayNs,
    {
        if self.enter(Micros(u32::MAX))? == 0 {
            self.run_async(None).await?;
        }
        Ok(())
    }

    /// [`send`](Self::send), with transfers and waits that yield to the executor.
    pub async fn send_async(
        &mut self,
        command: impl Command<M::Controller>,
    ) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
        K: DelayNs,
    {
        command.check()?;
        self.command_async(&command, None).await.map(drop)
    }

    async fn command_async(
        &mut self,
        command: &impl Command<M::Controller>,
        rescue: Option<u8>,
    ) -> Result<bool, Error<B::Error>>
    where
        B: AsyncBus,
        K: DelayNs,
    {
        self.flush_async().await?;
        let was_held = self.scheduler.planner.is_held();
        let mut index = 0;
        while self.queue(command, index, rescue) {
            self.run_async(None).await?;
            index += 1;
        }
        Ok(was_held)
    }

    async fn run_async(&mut self, budget_us: Option<u16>) -> Result<u32, Fault<B::Error>>
    where
        B: AsyncBus,
        K: DelayNs,
    {
        run!(self, budget_us, await)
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
