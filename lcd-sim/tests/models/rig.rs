//! Slow and careful ways to talk to a board, which a test then hurries in one place.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use lcd_sim::{Board, Chip, Line, Model, Rule, Wiring};

pub const HD_16X2: Model = Model::new(Chip::Hd44780, 16, 2);

pub fn ns(board: &Board, ns: u64) {
    board.advance(Duration::from_nanos(ns));
}

pub fn us(board: &Board, us: u64) {
    board.advance(Duration::from_micros(us));
}

/// A board whose power-on wait has passed.
pub fn powered(model: Model, wiring: Wiring) -> Board {
    let board = Board::new(model, wiring);
    us(&board, 100_000);
    board
}

pub fn set(board: &Board, line: Line, high: bool) {
    board.pin(line).set_state(high.into()).unwrap();
}

pub fn set_data(board: &Board, value: u8) {
    (0..8).for_each(|bit| set(board, Line::Data(bit), value >> bit & 1 == 1));
}

/// Ends 1 us after E fell; the next one falls 3 us after this one.
pub fn pulse_on(board: &Board, e: Line, rs: bool, value: u8) {
    set(board, Line::Rs, rs);
    set_data(board, value);
    for level in [true, false] {
        us(board, 1);
        set(board, e, level);
    }
    us(board, 1);
}

pub fn pulse(board: &Board, rs: bool, value: u8) {
    pulse_on(board, Line::E, rs, value);
}

pub fn read_pulse(board: &Board, rs: bool) -> u8 {
    set_data(board, 0xff);
    set(board, Line::Rs, rs);
    set(board, Line::Rw, true);
    us(board, 1);
    set(board, Line::E, true);
    us(board, 1);
    let bits = (0..8).map(|bit| u8::from(board.pin(Line::Data(bit)).is_high().unwrap()) << bit);
    let value = bits.sum();
    set(board, Line::E, false);
    us(board, 1);
    set(board, Line::Rw, false);
    value
}

fn send(board: &Board, rs: bool, bytes: &[u8]) {
    for &byte in bytes {
        match board.wiring() {
            Wiring::I2c { address } => board
                .i2c()
                .write(address, &[u8::from(rs) << 6, byte])
                .unwrap(),
            Wiring::Gpio4 => [byte, byte << 4]
                .into_iter()
                .for_each(|half| pulse(board, rs, half)),
            _ => pulse(board, rs, byte),
        }
        us(board, 5000);
    }
}

pub fn instructions(board: &Board, codes: &[u8]) {
    send(board, false, codes);
}

pub fn data(board: &Board, bytes: &[u8]) {
    send(board, true, bytes);
}

/// The datasheet's initialisation by instruction, for two lines with the display on.
pub fn initialise(board: &Board) {
    let four_bit = board.wiring() == Wiring::Gpio4;
    for value in [0x30, 0x30, 0x30, 0x20]
        .into_iter()
        .take(3 + usize::from(four_bit))
    {
        pulse(board, false, value);
        us(board, 5000);
    }
    instructions(
        board,
        &[if four_bit { 0x28 } else { 0x38 }, 0x08, 0x01, 0x06, 0x0c],
    );
}

pub fn started(model: Model, wiring: Wiring) -> Board {
    let board = powered(model, wiring);
    initialise(&board);
    board.assert_no_violations();
    board
}

/// Checks that exactly this rule was broken, and that the first report has these words.
#[track_caller]
pub fn assert_broke(board: &Board, rule: Rule, words: &str) {
    let violations = board.take_violations();
    assert!(!violations.is_empty(), "nothing was reported");
    assert!(
        violations.iter().all(|violation| violation.rule == rule),
        "{violations:#?}"
    );
    assert!(violations[0].message.contains(words), "{}", violations[0]);
}
