//! The US2066 character OLED.

use super::contract::Controller;
use super::hd44780::{Hd44780, finish_start, rest};
use super::op::{Op, Start};
use super::timing::Waits;
use super::words::Words;

/// The function set's bit for the extended instructions.
const EXTENDED: u8 = 0x02;
const ENTER_OLED: u8 = 0x79;
const LEAVE_OLED: u8 = 0x78;
/// ROM A has `§` at the underscore's ASCII code.
const UNDERSCORE: u8 = 0xC4;

/// The US2066, set to ROM A with eight glyph slots.
#[derive(Clone, Copy, Debug)]
pub struct Us2066 {
    regulator: bool,
    sequential_segments: bool,
}

impl Us2066 {
    /// A module with 3.3 V logic.
    pub const DEFAULT: Self = Self {
        regulator: false,
        sequential_segments: false,
    };

    /// Turns the internal regulator on, for 5 V logic.
    #[must_use]
    pub const fn with_regulator(self) -> Self {
        Self {
            regulator: true,
            ..self
        }
    }

    /// For panels whose segments are wired in sequence: the NHD-0216AW and NHD-0216MW.
    #[must_use]
    pub const fn with_sequential_segments(self) -> Self {
        Self {
            sequential_segments: true,
            ..self
        }
    }

    fn start(&self, cause: Start, contrast: u8, words: &mut Words) {
        rest(cause, Self::POWER_ON_US, words);
        // The chip may be in its OLED instructions, or waiting for a parameter. The first of these
        // would be that parameter, and the second leaves. Elsewhere they are glyph addresses.
        instructions(words, &[LEAVE_OLED, LEAVE_OLED]);
        let function = function_set(words);
        instructions(words, &[function | EXTENDED, 0x71]);
        words.data(if self.regulator { 0x5C } else { 0x00 });
        instructions(words, &[0x08 | u8::from(words.lines() > 2), 0x06, 0x72]);
        words.data(0x00);
        let segments = if self.sequential_segments { 0x00 } else { 0x10 };
        // Clock, segment wiring, supply, contrast, phase lengths and deselect level.
        let panel = [
            0xD5, 0x70, 0xDA, segments, 0xDC, 0x00, 0x81, contrast, 0xD9, 0xF1, 0xDB, 0x40,
        ];
        oled(words, &panel);
        finish_start(cause, words);
    }
}

/// Bit 3 is set for two and four lines, and clear for one and three.
const fn function_set(words: &Words) -> u8 {
    0x20 | (!words.lines() & 1) << 3
}

fn instructions(words: &mut Words, values: &[u8]) {
    values.iter().for_each(|&value| words.instruction(value));
}

/// Sends OLED instructions from the extended set, and returns to the ordinary one.
fn oled(words: &mut Words, values: &[u8]) {
    words.instruction(ENTER_OLED);
    instructions(words, values);
    instructions(words, &[LEAVE_OLED, function_set(words)]);
}

impl Controller for Us2066 {
    // The datasheet gives no times. These are the longest that other drivers allow.
    const SAFE: Waits = Waits::new(1000, 1000, 2200);
    const TYPICAL: Waits = Self::SAFE;

    fn encode(&self, op: Op, words: &mut Words) {
        match op {
            Op::Start { cause, contrast } => self.start(cause, contrast, words),
            Op::Contrast(contrast) => {
                words.instruction(function_set(words) | EXTENDED);
                oled(words, &[0x81, contrast]);
            }
            Op::Write(b'_') => words.data(UNDERSCORE),
            _ => Hd44780.encode(op, words),
        }
    }
}
