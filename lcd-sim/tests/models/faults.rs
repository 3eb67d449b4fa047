//! Injected faults, the clock and the async parts.

use std::time::Duration;

use embedded_hal::{digital::OutputPin, i2c::I2c, pwm::SetDutyCycle};
use embedded_io::Write;
use lcd_sim::{Board, BusError, Byte, Chip, Fault, Line, Model, Wiring, drop_after};

use crate::rig::*;

fn serial(wiring: Wiring) -> Board {
    powered(Model::new(Chip::Pic16f690, 16, 2), wiring)
}

const I2C: Wiring = Wiring::I2c { address: 0x28 };

#[test]
fn the_chosen_operation_fails_after_part_of_it_arrived() {
    let board = serial(I2C);
    board.fail_operation(1, 2);
    let results = [b"abc", b"def", b"ghi"].map(|bytes| board.i2c().write(0x28, bytes));
    assert_eq!(results, [Ok(()), Err(BusError::Injected), Ok(())]);
    board.assert_rows(["abcdeghi"]);
    assert_eq!(
        (board.counters().operations, board.counters().bytes),
        (3, 8)
    );
}

#[test]
fn a_failed_pin_changes_only_if_asked() {
    for (arrived, backlight) in [(0, 0), (1, 255)] {
        let board = powered(HD_16X2, Wiring::Gpio4);
        board.fail_operation(0, arrived);
        assert_eq!(
            board.pin(Line::Backlight).set_high(),
            Err(BusError::Injected)
        );
        assert_eq!(board.glass().backlight(), backlight);
    }
}

#[test]
fn pwm_dims_the_backlight() {
    let board = powered(HD_16X2, Wiring::Gpio4);
    board.pwm().set_duty_cycle_percent(20).unwrap();
    assert_eq!(board.glass().backlight(), 51);
}

#[test]
fn an_unplugged_module_comes_back_reset() {
    let board = serial(I2C);
    board.i2c().write(0x28, b"old").unwrap();
    board.unplug();
    assert_eq!(
        board.i2c().write(0x28, b"x"),
        Err(BusError::NoAcknowledge(0x28))
    );
    board.replug();
    board.i2c().write(0x28, b"lost").unwrap();
    us(&board, 100_000);
    board.i2c().write(0x28, b"n").unwrap();
    board.assert_rows(["n"]);
}

#[test]
fn a_stray_strobe_swaps_the_nibbles() {
    let board = started(HD_16X2, Wiring::Gpio4);
    board.stray(Byte::Data(0x40));
    pulse(&board, true, 0x50);
    board.assert_rows(["E"]);
}

#[test]
fn every_fault_spoils_the_picture_and_a_seed_repeats_it() {
    for &fault in Fault::ALL {
        let spoiled = |inject| {
            let board = started(HD_16X2, Wiring::Gpio4);
            board.seed(7);
            data(&board, b"text\0");
            if inject {
                board.inject(fault);
            }
            data(&board, b"more");
            board.glass()
        };
        assert_ne!(spoiled(true), spoiled(false), "{fault:?}");
        assert_eq!(spoiled(true), spoiled(true), "{fault:?}");
    }
}

#[test]
fn the_datasheet_start_up_recovers_from_every_warm_state() {
    let states = Board::new(HD_16X2, Wiring::Gpio4).warm_states();
    assert_eq!(states.len(), 35);
    for state in states {
        let board = Board::new(HD_16X2, Wiring::Gpio4);
        board.warm_restart(&state);
        assert!(!board.glass().shows([""]));
        us(&board, 2200);
        initialise(&board);
        data(&board, b"ok");
        board.assert_rows(["ok"]);
    }
}

#[test]
fn spaces_finish_every_truncated_command() {
    for state in serial(Wiring::Uart).warm_states() {
        let board = serial(Wiring::Uart);
        board.warm_restart(&state);
        us(&board, 2200);
        for bytes in [&b"          \xfe\x51"[..], b"ok"] {
            board.uart().write_all(bytes).unwrap();
            us(&board, 20_000);
        }
        board.assert_rows(["ok"]);
        assert_eq!(board.serial_settings().unwrap().stores, 0);
    }
}

#[test]
fn stalls_come_before_about_one_operation_in_ten() {
    let board = Board::new(HD_16X2, Wiring::Gpio4);
    board.set_stalls(Duration::from_micros(300));
    let stall = |_| {
        let before = board.now();
        set(&board, Line::Rs, false);
        board.now() - before
    };
    let stalls: Vec<_> = (0..1000)
        .map(stall)
        .filter(|time| !time.is_zero())
        .collect();
    assert!((70..130).contains(&stalls.len()));
    assert!(
        stalls
            .iter()
            .all(|&time| time <= Duration::from_micros(300))
    );
}

#[test]
fn the_counter_is_coarse_and_wraps() {
    let board = Board::new(HD_16X2, Wiring::Gpio4);
    let clock = board
        .clock()
        .with_tick_us(1000)
        .with_start_us(u32::MAX - 499);
    us(&board, 999);
    assert_eq!(clock.counter_us(), u32::MAX - 499);
    us(&board, 1);
    assert_eq!(clock.counter_us(), 500);
}

#[test]
fn a_future_can_be_dropped_before_or_after_its_transfer() {
    for (polls, finished, text) in [(1, false, ""), (2, false, "a"), (3, true, "a")] {
        let board = serial(I2C);
        let mut i2c = board.i2c();
        let write = embedded_hal_async::i2c::I2c::write(&mut i2c, 0x28, b"a");
        assert_eq!(drop_after(polls, write).is_some(), finished);
        board.assert_rows([text]);
    }
}

#[test]
fn a_second_device_shares_the_i2c_bus() {
    let board = serial(I2C);
    board.add_i2c_memory(0x50);
    let mut stored = [0; 2];
    board.i2c().write(0x50, &[7, 1, 2]).unwrap();
    board.i2c().write_read(0x50, &[7], &mut stored).unwrap();
    assert_eq!(stored, [1, 2]);
    board.assert_rows([""]);
}
