//! The meter by hand on the `lcd` crate, on an Uno and in real time.

#![no_std]
#![no_main]

use probes::meter::Supply;
use probes::uno::{self, Timer};
use probes::{by_hand, timed};

probes::entry!(run);

fn run() {
    uno::start();
    let mut lcd = by_hand::start(Timer);
    timed::by_hand(Supply::at, |supply, _| by_hand::meter(&mut lcd, supply));
}
