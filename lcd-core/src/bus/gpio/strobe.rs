//! Strobes, written once for the blocking and the async bus.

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
const LOW_NS: u32 = CYCLE_NS - HIGH_NS;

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
    /// The level that RS has settled at, if that is known.
    settled_rs: Option<bool>,
}

impl<RS, E, D> Gpio<RS, E, D> {
    /// A bus with R/W tied to ground.
    pub const fn new(rs: RS, enable: E, data: D) -> Self {
        Self {
            rs,
            enable,
            data,
            rw: WriteOnly,
            settled_rs: None,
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
            settled_rs: None,
        }
    }
}

impl<RS, E, D, RW> Gpio<RS, E, D, RW> {
    /// Gives the pins back.
    pub fn release(self) -> (RS, E, D, RW) {
        (self.rs, self.enable, self.data, self.rw)
    }
}

/// Writes a word. A wait can be dear, so there are as few as the datasheets allow: the one between
/// two halves also holds the first, and the module's own wait holds the second.
macro_rules! write_word {
    ($bus:ident, $word:ident, $delay:ident $(, $await:tt)?) => {{
        let Word { kind, value, chips, .. } = $word;
        if kind == Kind::Rest {
            $bus.enable.set(chips, false)?;
            $delay.delay_ns(HOLD_NS)$(.$await)?;
            $bus.rw.set_reading(false)?;
        }
        let rs = kind == Kind::Data;
        $bus.rs.set_state(rs.into())?;
        if $bus.settled_rs.replace(rs) != Some(rs) {
            $delay.delay_ns(SETUP_NS)$(.$await)?;
        }
        let mut bits = if D::FOUR_BIT { value >> 4 } else { value };
        let mut has_second_half = D::FOUR_BIT && $word.is_byte();
        loop {
            $bus.data.write(bits)?;
            if kind == Kind::Rest {
                break;
            }
            $bus.enable.set(chips, true)?;
            $delay.delay_ns(HIGH_NS)$(.$await)?;
            $bus.enable.set(chips, false)?;
            if !core::mem::take(&mut has_second_half) {
                break;
            }
            $delay.delay_ns(LOW_NS)$(.$await)?;
            bits = value;
        }
        // The other chip's word may follow at once.
        if $bus.enable.__is_pair() {
            $delay.delay_ns(HOLD_NS)$(.$await)?;
        }
        Ok(())
    }};
}

/// Reads a byte.
macro_rules! read_byte {
    ($bus:ident, $rs:expr, $delay:ident $(, $await:tt)?) => {{
        $bus.settled_rs = None;
        $bus.data.write(0xFF)?;
        $bus.rs.set_state($rs.into())?;
        $bus.rw.set_reading(true)?;
        let mut byte = 0u8;
        for _ in 0..1 + u8::from(D::FOUR_BIT) {
            // A write may have only just ended, so this comes before the first strobe too.
            $delay.delay_ns(LOW_NS)$(.$await)?;
            $bus.enable.set(Chips::First, true)?;
            $delay.delay_ns(HIGH_NS)$(.$await)?;
            byte = byte << 4 | RW::sample(&mut $bus.data)?;
            $bus.enable.set(Chips::First, false)?;
        }
        $delay.delay_ns(HOLD_NS)$(.$await)?;
        $bus.rw.set_reading(false)?;
        byte
    }};
}

impl<RS, E, D, RW> Gpio<RS, E, D, RW>
where
    RS: OutputPin,
    E: Enable<Error = RS::Error>,
    D: DataPins<Error = RS::Error>,
    RW: ReadWrite<D>,
{
    pub(crate) fn read(
        &mut self,
        rs: bool,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<u8, RS::Error> {
        Ok(read_byte!(self, rs, delay))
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
    const __PARKS: bool = true;

    #[inline(always)]
    fn wire(&self) -> Wire {
        let first = if RW::WIRED { LOW_NS } else { SETUP_NS } + HIGH_NS + HOLD_NS;
        let byte_ns = if D::FOUR_BIT { first + CYCLE_NS } else { first };
        Wire::new(byte_ns.div_ceil(1000) as u16)
    }

    #[inline(always)]
    fn __short_waits(&self) -> u8 {
        2 + 2 * u8::from(D::FOUR_BIT) + u8::from(RW::WIRED || self.enable.__is_pair())
    }

    // With these two inlined, no transfer is ever built: the word goes straight to the pins.
    #[inline(always)]
    fn pack(&mut self, _: Word, _: &mut Transfer) -> bool {
        true
    }

    fn forget(&mut self) {
        self.settled_rs = None;
    }
}

impl<RS, E, D, RW> BlockingBus for Gpio<RS, E, D, RW>
where
    RS: OutputPin,
    E: Enable<Error = RS::Error>,
    D: DataPins<Error = RS::Error>,
    RW: ReadWrite<D>,
{
    #[inline(always)]
    fn send(
        &mut self,
        transfer: &Transfer,
        delay: &mut impl embedded_hal::delay::DelayNs,
    ) -> Result<(), RS::Error> {
        let word = transfer.first();
        write_word!(self, word, delay)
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
        let word = transfer.first();
        write_word!(self, word, delay, await)
    }

    async fn is_busy(
        &mut self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<bool, RS::Error> {
        Ok(read_byte!(self, false, delay, await) & 0x80 != 0)
    }
}
