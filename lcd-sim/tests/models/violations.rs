//! Each rule of the parallel port, at its limit and just past it.

use std::time::Duration;

use embedded_hal::digital::InputPin;
use lcd_sim::{Board, Chip, Line, Model, Rule, Speed, Wiring};

use crate::rig::*;

/// `steps` is right with a wait of `least` ns and breaks `rule` with 1 ns less.
#[track_caller]
fn limit(model: Model, least: u64, rule: Rule, words: &str, steps: impl Fn(&Board, u64)) {
    let board = started(model, Wiring::Gpio8);
    steps(&board, least);
    board.assert_no_violations();
    let board = started(model, Wiring::Gpio8);
    steps(&board, least - 1);
    assert_broke(&board, rule, words);
}

fn strobe(board: &Board, high_ns: u64) {
    set(board, Line::E, true);
    ns(board, high_ns);
    set(board, Line::E, false);
}

#[test]
fn setup_times() {
    limit(
        HD_16X2,
        60,
        Rule::Setup,
        "RS and R/W before E rose",
        |board, wait| {
            set(board, Line::Rs, true);
            ns(board, wait);
            strobe(board, 500);
        },
    );
    limit(
        HD_16X2,
        195,
        Rule::Setup,
        "data before E fell",
        |board, wait| {
            set(board, Line::E, true);
            ns(board, 500);
            set_data(board, 0x80);
            ns(board, wait);
            set(board, Line::E, false);
        },
    );
}

#[test]
fn hold_times() {
    let st7036 = Model::new(Chip::St7036Normal, 20, 2);
    for (model, line, least) in [
        (HD_16X2, Line::Rs, 20),
        (HD_16X2, Line::Data(7), 10),
        (st7036, Line::Data(7), 40),
    ] {
        limit(model, least, Rule::Hold, "after E fell", |board, wait| {
            strobe(board, 500);
            ns(board, wait);
            set(board, line, true);
        });
    }
    let board = started(HD_16X2, Wiring::Gpio8);
    set(&board, Line::E, true);
    set(&board, Line::Rs, true);
    assert_broke(&board, Rule::Hold, "while E was high");
}

#[test]
fn pulse_width_and_cycle() {
    limit(
        HD_16X2,
        460,
        Rule::Pulse,
        "high time of E was 459ns",
        strobe,
    );
    limit(
        HD_16X2,
        700,
        Rule::Pulse,
        "cycle time of E",
        |board, wait| {
            strobe(board, 500);
            ns(board, wait);
            set(board, Line::E, true);
        },
    );
}

#[test]
fn execution_times_follow_the_speed() {
    let st7066u = Model::new(Chip::St7066u, 20, 4);
    let st7036 = Model::new(Chip::St7036Normal, 20, 2);
    let usual = Duration::from_micros(50);
    let old = Speed::Custom {
        instruction: usual,
        data: usual,
        clear: Duration::from_millis(3),
    };
    for (model, rs, value, least) in [
        (st7066u, true, b'a', 61_100),
        (st7066u, false, 0x01, 2_170_000),
        (st7066u.with_speed(Speed::Typical), false, 0x0c, 39_000),
        (st7066u.with_speed(Speed::Typical), true, b'a', 43_000),
        (st7066u.with_speed(old), false, 0x01, 3_000_000),
        (st7036, false, 0x02, 1_170_000),
        (st7036.with_speed(Speed::Typical), true, b'a', 18_500),
    ] {
        limit(model, least, Rule::Busy, "1ns too early", |board, wait| {
            pulse(board, rs, value);
            ns(board, wait - 3000);
            pulse(board, true, b'b');
        });
    }
}

#[test]
fn a_premature_write_is_lost_and_reported_with_its_time() {
    let board = Board::new(HD_16X2, Wiring::Gpio8);
    us(&board, 998);
    pulse(&board, false, 0x0c);
    assert!(!board.glass().is_on());
    assert_eq!(
        board.take_violations()[0].to_string(),
        "at 1ms: an access came 39ms too early and was lost: the module was still starting after power-on"
    );
}

#[test]
fn the_first_function_set_needs_its_long_wait() {
    let board = powered(HD_16X2, Wiring::Gpio4);
    pulse(&board, false, 0x30);
    us(&board, 4000);
    pulse(&board, false, 0x30);
    assert_broke(&board, Rule::StartUp, "4.1ms");
}

#[test]
fn reads() {
    limit(HD_16X2, 360, Rule::Read, "sampling", |board, wait| {
        set_data(board, 0xff);
        set(board, Line::Rw, true);
        us(board, 1);
        set(board, Line::E, true);
        ns(board, wait);
        board.pin(Line::Data(7)).is_high().unwrap();
    });
    let board = started(HD_16X2, Wiring::Gpio8);
    data(&board, b"a");
    read_pulse(&board, true);
    assert_broke(&board, Rule::Read, "before an address was set");
    set_data(&board, 0);
    set(&board, Line::Rw, true);
    us(&board, 1);
    set(&board, Line::E, true);
    assert_broke(&board, Rule::Read, "still drove data pins low");
}

#[test]
fn a_poll_between_two_nibbles() {
    let board = started(HD_16X2, Wiring::Gpio4);
    pulse(&board, true, 0x40);
    read_pulse(&board, false);
    assert_broke(&board, Rule::Framing, "between the two nibbles");
}

#[test]
fn an_address_that_does_not_exist() {
    let board = started(HD_16X2, Wiring::Gpio8);
    instructions(&board, &[0x80 | 0x28]);
    board.assert_no_violations();
    data(&board, b"a");
    assert_broke(&board, Rule::Address, "0x28");
}

#[test]
fn reset_needs_its_pulse_and_its_wait() {
    let model = Model::new(Chip::St7036Normal, 20, 2);
    let reset = |board: &Board, low_ns| {
        set(board, Line::Reset, false);
        ns(board, low_ns);
        set(board, Line::Reset, true);
        assert!(!board.glass().is_on());
    };
    limit(model, 100_000, Rule::Pulse, "reset pulse", reset);
    limit(
        model,
        40_000_000,
        Rule::PowerOn,
        "after a reset",
        |board, wait| {
            reset(board, 100_000);
            ns(board, wait - 2000);
            pulse(board, false, 0x38);
        },
    );
}

#[test]
#[should_panic(expected = "datasheet violations (1)")]
fn right_rows_do_not_hide_a_violation() {
    let board = started(HD_16X2, Wiring::Gpio8);
    strobe(&board, 1);
    board.assert_rows([""]);
}
