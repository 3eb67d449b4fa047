//! The boiler by hand on the `lcd` crate, on an Uno and in real time.

#![no_std]
#![no_main]

use probes::boiler::Boiler;
use probes::uno::{self, Timer};
use probes::{by_hand, timed};

probes::entry!(run);

fn run() {
    uno::start();
    let mut lcd = by_hand::start(Timer);
    by_hand::upload_bar(&mut lcd);
    timed::by_hand(Boiler::at, |boiler, now_ms| {
        by_hand::boiler(&mut lcd, boiler, now_ms)
    });
}
