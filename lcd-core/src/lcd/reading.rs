//! The two reads of the instruction table, where R/W is wired.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::Lcd;
use crate::bus::interface::Parallel;
use crate::bus::{Gpio, ReadPins, Rw};
use crate::clock::{Clock, Sure};
use crate::error::Error;
use crate::module::Accepts;

impl<M, RS, E, D, RW, K> Lcd<M, Gpio<RS, E, D, Rw<RW>>, K>
where
    M: Accepts<Parallel>,
    RS: OutputPin,
    E: OutputPin<Error = RS::Error>,
    D: ReadPins<Error = RS::Error>,
    RW: OutputPin<Error = RS::Error>,
    K: Clock + DelayNs,
{
    /// Flushes, waits for the module, and reads the busy flag (bit 7) and the address counter.
    ///
    /// # Errors
    /// As for [`poll`](Self::poll).
    pub fn read_status(&mut self) -> Result<u8, Error<RS::Error>> {
        self.read(false)
    }

    /// Reads the byte at the address that was just [sent](Self::send), and moves on to the next.
    ///
    /// # Errors
    /// As for [`poll`](Self::poll).
    pub fn read_data(&mut self) -> Result<u8, Error<RS::Error>> {
        let byte = self.read(true)?;
        self.scheduler.planner.hold();
        Ok(byte)
    }

    fn read(&mut self, rs: bool) -> Result<u8, Error<RS::Error>> {
        self.flush()?;
        Sure(&mut self.clock).delay_us(self.scheduler.waits().clear_us.into());
        let result = self.bus.read(rs, &mut Sure(&mut self.clock));
        let byte = self.check(result)?;
        self.scheduler
            .wait(self.clock.now_us(), self.scheduler.waits().data_us.into());
        Ok(byte)
    }
}
