//! The list that a controller writes an op's words into.

use super::timing::Waits;
use crate::bus::{Kind, Word};

/// What a controller's words depend on besides the op.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setup {
    pub(crate) waits: Waits,
    pub(crate) four_bit: bool,
    pub(crate) reset_pin: bool,
    pub(crate) lines: u8,
}

/// Takes the words of one op, in order, and tells the controller how it is wired.
///
/// It keeps only the word that is due, so a long start-up sequence needs no buffer.
#[derive(Debug)]
pub struct Words {
    setup: Setup,
    /// How many words come before the due one. Negative once that has been listed.
    ahead: i8,
    due: Option<Word>,
}

impl Words {
    /// The word at `index` of those that `list` gives, and whether it is the last.
    pub(crate) fn pick(
        setup: Setup,
        index: u8,
        list: impl FnOnce(&mut Self),
    ) -> (Option<Word>, bool) {
        let mut words = Self {
            setup,
            ahead: index.cast_signed(),
            due: None,
        };
        list(&mut words);
        (words.due, words.ahead >= -1)
    }

    /// The wait in force after an ordinary instruction.
    #[must_use]
    pub const fn instruction_us(&self) -> u32 {
        self.setup.waits.instruction_us as u32
    }

    /// The wait in force after a character or a glyph row.
    #[must_use]
    pub const fn data_us(&self) -> u32 {
        self.setup.waits.data_us as u32
    }

    /// The wait in force after Clear and Home.
    #[must_use]
    pub const fn clear_us(&self) -> u32 {
        self.setup.waits.clear_us as u32
    }

    /// Whether there are four data lines.
    #[must_use]
    pub const fn four_bit(&self) -> bool {
        self.setup.four_bit
    }

    /// Whether the reset line is on a pin.
    #[must_use]
    pub const fn reset_pin(&self) -> bool {
        self.setup.reset_pin
    }

    /// The display lines that the chip drives: 2 on a 20x4 HD44780, which folds them.
    #[must_use]
    pub const fn lines(&self) -> u8 {
        self.setup.lines
    }

    /// Adds a word, and the time that the chip needs after it.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn push(&mut self, kind: Kind, value: u8, wait_us: u32) {
        if self.ahead == 0 {
            self.due = Some(Word::new(kind, value, wait_us));
        }
        self.ahead = self.ahead.saturating_sub(1);
    }

    /// Adds an ordinary instruction.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn instruction(&mut self, value: u8) {
        self.push(Kind::Instruction, value, self.instruction_us());
    }

    /// Adds Clear or Home.
    pub fn long_instruction(&mut self, value: u8) {
        self.push(Kind::Instruction, value, self.clear_us());
    }

    /// Adds a data byte.
    pub fn data(&mut self, value: u8) {
        self.push(Kind::Data, value, self.data_us());
    }
}
