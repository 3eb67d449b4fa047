//! The application with its screen written by hand on the `lcd` crate.

#![no_std]
#![no_main]

use probes::board::{Counter, sleep_us};
use probes::{boiler, by_hand};

probes::entry!(run);

fn run() {
    let mut lcd = by_hand::start(Counter::<1>);
    by_hand::upload_bar(&mut lcd);
    boiler::run(|boiler| {
        // Near enough to milliseconds, with no division to be charged to the display.
        let now_ms = (sleep_us(0) >> 10) as u16;
        // Writing to this display cannot fail.
        let _ = by_hand::boiler(&mut lcd, boiler, now_ms);
    });
}
