//! A micro:bit v1 counts the seconds on a Newhaven NHD-0420D3Z, through its UART at 9600 baud.
//!
//! | Module, connector P1 | Goes to |
//! |---|---|
//! | 1, RX | The micro:bit's ring 0, through a buffer to 5 V such as a 74AHCT125 |
//! | 2, VSS | The ground of the micro:bit and of the supply |
//! | 3, VDD | A 5 V supply |
//!
//! Leave the module's jumpers R1 and R2 open, which selects RS-232.

#![no_std]
#![no_main]

mod board;

use lcd_widgets::prelude::*;
use panic_halt as _;

/// Two bytes at 9600 baud.
const BUDGET: Micros = Micros(2200);

screen! {
    Counter(seconds: u32): 20 x 4 {
        row(align: center) { "Grüße, micro:bit" }
        row { "Seconds", gap, number(seconds, width: 7) }
        row { bar(seconds % 60, range: 0..=50) }
        row { if seconds % 2 == 0 { "tick" } else { gap, "tock" } }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let chip = nrf51_pac::Peripherals::take().unwrap();
    board::start_crystal(&chip.CLOCK);
    let uart = SerialUart::new(board::Uart::new(chip.UART0, &chip.GPIO), Baud::B9600);
    let mut lcd = Lcd::new(Nhd0420d3z, uart, board::Microseconds::new(chip.TIMER0));
    loop {
        let seconds = lcd.now().0 / 1000;
        lcd.draw(&Counter, seconds);
        // The UART cannot fail, and the budget is large enough.
        let _ = lcd.poll(BUDGET);
    }
}
