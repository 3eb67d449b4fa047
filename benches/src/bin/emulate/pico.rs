//! What is done to each of the Pico's images, and what it must show.

use anyhow::Result;
use lcd_sim::{Board, Chip, Model, Wiring};

use crate::rp2040::Step::{self, *};
use crate::rp2040::play;

pub fn run() -> Result<()> {
    let board = |chip, columns, rows, wiring| Board::new(Model::new(chip, columns, rows), wiring);
    let backpack = |columns, rows| board(Chip::Hd44780, columns, rows, Wiring::BACKPACK);
    play("rp2040-dashboard", &backpack(20, 4), DASHBOARD)?;
    play("embassy-menu", &backpack(16, 2), &MENU.concat())?;
    let serial = board(Chip::Pic16f690, 20, 4, Wiring::Uart);
    play("embassy-serial", &serial, SERIAL)
}

/// The ADC's channel for the chip's temperature. The sensor gives 706 mV at 27 °C and 1.721 mV
/// less for each degree more, and a count is 0.806 mV.
const SENSOR: u8 = 4;

#[rustfmt::skip]
const DASHBOARD: &[Step] = &[
    Adc(SENSOR, 876),
    Expect(200, &[
        "Chip ███▋     27.0°C",
        "Trend ▁▁▁▁▁▁▁▁▁▁▁▁▁▁",
        "Up             00:00",
        "Pull a wire and put",
    ]),
    Adc(SENSOR, 859),
    Expect(900, &[
        "Chip ████▋    34.9°C",
        "Trend ▁▁▁▁▁▁▁▁▁▁▁▁▁▅",
        "Up             00:01",
        "Pull a wire and put",
    ]),
];

const A: u8 = 10;
const B: u8 = 11;
const SWITCH: u8 = 12;

#[rustfmt::skip]
const CLICK: &[Step] = &[Close(A), Wait(5), Close(B), Wait(5), Open(A), Wait(5), Open(B), Wait(200)];
#[rustfmt::skip]
const CLICK_BACK: &[Step] = &[Close(B), Wait(5), Close(A), Wait(5), Open(B), Wait(5), Open(A), Wait(200)];
/// A turn within 120 ms of a push would be dropped.
const PUSH: &[Step] = &[Close(SWITCH), Wait(60), Open(SWITCH), Wait(150)];

/// Changes a setting with the knob, finds it again after a reset, and pulls the module's plug.
const MENU: &[&[Step]] = &[
    &[Expect(200, &["Desk         Day", "████████▊    80%"])],
    PUSH,
    &[Expect(0, &[">Mode       Day", " Day        80%↓"])],
    CLICK,
    &[Expect(0, &[" Mode       Day", ">Day        80%↓"])],
    PUSH,
    CLICK,
    &[Expect(0, &[" Mode       Day", "*Day        81%↓"])],
    CLICK_BACK,
    CLICK_BACK,
    PUSH,
    // It is saved three seconds later.
    &[
        Expect(3500, &[" Mode       Day", ">Day        79%↓"]),
        Reset,
    ],
    &[Expect(200, &["Desk         Day", "████████▋    79%"])],
    // What is drawn meanwhile meets no acknowledge.
    &[Unplug],
    PUSH,
    &[
        Replug,
        Expect(1000, &[">Mode       Day", " Day        79%↓"]),
    ],
];

/// The bar gains two pixels a second.
const SERIAL: &[Step] = &[
    Expect(900, &[TITLE, "Seconds            0", "", "tick"]),
    Expect(1000, &[TITLE, "Seconds            1", "▍", TOCK]),
    Expect(2000, &[TITLE, "Seconds            3", "█▎", TOCK]),
];
const TITLE: &str = "Hello, world";
const TOCK: &str = "                tock";
