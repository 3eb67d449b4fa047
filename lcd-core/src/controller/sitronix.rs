//! The ST7036 and the ST7032.

use super::contract::Controller;
use super::hd44780::{Hd44780, finish_start, function_set, wake};
use super::op::{Op, Start};
use super::timing::Waits;
use super::words::Words;
use crate::bus::Kind;

const TABLE_1: u8 = 0x01;
const TABLE_2: u8 = 0x02;
const DOUBLE_HEIGHT: u8 = 0x04;
/// The time that the LCD voltage takes to settle after the follower is switched on.
const FOLLOWER_US: u32 = 200_000;

/// How a module's glass is driven, from its datasheet's start-up sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drive {
    /// A bias of 1/4, and not 1/5.
    pub quarter_bias: bool,
    /// The voltage booster, which is for supplies up to 3.5 V only.
    pub booster: bool,
    /// The follower's ratio, from 0 to 7. Higher bits are ignored.
    pub follower_ratio: u8,
}

/// The ST7036 and ST7032, which extend the HD44780's instructions with further tables.
#[derive(Clone, Copy, Debug)]
pub struct Sitronix {
    drive: Option<Drive>,
    /// Sent in place of the display's contrast, where software cannot set that.
    fixed_contrast: Option<u8>,
    icons: bool,
    double_height: bool,
    tall_row_on_top: bool,
}

impl Sitronix {
    /// A chip strapped to normal mode, which has the HD44780's instructions only.
    pub const NORMAL_MODE: Self = Self {
        drive: None,
        fixed_contrast: None,
        icons: false,
        double_height: false,
        tall_row_on_top: false,
    };

    /// The NHD-C0220BA datasheet's `39 14 70 5E 6A`. A chip strapped to normal mode takes those for
    /// a move of the cursor and three glyph addresses, which the next seek undoes.
    pub(crate) const NHD_C0220BA: Self = Self {
        fixed_contrast: Some(32),
        icons: true,
        ..Self::extension_mode(Drive {
            quarter_bias: false,
            booster: true,
            follower_ratio: 2,
        })
    };

    /// A chip strapped to extension mode, which makes its own LCD voltage.
    #[must_use]
    pub const fn extension_mode(drive: Drive) -> Self {
        Self {
            drive: Some(drive),
            ..Self::NORMAL_MODE
        }
    }

    /// Merges two rows into one of tall characters: on three-line glass, the upper or lower two.
    /// Two-line glass needs a one-line geometry with this.
    #[must_use]
    pub const fn with_double_height(self, upper: bool) -> Self {
        Self {
            double_height: true,
            tall_row_on_top: upper,
            ..self
        }
    }

    /// Every change of table rewrites the width, lines and height too.
    fn select(&self, table: u8, words: &mut Words) {
        let height = if self.double_height { DOUBLE_HEIGHT } else { 0 };
        words.instruction(function_set(words) | height | table);
    }

    /// In table 1. The upper bits share their instruction with the icons and the booster.
    fn contrast(&self, drive: Drive, contrast: u8, words: &mut Words) {
        let contrast = self.fixed_contrast.unwrap_or(contrast);
        let switches = u8::from(self.icons) << 3 | u8::from(drive.booster) << 2;
        words.instruction(0x70 | contrast & 0x0F);
        words.instruction(0x50 | switches | contrast >> 4 & 0x03);
    }

    fn start(&self, drive: Drive, cause: Start, contrast: u8, words: &mut Words) {
        let three_lines = words.lines() == 3;
        self.select(TABLE_1, words);
        words.instruction(0x14 | u8::from(drive.quarter_bias) << 3 | u8::from(three_lines));
        self.contrast(drive, contrast, words);
        let settle_us = if cause == Start::Boot {
            FOLLOWER_US
        } else {
            words.instruction_us()
        };
        words.push(
            Kind::Instruction,
            0x68 | drive.follower_ratio & 0x07,
            settle_us,
        );
        if self.double_height && three_lines {
            self.select(TABLE_2, words);
            words.instruction(0x10 | u8::from(self.tall_row_on_top) << 3);
        }
        self.select(0, words);
    }
}

impl Controller for Sitronix {
    const SAFE: Waits = Waits::new(30, 30, 1200);
    const TYPICAL: Waits = Waits::new(19, 19, 760);

    // Each op ends in table 0, the only one in which glyph addresses and shifts mean what they say.
    fn encode(&self, op: Op, words: &mut Words) {
        match (op, self.drive) {
            (Op::Start { cause, contrast }, Some(drive)) => {
                wake(
                    cause,
                    if self.double_height { DOUBLE_HEIGHT } else { 0 },
                    words,
                );
                self.start(drive, cause, contrast, words);
                finish_start(cause, words);
            }
            (Op::Contrast(contrast), Some(drive)) => {
                self.select(TABLE_1, words);
                self.contrast(drive, contrast, words);
                self.select(0, words);
            }
            _ => Hd44780.encode(op, words),
        }
    }
}
