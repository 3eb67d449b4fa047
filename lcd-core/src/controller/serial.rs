//! The PIC16F690 front end of Newhaven's serial modules.

use super::contract::Controller;
use super::op::{Direction, Modes, Op, Start};
use super::timing::Waits;
use super::words::Words;
use crate::bus::Kind;

const PREFIX: u8 = 0xFE;
/// The table's 200 us for a glyph load cannot hold the nine writes that the PIC has to make.
const LOAD_NS: u32 = 600_000;
/// The time to store a baud rate or an address.
pub(crate) const STORE_NS: u32 = 3_000_000;

/// The command set of Newhaven's serial modules.
#[derive(Clone, Copy, Debug)]
pub struct NewhavenSerial;

impl Controller for NewhavenSerial {
    const SAFE: Waits = Waits::new(150_000, 150_000, 2_200_000);
    const TYPICAL: Waits = Waits::new(100_000, 100_000, 1_500_000);
    const POWER_ON_NS: u32 = 105_000_000;
    const WHOLE_GLYPHS: bool = true;
    const CLEAR_SEEKS: bool = true;
    const SEEK_WORDS: u8 = 3;
    const COMMAND_WORDS: u8 = 2;

    fn encode(&self, op: Op, words: &mut Words<'_>) {
        let Waits {
            data_ns, clear_ns, ..
        } = *words.waits();
        match op {
            Op::Start { cause, .. } => start(cause, words),
            Op::Clear => command(words, &[0x51], clear_ns),
            Op::Home => command(words, &[0x46], clear_ns),
            Op::Seek(address) => command(words, &[0x45, address], data_ns),
            // The prefix cannot be escaped, and its place in the ROM is blank.
            Op::Write(PREFIX) => words.data(b' '),
            Op::Write(code) => words.data(code),
            Op::LoadGlyph { slot, rows } => {
                let [a, b, c, d, e, f, g, h] = rows.map(|row| row & 0x1F);
                let wait_ns = if *words.waits() == Self::TYPICAL {
                    200_000
                } else {
                    data_ns.max(LOAD_NS)
                };
                command(words, &[0x54, slot, a, b, c, d, e, f, g, h], wait_ns);
            }
            Op::Shift(Direction::Left) => command(words, &[0x55], data_ns),
            Op::Shift(Direction::Right) => command(words, &[0x56], data_ns),
            Op::Modes { modes, previous } => switch(modes, previous, words),
            Op::Contrast(contrast) => command(words, &[0x52, contrast], data_ns.max(500_000)),
            Op::Backlight(level) => command(words, &[0x53, level.saturating_add(1)], data_ns),
            Op::SeekGlyph(_) => {}
        }
    }
}

/// Lists a command's code and parameters behind the prefix. `wait_ns` follows the last byte.
pub(super) fn command(words: &mut Words<'_>, bytes: &[u8], wait_ns: u32) {
    if let Some((&last, before)) = bytes.split_last() {
        words.data(PREFIX);
        before.iter().for_each(|&byte| words.data(byte));
        words.push(Kind::Data, last, wait_ns);
    }
}

/// Completes whatever command the parser is in the middle of: nine bytes at the most.
fn start(cause: Start, words: &mut Words<'_>) {
    let data_ns = words.waits().data_ns;
    if cause == Start::Repair {
        // Spaces would show, and moves of a hidden cursor do not.
        return (0..5).for_each(|_| command(words, &[0x49], data_ns));
    }
    // A space is no command, no baud rate and a blank glyph row. The first may end any command,
    // and the others a glyph load.
    let first_ns = if cause == Start::Recovery {
        NewhavenSerial::POWER_ON_NS
    } else {
        STORE_NS
    };
    words.push(Kind::Data, b' ', first_ns);
    (0..9).for_each(|_| words.push(Kind::Data, b' ', data_ns.max(LOAD_NS)));
}

/// Each switch has an on command, and an off command after it.
fn switch(modes: Modes, previous: Option<Modes>, words: &mut Words<'_>) {
    let Waits {
        data_ns, clear_ns, ..
    } = *words.waits();
    let mut set = |is_set: fn(Modes) -> bool, on_code: u8, wait_ns| {
        if previous.map(is_set) != Some(is_set(modes)) {
            command(words, &[on_code + u8::from(!is_set(modes))], wait_ns);
        }
    };
    set(Modes::underline, 0x47, clear_ns);
    set(Modes::blink, 0x4B, data_ns);
    set(Modes::on, 0x41, data_ns);
}
