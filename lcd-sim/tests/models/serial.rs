//! The PIC16F690 front end, and the UART.

use std::time::Duration;

use embedded_hal::{i2c::I2c, spi::SpiDevice};
use embedded_io::Write;
use lcd_sim::{Board, BusError, Chip, Fault, Log, Model, Rule, Speed, Wiring};

use crate::rig::*;

const D3Z: Model = Model::new(Chip::Pic16f690, 20, 4);

fn send(board: &Board, bytes: &[u8]) {
    for byte in bytes {
        board.uart().write_all(&[*byte]).unwrap();
        us(board, 12_000);
    }
}

#[test]
fn cursor_and_editing_commands() {
    let board = powered(D3Z, Wiring::Uart);
    send(
        &board,
        b"abc\xfe\x4e\xfe\x45\x14d\xfe\x4ae\xfe\x49\xfe\x47\xfe\x4b",
    );
    board.assert_rows(["ab", "", "d e"]);
    let cursor = board.glass().cursors()[0];
    assert_eq!(
        (cursor.column, cursor.row, cursor.underline, cursor.blink),
        (2, 2, true, true)
    );
    send(&board, b"\xfe\x48\xfe\x4c\xfe\x56\xfe\x56\xfe\x55");
    board.assert_rows([" ab", "", " d e"]);
    assert!(board.glass().cursors().is_empty());
    send(&board, b"\xfe\x46x\xfe\x42");
    board.assert_rows([""]);
    send(&board, b"\xfe\x41");
    board.assert_rows(["xb", "", "d e"]);
    send(&board, b"\xfe\x51\xfe\x52\x0a\xfe\x53\x01");
    board.assert_rows([""]);
    assert_eq!(
        (board.glass().contrast(), board.glass().backlight()),
        (Some(10), 0)
    );
}

#[test]
fn a_glyph_load_must_be_followed_by_set_cursor() {
    let load = b"\xfe\x54\x02\x1c\x1c\x1c\x1c\x1c\x1c\x1c\x1c";
    let board = powered(D3Z, Wiring::Uart);
    send(&board, load);
    send(&board, b"a");
    assert_broke(&board, Rule::Address, "without Set Cursor");
    send(&board, b"\xfe\x45\x00\x02\x02");
    board.assert_rows(["▋▋"]);

    let literal = powered(D3Z.with_cursor_before_each_glyph(), Wiring::Uart);
    send(&literal, b"\xfe\x45\x00\x02\x02");
    assert_broke(&literal, Rule::Command, "did not follow Set Cursor");
}

#[test]
fn unknown_commands_and_parameters() {
    let board = powered(D3Z, Wiring::Uart);
    for command in [
        &b"\xfe\x43"[..],
        b"\xfe\x52\x33",
        b"\xfe\x53\x00",
        b"\xfe\x45\x68",
        b"\xfe\x62\x51",
    ] {
        send(&board, command);
        assert_broke(&board, Rule::Command, "command");
    }
}

#[test]
fn the_baud_rate_is_stored() {
    let board = powered(D3Z, Wiring::Uart);
    send(&board, b"\xfe\x61\x08");
    board.inject(Fault::PowerCycle);
    us(&board, 100_000);
    send(&board, b"a");
    assert_broke(&board, Rule::Clock, "listens at 115200");
    board.set_bus_hz(115_200);
    send(&board, b"\xfe\x71");
    board.assert_rows(["Baud 115200"]);
    board.uart().write_all(b"ab").unwrap();
    board.uart().flush().unwrap();
    assert_broke(&board, Rule::Busy, "too early");
}

#[test]
fn the_address_is_stored_in_its_8_bit_form() {
    let board = powered(D3Z, Wiring::I2c { address: 0x28 });
    board.i2c().write(0x28, b"\xfe\x62\x52").unwrap();
    us(&board, 3000);
    assert_eq!(
        board.i2c().write(0x28, b"a"),
        Err(BusError::NoAcknowledge(0x28))
    );
    board.i2c().write(0x29, b"\xfe\x72").unwrap();
    board.assert_rows(["I2C address 0x52"]);
    assert_eq!(board.serial_settings().unwrap().stores, 1);
}

#[test]
fn above_50_khz_bytes_are_acknowledged_and_lost() {
    let board = powered(D3Z, Wiring::I2c { address: 0x28 });
    board.set_bus_hz(75_000);
    board.i2c().write(0x28, b"abcdefgh").unwrap();
    assert_broke(&board, Rule::Clock, "50000 Hz");
    assert!(board.glass().rows()[0].trim_end().len() < 8);
}

#[test]
fn clear_takes_longer_than_the_table_says_on_a_slow_module() {
    for (speed, enough) in [(Speed::Typical, true), (Speed::Slowest, false)] {
        let board = powered(D3Z.with_speed(speed), Wiring::Spi);
        for (byte, wait) in [(0xfe, 20), (0x51, 1420), (b'a', 0)] {
            board.spi().write(&[byte]).unwrap();
            us(&board, wait);
        }
        assert_eq!(board.take_violations().is_empty(), enough);
    }
}

#[test]
fn the_uart_blocks_only_when_its_fifo_is_full() {
    let board = powered(D3Z, Wiring::Uart);
    board.record(Log::Trace);
    let mut uart = board.uart();
    assert_eq!(uart.write(&[b'a'; 20]), Ok(16));
    assert_eq!(board.now(), Duration::from_millis(100));
    board.assert_rows([""]);
    assert_eq!(uart.write(b"bb"), Ok(1));
    board.assert_rows(["a"]);
    uart.flush().unwrap();
    board.assert_rows(["aaaaaaaaaaaaaaaab"]);
    assert!(board.take_trace().ends_with("116666667 uart 62\n"));
}
