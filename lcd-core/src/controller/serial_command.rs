//! The serial modules' command table, entry by entry.

use super::contract::{Command, Controller};
use super::op::{Direction, Op};
use super::serial::{NewhavenSerial, STORE_US, command};
use super::words::Words;
use crate::bus::{Baud, I2cAddress};
use crate::error::{Parameter, Refused};

/// A command of the Newhaven serial modules, for [`Lcd::send`](crate::Lcd::send).
///
/// Contrast, backlight, baud rate and address have methods of their own on [`Lcd`](crate::Lcd).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SerialCommand {
    /// Writes a character code at the cursor. 0xFE, which would begin a command, writes a space.
    Write(u8),
    /// Turns the display on or off.
    Display(bool),
    /// Moves the cursor to an address: 0x00 to 0x27, or 0x40 to 0x67.
    SetCursor(u8),
    /// Moves the cursor to the first cell, and cancels the display shift.
    Home,
    /// Turns the underline cursor on or off.
    Underline(bool),
    /// Moves the cursor by one cell.
    MoveCursor(Direction),
    /// Turns the blinking cursor on or off.
    Blink(bool),
    /// Moves the cursor back and blanks that cell.
    Backspace,
    /// Blanks the display.
    Clear,
    /// Defines a glyph, and then moves the cursor to the first cell, out of the glyph memory.
    LoadGlyph {
        /// From 0 to 7.
        slot: u8,
        /// Top first, five bits each.
        rows: [u8; 8],
    },
    /// Moves the picture by one cell.
    Shift(Direction),
    /// Prints the firmware's version on the glass.
    ShowVersion,
    /// Prints the stored baud rate on the glass.
    ShowBaud,
    /// Prints the stored I2C address on the glass.
    ShowAddress,
}

impl Command<NewhavenSerial> for SerialCommand {
    fn check(&self) -> Result<(), Refused> {
        match *self {
            Self::SetCursor(address) => {
                let first = if address < 0x40 { 0x00 } else { 0x40 };
                Parameter::DdramAddress.check(address.into(), first, first + 0x27)
            }
            Self::LoadGlyph { slot, .. } => Parameter::GlyphSlot.check(slot.into(), 0, 7),
            _ => Ok(()),
        }
    }

    fn encode(&self, words: &mut Words) {
        let (short_us, long_us) = (words.data_us(), words.clear_us());
        let (code, wait_us) = match *self {
            Self::Write(code) => return NewhavenSerial.encode(Op::Write(code), words),
            Self::SetCursor(address) => return NewhavenSerial.encode(Op::Seek(address), words),
            Self::Home => return NewhavenSerial.encode(Op::Home, words),
            Self::Clear => return NewhavenSerial.encode(Op::Clear, words),
            Self::Shift(direction) => return NewhavenSerial.encode(Op::Shift(direction), words),
            Self::LoadGlyph { slot, rows } => {
                NewhavenSerial.encode(Op::SeekGlyph(slot << 3), words);
                for (row, bits) in (0..8).zip(rows) {
                    NewhavenSerial.encode(Op::WriteGlyph { row, bits }, words);
                }
                return NewhavenSerial.encode(Op::Seek(0), words);
            }
            Self::Display(on) => (0x42 - u8::from(on), short_us),
            Self::Underline(on) => (0x48 - u8::from(on), long_us),
            Self::MoveCursor(Direction::Left) => (0x49, short_us),
            Self::MoveCursor(Direction::Right) => (0x4A, short_us),
            Self::Blink(on) => (0x4C - u8::from(on), short_us),
            Self::Backspace => (0x4E, short_us),
            Self::ShowVersion => (0x70, long_us.max(4000)),
            Self::ShowBaud => (0x71, long_us.max(10_000)),
            Self::ShowAddress => (0x72, long_us.max(4000)),
        };
        command(words, &[code], wait_us);
    }
}

/// The two commands whose effect outlasts the power. The bus has to follow them.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Stored {
    Baud(Baud),
    Address(I2cAddress),
}

impl Command<NewhavenSerial> for Stored {
    fn check(&self) -> Result<(), Refused> {
        Ok(())
    }

    fn encode(&self, words: &mut Words) {
        let bytes = match *self {
            Self::Baud(baud) => [0x61, baud as u8],
            Self::Address(address) => [0x62, address.to_8_bit()],
        };
        command(words, &bytes, STORE_US);
    }
}
