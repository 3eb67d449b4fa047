//! The timer and delays of an ATmega328P at 16 MHz, which take real time.

use embedded_hal::delay::DelayNs;
use lcd_widgets::prelude::Clock;

const DDRD: *mut u8 = 0x2A as _;
const GPIOR0: *mut u8 = 0x3E as _;
const TCCR1B: *mut u8 = 0x81 as _;
const TCNT1L: *mut u8 = 0x84 as _;
const TCNT1H: *mut u8 = 0x85 as _;

/// Makes outputs of the display's pins, and starts timer 1 at two counts a microsecond.
pub fn start() {
    // SAFETY: neither register touches memory.
    unsafe {
        DDRD.write_volatile(0xFC);
        TCCR1B.write_volatile(2);
    }
}

/// Tells the emulator one of [`crate::mark`]. No access to memory is moved across it.
#[inline(always)]
pub fn mark(value: u8) {
    core::hint::black_box(());
    // SAFETY: the register has no function.
    unsafe { GPIOR0.write_volatile(value) };
    core::hint::black_box(());
}

/// Timer 1, widened to 32 bits. It loses time if it is not read for 32 ms.
pub struct Timer;

static mut NOW_US: u32 = 0;

impl Clock for Timer {
    fn now_us(&mut self) -> u32 {
        // SAFETY: there is one thread and no interrupt. Reading the low byte latches the high one.
        unsafe {
            let count = u16::from_le_bytes([TCNT1L.read_volatile(), TCNT1H.read_volatile()]);
            let passed_us = (count >> 1).wrapping_sub(NOW_US as u16) & 0x7FFF;
            NOW_US = NOW_US.wrapping_add(passed_us.into());
            NOW_US
        }
    }
}

impl Timer {
    /// Waits until the count has reached `us`.
    pub fn wait_until(&mut self, us: u32) {
        while self.now_us() < us {}
    }
}

// Inlined, so that a constant time becomes a constant count.
impl DelayNs for Timer {
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        // A little over ns / 250, with no division.
        spin((ns >> 8) + (ns >> 13) + 1);
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        spin(us << 2);
    }
}

impl lcd::Delay for Timer {
    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        DelayNs::delay_us(self, us);
    }
}

/// Takes four cycles for each of `quarters_us`, and a few more.
#[inline(always)]
fn spin(quarters_us: u32) {
    for _ in 0..(quarters_us >> 16) as u16 {
        count_down(u16::MAX);
    }
    count_down(quarters_us as u16);
}

/// Goes round a loop of four cycles once more than `count` times.
#[inline(always)]
fn count_down(count: u16) {
    #[cfg(target_arch = "avr")]
    // SAFETY: it changes only its own register pair and the flags.
    unsafe {
        core::arch::asm!("2: sbiw {0}, 1", "brcc 2b", inout(reg_iw) count => _, options(nostack));
    }
    // The probes are linted on other targets, where this never runs.
    #[cfg(not(target_arch = "avr"))]
    core::hint::black_box(count);
}
