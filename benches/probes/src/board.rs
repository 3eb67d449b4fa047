//! Pins that are one store each, and a clock that is a counter in memory.

use core::convert::Infallible;
use core::marker::PhantomData;

use embedded_hal::{delay::DelayNs, digital};
use lcd_widgets::bus::{BlockingBus, Bus, Gpio, Transfer, Wire, interface::Parallel};
use lcd_widgets::prelude::Clock;

/// An output pin, of no size as in most HALs.
pub struct Pin<const BIT: u8>;

impl<const BIT: u8> Pin<BIT> {
    /// Sets the pin's bit in the nRF51's OUTSET or OUTCLR.
    #[cfg(not(target_arch = "avr"))]
    pub fn set(&mut self, high: bool) {
        let register: usize = if high { 0x5000_0508 } else { 0x5000_050C };
        // SAFETY: both are write-only registers that touch no memory.
        unsafe { (register as *mut u32).write_volatile(1 << BIT) }
    }

    /// Changes the pin's bit in PORTD.
    #[cfg(target_arch = "avr")]
    pub fn set(&mut self, high: bool) {
        let port = 0x2B as *mut u8;
        // SAFETY: the register touches no memory, and there are no interrupts to race with.
        unsafe {
            if high {
                port.write_volatile(port.read_volatile() | 1 << BIT);
            } else {
                port.write_volatile(port.read_volatile() & !(1 << BIT));
            }
        }
    }
}

impl<const BIT: u8> digital::ErrorType for Pin<BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> digital::OutputPin for Pin<BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.set(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.set(true);
        Ok(())
    }
}

/// RS, E and four data pins.
pub type FourBit = Gpio<Pin<2>, Pin<3>, (Pin<4>, Pin<5>, Pin<6>, Pin<7>)>;

/// The bus on those pins.
pub const FOUR_BIT: FourBit = Gpio::new(Pin, Pin, (Pin, Pin, Pin, Pin));

/// A bus that has the prices of four pins and sends nothing, which leaves only the planning.
pub struct NoWire<I = Parallel>(PhantomData<I>);

impl<I> NoWire<I> {
    /// The bus.
    pub const NEW: Self = Self(PhantomData);
}

impl<I> Bus for NoWire<I> {
    type Error = Infallible;
    type Interface = I;
    const FOUR_BIT: bool = true;

    fn wire(&self) -> Wire {
        FOUR_BIT.wire()
    }
}

impl<I> BlockingBus for NoWire<I> {
    fn send(&mut self, transfer: &Transfer, _: &mut impl DelayNs) -> Result<(), Infallible> {
        core::hint::black_box(transfer);
        Ok(())
    }
}

static mut NOW_US: u32 = 0;

/// Moves the clock on, at once, and returns the new time.
pub fn sleep_us(us: u32) -> u32 {
    let now_us = &raw mut NOW_US;
    // SAFETY: there is one thread and no interrupt.
    unsafe {
        let later_us = now_us.read_volatile().wrapping_add(us);
        now_us.write_volatile(later_us);
        later_us
    }
}

/// A clock that gains `STEP_US` with each reading. Its delays take no time.
pub struct Counter<const STEP_US: u32 = 1>;

/// A clock on which a character's wait is over by the next reading.
pub type NoWaits = Counter<100>;

impl<const STEP_US: u32> Clock for Counter<STEP_US> {
    fn now_us(&mut self) -> u32 {
        sleep_us(STEP_US)
    }
}

impl<const STEP_US: u32> DelayNs for Counter<STEP_US> {
    fn delay_ns(&mut self, ns: u32) {
        // A shift, because a division would be linked and charged to the display.
        sleep_us((ns >> 10) + 1);
    }
}

impl<const STEP_US: u32> lcd::Delay for Counter<STEP_US> {
    fn delay_us(&mut self, us: u32) {
        sleep_us(us);
    }
}
