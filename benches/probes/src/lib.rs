//! What the probes share: a board with no HAL, two applications and their screens.
//!
//! Nothing outside `by_hand` can panic, format or allocate, so any of that in a probe comes from
//! its library.

#![no_std]
#![cfg_attr(target_arch = "avr", feature(asm_experimental_arch))]

pub mod board;
pub mod boiler;
pub mod by_hand;
pub mod mark;
pub mod meter;
pub mod timed;
pub mod uno;

#[cfg(not(target_arch = "avr"))]
use cortex_m_rt as _;

/// Runs a function after reset, on either chip.
#[macro_export]
macro_rules! entry {
    ($run:ident) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            $run();
            $crate::finished()
        }
    };
}

/// The emulator is stopped when it gets here.
#[inline(never)]
pub fn finished() -> ! {
    loop {
        board::sleep_us(1);
    }
}

// Never inlined, so that its symbol is there for as long as anything can panic.
#[inline(never)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        board::sleep_us(2);
    }
}
