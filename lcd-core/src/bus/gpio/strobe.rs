//! Strobes, as steps that the blocking and the async bus both follow.

use embedded_hal::digital::OutputPin;

use super::pins::{DataPins, Enable, ReadPins};
use super::rw::{ReadWrite, Rw, WriteOnly};
use crate::bus::contract::{BlockingBus, Bus};
use crate::bus::transfer::Transfer;
use crate::bus::wire::Wire;
use crate::bus::word::{Chips, Kind, Word};

// The strictest figures among the HD44780U, ST7066U and ST7036, at any supply.
const SETUP_NS: u32 = 60;
const HIGH_NS: u32 = 500;
const HOLD_NS: u32 = 40;
const CYCLE_NS: u32 = 1200;
const REST_NS: u32 = CYCLE_NS - HIGH_NS - HOLD_NS;

/// A parallel module on 4 or 8 data pins, with RS and E.
///
/// ```
/// # use lcd_core::bus::Gpio;
/// # fn wire<P: embedded_hal::digital::OutputPin>(rs: P, e: P, d4: P, d5: P, d6: P, d7: P) {
/// let bus: Gpio<P> = Gpio::new(rs, e, [d4, d5, d6, d7]);
/// # }
/// ```
///
/// Where the pins differ in type, give the data pins as a tuple. Tie R/W to ground, or see
/// [`with_rw`](Self::with_rw).
#[derive(Debug)]
pub struct Gpio<RS, E = RS, D = [RS; 4], RW = WriteOnly> {
    rs: RS,
    enable: E,
    data: D,
    rw: RW,
}

impl<RS, E, D> Gpio<RS, E, D> {
    /// A bus with R/W tied to ground.
    pub const fn new(rs: RS, enable: E, data: D) -> Self {
        Self {
            rs,
            enable,
            data,
            rw: WriteOnly,
        }
    }

    /// Adds the R/W pin, so that the busy flag replaces blind waits and memory can be read.
    ///
    /// The data pins must be open-drain, and must tolerate the module's supply voltage.
    pub fn with_rw<P>(self, rw: P) -> Gpio<RS, E, D, Rw<P>>
    where
        E: OutputPin,
        D: ReadPins,
    {
        Gpio {
            rs: self.rs,
            enable: self.enable,
            data: self.data,
            rw: Rw(rw),
        }
    }
}

impl<RS, E, D, RW> Gpio<RS, E, D, RW> {
    /// Gives the pins back.
    pub fn release(self) -> (RS, E, D, RW) {
        (self.rs, self.enable, self.data, self.rw)
    }
}

impl<RS, E, D, RW> Gpio<RS, E, D, RW>
where
    RS: OutputPin,
    E: Enable<Error = RS::Error>,
    D: DataPins<Error = RS::Error>,
    RW: ReadWrite<D>,
{
    /// Takes step `step` of writing a word. Returns the pause before the next, or `None` when done.
    fn write_step(&mut self, word: Word, step: u8) -> Result<Option<u32>, RS::Error> {
        let strobes = word.kind != Kind::Rest;
        let two_strobes = D::FOUR_BIT && word.is_byte();
        let pause_ns = match step {
            0 if !strobes => {
                self.enable.set(word.chips, false)?;
                HOLD_NS
            }
            1 if !strobes => {
                self.rw.set_reading(false)?;
                return Ok(None);
            }
            0 => {
                self.rs.set_state((word.kind == Kind::Data).into())?;
                self.data.write(if D::FOUR_BIT {
                    word.value >> 4
                } else {
                    word.value
                })?;
                SETUP_NS
            }
            3 if two_strobes => {
                self.data.write(word.value)?;
                REST_NS
            }
            1 | 4 => {
                self.enable.set(word.chips, true)?;
                HIGH_NS
            }
            2 | 5 => {
                self.enable.set(word.chips, false)?;
                HOLD_NS
            }
            _ => return Ok(None),
        };
        Ok(Some(pause_ns))
    }

    /// Takes step `step` of reading a byte into `byte`, as `write_step` does.
    fn read_step(&mut self, rs: bool, byte: &mut u8, step: u8) -> Result<Option<u32>, RS::Error> {
        let pause_ns = match step {
            // A write may have only just ended, so a whole rest comes before the first strobe too.
            0 => {
                self.data.write(0xFF)?;
                self.rs.set_state(rs.into())?;
                self.rw.set_reading(true)?;
                REST_NS
            }
            3 if D::FOUR_BIT => REST_NS,
            1 | 4 => {
                self.enable.set(Chips::First, true)?;
                HIGH_NS
            }
            2 | 5 => {
                *byte = *byte << 4 | RW::sample(&mut self.data)?;
                self.enable.set(Chips::First, false)?;
                HOLD_NS
            }
            _ => {
                self.rw.set_reading(false)?;
                return Ok(None);
            }
        };
        Ok(Some(pause_ns))
    }

    pub(crate) fn read(
        &mut self,
        rs: bool,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<u8, RS::Error> {
        let (mut byte, mut step) = (0, 0);
        while let Some(pause_ns) = self.read_step(rs, &mut byte, step)? {
            delay.delay_ns(pause_ns);
            step += 1;
        }
        Ok(byte)
    }
}

impl<RS, E, D, RW> Bus for Gpio<RS, E, D, RW>
where
    RS: OutputPin,
    E: Enable<Error = RS::Error>,
    D: DataPins<Error = RS::Error>,
    RW: ReadWrite<D>,
{
    type Error = RS::Error;
    type Interface = E::Interface;
    const FOUR_BIT: bool = D::FOUR_BIT;
    const BUSY_FLAG: bool = RW::WIRED;

    fn wire(&self) -> Wire {
        let first = if RW::WIRED { REST_NS } else { SETUP_NS } + HIGH_NS + HOLD_NS;
        let byte_ns = if D::FOUR_BIT { first + CYCLE_NS } else { first };
        Wire::new(byte_ns.div_ceil(1000) as u16)
    }
}

impl<RS, E, D, RW> BlockingBus for Gpio<RS, E, D, RW>
where
    RS: OutputPin,
    E: Enable<Error = RS::Error>,
    D: DataPins<Error = RS::Error>,
    RW: ReadWrite<D>,
{
    fn send(
        &mut self,
        transfer: &Transfer,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<(), RS::Error> {
        let mut step = 0;
        while let Some(pause_ns) = self.write_step(transfer.first(), step)? {
            delay.delay_ns(pause_ns);
            step += 1;
        }
        Ok(())
    }

    fn is_busy(
        &mut self,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<bool, RS::Error> {
        Ok(self.read(false, delay)? & 0x80 != 0)
    }
}

#[cfg(feature = "async")]
impl<RS, E, D, RW> crate::bus::contract::AsyncBus for Gpio<RS, E, D, RW>
where
    RS: OutputPin,
    E: Enable<Error = RS::Error>,
    D: DataPins<Error = RS::Error>,
    RW: ReadWrite<D>,
{
    async fn send(
        &mut self,
        transfer: &Transfer,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), RS::Error> {
        let mut step = 0;
        while let Some(pause_ns) = self.write_step(transfer.first(), step)? {
            delay.delay_ns(pause_ns).await;
            step += 1;
        }
        Ok(())
    }

    async fn is_busy(
        &mut self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<bool, RS::Error> {
        let (mut byte, mut step) = (0, 0);
        while let Some(pause_ns) = self.read_step(false, &mut byte, step)? {
            delay.delay_ns(pause_ns).await;
            step += 1;
        }
        Ok(byte & 0x80 != 0)
    }
}
