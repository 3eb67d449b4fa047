//! A bus and a clock that cost nothing.

use std::convert::Infallible;
use std::hint::black_box;
use std::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use lcd_widgets::bus::{BlockingBus, Bus, Transfer, Wire};
use lcd_widgets::frame::Grid;
use lcd_widgets::module::{Accepts, Module};
use lcd_widgets::prelude::*;

pub type FreeLcd<M, I> = Lcd<M, FreeBus<I>, FreeClock>;

/// A display that has been started.
pub fn lcd<M: Accepts<I>, I>(module: M) -> FreeLcd<M, I> {
    let mut lcd = Lcd::new(module, FreeBus(PhantomData), FreeClock(0));
    lcd.flush().expect("this bus cannot fail");
    lcd
}

/// A module's columns and rows.
pub fn size<M: Module>() -> (usize, usize) {
    (M::Size::COLUMNS, M::Size::ROWS)
}

/// Has the prices of 4-bit GPIO, and sends nothing.
pub struct FreeBus<I>(PhantomData<I>);

impl<I> Bus for FreeBus<I> {
    type Error = Infallible;
    type Interface = I;
    const FOUR_BIT: bool = true;

    fn wire(&self) -> Wire {
        Wire::new(2)
    }
}

impl<I> BlockingBus for FreeBus<I> {
    fn send(&mut self, transfer: &Transfer, _: &mut impl DelayNs) -> Result<(), Infallible> {
        black_box(transfer);
        Ok(())
    }
}

/// Gains so much with each reading that a character's wait is always over.
pub struct FreeClock(u32);

impl Clock for FreeClock {
    fn now_us(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(100);
        self.0
    }
}

impl DelayNs for FreeClock {
    fn delay_ns(&mut self, ns: u32) {
        self.0 = self.0.wrapping_add(ns.div_ceil(1000));
    }
}
