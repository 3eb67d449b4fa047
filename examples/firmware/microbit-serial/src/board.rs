//! The nRF51's UART and timer.
//!
//! `nrf51-hal` does not serve here: its UART starts by sending a zero, and its delays round down.
//!
//! SAFETY: `nrf51-pac` makes it unsafe to write a register as a number. Each number here is one
//! that the reference manual allows, and none of these peripherals touches memory.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use lcd_widgets::Clock;
use nrf51_pac::{CLOCK, GPIO, TIMER0, UART0};

/// Ring 0 is P0.03.
const TX_PIN: u32 = 3;

/// The internal oscillator is too inexact for a UART.
pub fn start_crystal(clock: &CLOCK) {
    clock.tasks_hfclkstart.write(|w| unsafe { w.bits(1) });
    while clock.events_hfclkstarted.read().bits() == 0 {}
}

/// A transmitter at 9600 baud.
pub struct Uart(UART0);

impl Uart {
    pub fn new(uart: UART0, gpio: &GPIO) -> Self {
        gpio.outset.write(|w| unsafe { w.bits(1 << TX_PIN) });
        gpio.dirset.write(|w| unsafe { w.bits(1 << TX_PIN) });
        uart.pseltxd.write(|w| unsafe { w.bits(TX_PIN) });
        uart.baudrate.write(|w| w.baudrate().baud9600());
        uart.enable.write(|w| w.enable().enabled());
        uart.tasks_starttx.write(|w| unsafe { w.bits(1) });
        Self(uart)
    }
}

impl embedded_io::ErrorType for Uart {
    type Error = Infallible;
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        for &byte in bytes {
            self.0.events_txdrdy.reset();
            self.0.txd.write(|w| unsafe { w.bits(byte.into()) });
            while self.0.events_txdrdy.read().bits() == 0 {}
        }
        Ok(bytes.len())
    }

    /// `write` has waited for each byte.
    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// A 32-bit count at 1 MHz.
pub struct Microseconds(TIMER0);

impl Microseconds {
    pub fn new(timer: TIMER0) -> Self {
        timer.bitmode.write(|w| w.bitmode()._32bit());
        // 16 MHz over 2 to the power of 4.
        timer.prescaler.write(|w| unsafe { w.bits(4) });
        timer.tasks_start.write(|w| unsafe { w.bits(1) });
        Self(timer)
    }
}

impl Clock for Microseconds {
    fn now_us(&mut self) -> u32 {
        self.0.tasks_capture[0].write(|w| unsafe { w.bits(1) });
        self.0.cc[0].read().bits()
    }
}

impl DelayNs for Microseconds {
    fn delay_ns(&mut self, ns: u32) {
        let (start_us, us) = (self.now_us(), ns.div_ceil(1000));
        // One count more, because the first may be nearly over.
        while self.now_us().wrapping_sub(start_us) <= us {}
    }
}
