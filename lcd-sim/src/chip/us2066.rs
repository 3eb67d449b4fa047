//! The US2066's three instruction sets.

use super::registers::Registers;
use crate::model::{GlyphCodes, Model};
use crate::report::{Report, Rule};

const RE: u8 = 2;
const IS: u8 = 1;

#[derive(Default)]
pub(crate) struct Us2066 {
    /// The instruction whose parameter comes next.
    pub awaiting: Option<u8>,
}

impl Us2066 {
    /// Returns whether `code` was a Clear or Home, and not just a parameter with that value.
    pub fn instruction(
        &mut self,
        r: &mut Registers,
        model: &Model,
        code: u8,
        report: &mut Report,
    ) -> bool {
        let awaiting = self.awaiting.take();
        if r.oled_instructions {
            match (awaiting, code) {
                (Some(0x81), _) => r.contrast = code,
                (Some(_), _) => {}
                (None, 0x23 | 0x81 | 0xd5 | 0xd9..=0xdc) => self.awaiting = Some(code),
                (None, 0x78) => r.oled_instructions = false,
                (None, _) => {}
            }
            return false;
        }
        let extended = r.table & RE != 0;
        match code {
            0x20..=0x3f if code & RE != 0 => {
                (r.two_lines, r.table) = (code & 8 != 0, r.table | RE);
            }
            0x20..=0x3f => {
                r.basic_instruction(model, code);
                r.table = code & IS;
            }
            0x04..=0x07 if extended => r.orientation = code & 3,
            0x08..=0x0f if extended => r.four_lines = code & 1 != 0,
            0x71 | 0x72 if extended => self.awaiting = Some(code),
            0x78 | 0x79 if extended => r.oled_instructions = code == 0x79,
            // Dot scrolling and its settings leave a still picture as it is.
            0x10..=0x1f | 0x80..=0xff if extended => {}
            0x40..=0x7f if r.table != 0 => report.violation(
                Rule::Command,
                format_args!("CGRAM address {code:#04x} needs RE and IS to be 0"),
            ),
            _ => r.basic_instruction(model, code),
        }
        matches!(code, 0x01..=0x03)
    }

    /// Returns whether `value` was a parameter, and so is not meant for memory.
    pub fn parameter(&mut self, r: &mut Registers, value: u8) -> bool {
        match self.awaiting.take() {
            Some(0x71) => true,
            Some(0x72) => {
                use GlyphCodes::*;
                r.glyph_codes = [EightTwice, Eight, Six, None][usize::from(value & 3)];
                true
            }
            _ => false,
        }
    }
}

pub(crate) fn forbidden_mode(r: &Registers) -> Option<&'static str> {
    (r.oled_instructions || r.table & RE != 0).then_some("an extended instruction set is selected")
}
