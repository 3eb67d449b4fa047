//! The meter on an Uno, in real time.

#![no_std]
#![no_main]

use lcd_widgets::prelude::*;
use probes::board::FOUR_BIT;
use probes::meter::{Meter, Supply};
use probes::timed;
use probes::uno::{self, Timer};

probes::entry!(run);

fn run() {
    uno::start();
    let mut lcd = Lcd::new(Hd44780_16x2, FOUR_BIT, Timer).with_timing(Timing::Typical);
    timed::compiled(&mut lcd, Supply::at, |lcd, supply| {
        lcd.draw(&Meter, supply);
    });
}
