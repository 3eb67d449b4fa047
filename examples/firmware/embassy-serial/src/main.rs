//! A Raspberry Pi Pico under Embassy counts seconds on an NHD-0420D3Z, through a buffered UART.
//!
//! | Module, with R1 and R2 open | Pico |
//! |---|---|
//! | VSS | GND (pin 38) |
//! | VDD | VBUS (pin 40) |
//! | RX | GP0 (pin 1), through a level shifter to 5 V |
//!
//! This UART's `flush` returns while its FIFO is still sending. The driver allows for that.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::peripherals::UART0;
use embassy_rp::{bind_interrupts, uart};
use embassy_time::{Delay, Duration, Instant, Ticker};
use lcd_widgets::prelude::*;
use panic_halt as _;

/// What the module has stored when it is shipped.
const BAUD: Baud = Baud::B9600;

bind_interrupts!(struct Interrupts {
    UART0_IRQ => uart::BufferedInterruptHandler<UART0>;
});

screen! {
    Counter(seconds: u32): 20 x 4 for A00 {
        row { "Hello, world" }
        row { "Seconds", gap, number(seconds, width: 10) }
        row { bar(seconds % 51, range: 0..=50) }
        row { if seconds.is_multiple_of(2) { "tick" } else { gap, "tock" } }
    }
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let mut config = uart::Config::default();
    config.baudrate = BAUD.rate().0;
    let mut buffer = [0; 64];
    let uart = uart::BufferedUartTx::new(chip.UART0, Interrupts, chip.PIN_0, &mut buffer, config);
    let clock = FnClock::new(|| Instant::now().as_micros() as u32, Delay);
    let mut lcd = Lcd::new(Nhd0420d3z, SerialUart::new(uart, BAUD), clock);

    let mut ticker = Ticker::every(Duration::from_secs(1));
    let mut seconds = 0u32;
    loop {
        lcd.draw(&Counter, seconds);
        // After an error, the next flush starts the module again.
        let _ = lcd.flush_async().await;
        ticker.next().await;
        seconds = seconds.wrapping_add(1);
    }
}
