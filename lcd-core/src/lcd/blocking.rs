//! The blocking runner.

use embedded_hal::delay::DelayNs;

use super::Lcd;
use super::running::{Fault, run};
use crate::bus::interface::{StreamI2c, StreamUart};
use crate::bus::{Baud, BlockingBus, Bus, I2cAddress, SerialI2c, SerialUart};
use crate::clock::Clock;
use crate::controller::{Command, NewhavenSerial, Stored};
use crate::error::Error;
use crate::module::Accepts;
use crate::schedule::Status;
use crate::units::Micros;

impl<M: Accepts<B::Interface>, B: Bus, K: Clock> Lcd<M, B, K> {
    /// Sends as much as fits in `budget`, and says when to call again.
    ///
    /// The budget covers planning, bus transfers and the short waits between them. Start-up, Clear and other
    /// long waits are deadlines for a later poll.
    ///
    /// # Errors
    /// After [`Error::Bus`] or [`Error::NoResponse`], keep polling: the display backs off, starts
    /// the module again and restores the picture. The others last until their cause is changed.
    #[inline]
    pub fn poll(&mut self, budget: Micros) -> Result<Status, Error<B::Error>>
    where
        B: BlockingBus,
        K: DelayNs,
    {
        let later_us = match self.enter(budget)? {
            0 => self.run(Some(budget.0.min(u16::MAX.into()) as u16))?,
            later_us => later_us,
        };
        Ok(self.status(later_us))
    }

    /// Sends everything, and any repair that is due, however long that takes.
    ///
    /// # Errors
    /// As for [`poll`](Self::poll).
    pub fn flush(&mut self) -> Result<(), Error<B::Error>>
    where
        B: BlockingBus,
        K: DelayNs,
    {
        if self.enter(Micros(u32::MAX))? == 0 {
            self.run(None)?;
        }
        Ok(())
    }

    /// Flushes, and then sends one command of the datasheet's table, with its wait.
    ///
    /// The module stays as the command left it, with no repair, until the frame or a control is
    /// next touched. Then it is started again and shows the frame.
    ///
    /// # Errors
    /// A parameter out of range, or as for [`poll`](Self::poll).
    pub fn send(&mut self, command: impl Command<M::Controller>) -> Result<(), Error<B::Error>>
    where
        B: BlockingBus,
        K: DelayNs,
    {
        command.check()?;
        self.command(&command, None).map(drop)
    }

    /// Returns whether the planner was held before.
    fn command(
        &mut self,
        command: &impl Command<M::Controller>,
        rescue: Option<u8>,
    ) -> Result<bool, Error<B::Error>>
    where
        B: BlockingBus,
        K: DelayNs,
    {
        self.flush()?;
        let was_held = self.scheduler.planner.is_held();
        let mut index = 0;
        while self.queue(command, index, rescue) {
            self.run(None)?;
            index += 1;
        }
        Ok(was_held)
    }

    #[inline(never)]
    fn run(&mut self, budget_us: Option<u16>) -> Result<u32, Fault<B::Error>>
    where
        B: BlockingBus,
        K: DelayNs,
    {
        run!(self, budget_us)
    }
}

impl<M, U, K> Lcd<M, SerialUart<U>, K>
where
    M: Accepts<StreamUart, Controller = NewhavenSerial>,
    U: embedded_io::Write,
    K: Clock + DelayNs,
{
    /// Flushes, and makes the module store a baud rate, which it keeps without power. `retune`
    /// must then set the UART to it.
    ///
    /// # Errors
    /// As for [`poll`](Self::poll). The driver then keeps the old rate, and so does the module
    /// unless the last byte reached it after all.
    pub fn store_baud(
        &mut self,
        baud: Baud,
        retune: impl FnOnce(&mut U),
    ) -> Result<(), Error<U::Error>> {
        let was_held = self.command(&Stored::Baud(baud), None)?;
        self.follow_baud(baud, retune, was_held);
        Ok(())
    }
}

impl<M, I, K> Lcd<M, SerialI2c<I>, K>
where
    M: Accepts<StreamI2c, Controller = NewhavenSerial>,
    I: embedded_hal::i2c::I2c,
    K: Clock + DelayNs,
{
    /// Flushes, makes the module store an address, which it keeps without power, and follows it.
    ///
    /// # Errors
    /// As for [`poll`](Self::poll). The driver then keeps the old address, and so does the module
    /// unless the last byte reached it after all.
    pub fn store_address(&mut self, address: I2cAddress) -> Result<(), Error<I::Error>> {
        let old = self.bus.address().to_8_bit();
        let was_held = self.command(&Stored::Address(address), Some(old))?;
        self.follow_address(address, was_held);
        Ok(())
    }
}
