//! The application with its screen on four data pins.

#![no_std]
#![no_main]

use lcd_widgets::prelude::*;
use probes::board::{Counter, FOUR_BIT, sleep_us};
use probes::boiler::{self, Home};

probes::entry!(run);

fn run() {
    let mut lcd = Lcd::new(Nhd0420h1z, FOUR_BIT, Counter::<1>);
    boiler::run(|boiler| {
        lcd.draw(&Home, boiler);
        while let Ok(Some(wait)) = lcd.poll(Micros(300)).map(|status| status.next_poll()) {
            sleep_us(wait.0);
        }
    });
}
