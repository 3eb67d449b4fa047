//! The boiler on an Uno, in real time.

#![no_std]
#![no_main]

use lcd_widgets::prelude::*;
use probes::board::FOUR_BIT;
use probes::boiler::{Boiler, Home};
use probes::timed;
use probes::uno::{self, Timer};

probes::entry!(run);

fn run() {
    uno::start();
    let mut lcd = Lcd::new(Nhd0420h1z, FOUR_BIT, Timer).with_timing(Timing::Typical);
    timed::compiled(&mut lcd, Boiler::at, |lcd, boiler| {
        lcd.draw(&Home, boiler);
    });
}
