//! The extension tables of the ST7036 and ST7032.

use super::limits::MS;
use super::registers::Registers;
use crate::model::{Chip, Model, Supply};
use crate::report::{Report, Rule};

#[derive(Default)]
pub(crate) struct Sitronix {
    follower_on_at: Option<u64>,
    /// Data goes to the icon RAM, which none of the modelled panels shows.
    pub in_icon_ram: bool,
}

impl Sitronix {
    pub fn instruction(&mut self, r: &mut Registers, model: &Model, code: u8, report: &mut Report) {
        let bit = |mask: u8| code & mask != 0;
        match (code, r.table) {
            (0x20..=0x3f, _) => {
                r.basic_instruction(model, code);
                r.table = code & 3;
            }
            (0x0c..=0x0f, _) => {
                let what = "the wait from follower on to display on";
                report.at_least(Rule::StartUp, what, self.follower_on_at.take(), 200 * MS);
                r.basic_instruction(model, code);
            }
            (0x01..=0x03 | 0x80..=0xff, _) | (0x40..=0x7f, 0) => {
                self.in_icon_ram = false;
                r.basic_instruction(model, code);
            }
            (0x00..=0x0b, _) | (_, 0) => r.basic_instruction(model, code),
            (0x10..=0x1f, 1) => r.bias = code & 0x0f,
            (0x40..=0x4f, 1) => self.in_icon_ram = true,
            (0x50..=0x5f, 1) => {
                (r.icons, r.booster) = (bit(8), bit(4));
                r.contrast = r.contrast & 0x0f | (code & 3) << 4;
                if r.booster && model.supply == Supply::V5 && !model.contrast_pin {
                    let message =
                        format_args!("the booster was turned on at 5 V; it takes at most 3.5 V");
                    report.violation(Rule::Command, message);
                }
            }
            (0x60..=0x6f, 1) => {
                if bit(8) && !r.follower {
                    self.follower_on_at = Some(report.now);
                }
                (r.follower, r.follower_ratio) = (bit(8), code & 7);
            }
            (0x70..=0x7f, 1) => r.contrast = r.contrast & 0x30 | code & 0x0f,
            (0x10..=0x1f, 2) if model.chip == Chip::St7036 => r.tall_on_top = bit(8),
            (_, table) => report.violation(
                Rule::Command,
                format_args!("instruction {code:#04x} is reserved in instruction table {table}"),
            ),
        }
    }
}

/// Why text cannot be written in this mode. A resynchronisation passes through such modes, so
/// they only count once they are used.
pub(crate) fn forbidden_mode(r: &Registers, model: &Model) -> Option<&'static str> {
    if r.table > if model.chip == Chip::St7036 { 2 } else { 1 } {
        Some("a reserved instruction table is selected")
    } else if r.tall && r.two_lines && model.rows != 3 {
        Some("double height and two lines are both selected")
    } else if model.rows == 3 && !(r.two_lines && r.bias & 1 == 1) {
        Some("three-line glass needs N in the function set and FX in the bias instruction")
    } else {
        None
    }
}

/// Whether the chip makes the voltage that the glass needs.
pub(crate) fn drives_glass(r: &Registers, model: &Model) -> bool {
    r.follower && (r.booster || model.supply == Supply::V5 || model.contrast_pin)
}
