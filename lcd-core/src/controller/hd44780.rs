//! The HD44780 and the chips that copy it, such as the ST7066U and the AiP31068.

use super::contract::Controller;
use super::op::{Direction, Op, Start};
use super::timing::Waits;
use super::words::Words;
use crate::bus::Kind;

const CLEAR: u8 = 0x01;
const HOME: u8 = 0x02;
const INCREMENT: u8 = 0x06;
const DISPLAY_OFF: u8 = 0x08;

/// The HD44780 instruction set.
#[derive(Clone, Copy, Debug)]
pub struct Hd44780;

impl Controller for Hd44780 {
    const SAFE: Waits = Waits::new(56, 62, 2200);
    const TYPICAL: Waits = Waits::new(39, 43, 1530);

    // Inlined on a host, so that the word stays in registers.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn encode(&self, op: Op, words: &mut Words) {
        match op {
            Op::Start { cause, .. } => {
                wake(cause, 0, words);
                finish_start(cause, words);
            }
            Op::Clear => words.long_instruction(CLEAR),
            Op::Home => words.long_instruction(HOME),
            Op::Seek(address) => words.instruction(0x80 | address),
            Op::SeekGlyph(address) => words.instruction(0x40 | address),
            Op::Write(value) | Op::WriteGlyph { bits: value, .. } => words.data(value),
            Op::Shift(Direction::Left) => words.instruction(0x18),
            Op::Shift(Direction::Right) => words.instruction(0x1C),
            Op::Modes { modes, .. } => words.instruction(modes.instruction()),
            Op::Contrast(_) | Op::Backlight(_) => {}
        }
    }
}

/// The function set for this wiring and number of lines, in instruction table 0.
pub(super) const fn function_set(words: &Words) -> u8 {
    0x20 | (!words.four_bit() as u8) << 4 | ((words.lines() > 1) as u8) << 3
}

/// Puts the lines at rest, and pulses the reset line where there is one.
pub(super) fn rest(cause: Start, power_on_us: u32, words: &mut Words) {
    if words.reset_pin() && cause != Start::Repair {
        if cause == Start::Boot {
            words.push(Kind::Reset, 0, 200);
        }
        words.push(Kind::Reset, 1, power_on_us);
    }
    // Lowering E may complete an instruction that was cut short, and that may be a Clear.
    let wait_us = if cause == Start::Recovery {
        power_on_us
    } else {
        words.clear_us()
    };
    words.push(Kind::Rest, 0, wait_us);
}

/// Reaches the wired interface width from 8-bit mode, from 4-bit mode, or from between two halves.
/// `flags` are further bits of the function set.
pub(super) fn wake(cause: Start, flags: u8, words: &mut Words) {
    rest(cause, Hd44780::POWER_ON_US, words);
    let eight_bit = function_set(words) | flags | 0x10;
    // The first strobe may complete a stray Home.
    let first_us = words.clear_us().max(4200);
    let next_us = words.instruction_us().max(160);
    words.push(Kind::Wake, eight_bit, first_us);
    // A healthy 4-bit chip reads the datasheet's 3, 3 as one-line mode, which would flicker.
    // 3, 8, 3, 3, 8 holds a two-line function set at both alignments.
    let keeps_lines = words.four_bit() && cause != Start::Boot;
    if keeps_lines {
        words.push(Kind::Wake, 0x80, next_us);
    }
    words.push(Kind::Wake, eight_bit, next_us);
    words.push(Kind::Wake, eight_bit, next_us);
    if keeps_lines {
        words.push(Kind::Wake, 0x80, next_us);
    }
    if words.four_bit() {
        words.push(Kind::Wake, 0x20, next_us);
    }
    words.instruction(function_set(words) | flags);
}

/// Ends a start, once the chip is in instruction table 0.
pub(super) fn finish_start(cause: Start, words: &mut Words) {
    if cause == Start::Boot {
        words.instruction(DISPLAY_OFF);
    }
    words.instruction(INCREMENT);
}
