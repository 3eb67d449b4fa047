//! The application, and the screen that is measured.

use core::hint::black_box;

use lcd_widgets::prelude::*;

use crate::board::sleep_us;

/// How many frames a probe shows.
pub const FRAMES: u8 = 40;

/// The time between two frames.
pub const FRAME_MS: u32 = 100;

/// What the boiler is set to.
#[derive(Choice, Clone, Copy)]
pub enum Mode {
    /// Cold.
    Off,
    /// Warm.
    Eco,
    /// Hot.
    Comfort,
}

/// The application's state.
pub struct Boiler {
    /// The water, in tenths of a degree.
    pub tenths: i16,
    /// The tank, in percent.
    pub level: u8,
    /// Whether it is too hot.
    pub alarm: bool,
    /// What it is set to.
    pub mode: Mode,
    /// A line that is too long for the display.
    pub news: &'static str,
}

screen! {
    /// Numbers, a bar, a condition and scrolling text.
    pub Home(boiler: &Boiler): 20 x 4 {
        row { "Boiler", gap, number(boiler.tenths, width: 5, decimals: 1), "°C" }
        row { "Tank ", bar(boiler.level, range: 0..=100), number(boiler.level, width: 4), "%" }
        row { if boiler.alarm { blink { "OVERHEAT" } } else { label(boiler.mode) } }
        row { scroller(&boiler.news) }
    }
}

impl Boiler {
    /// The temperature changes in every frame, and the level in every fourth.
    pub fn at(frame: u8) -> Self {
        Self {
            tenths: 587 + i16::from(frame),
            level: 64 - (frame >> 2),
            alarm: false,
            mode: Mode::Comfort,
            news: "Service is due in twelve days",
        }
    }
}

/// Calls `show` for each frame.
pub fn run(mut show: impl FnMut(&Boiler)) {
    for frame in 0..FRAMES {
        show(black_box(&Boiler::at(frame)));
        sleep_us(FRAME_MS * 1000);
    }
}
