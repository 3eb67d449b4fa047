//! The ST7036, ST7032, AiP31068 and US2066.

use embedded_hal::{i2c::I2c, spi::SpiDevice};
use lcd_sim::{Board, Chip, GlyphCodes, Line, Model, Rule, Supply, Wiring};

use crate::rig::*;

const I2C: Wiring = Wiring::I2c { address: 0x3c };

/// EA's start-up for a 3.3 V DOG-M of two or three lines.
fn dogm(model: Model) -> Board {
    let board = powered(model.with_supply(Supply::V3_3), I2C);
    instructions(
        &board,
        &[0x39, 0x14 | u8::from(model.rows == 3), 0x55, 0x6e, 0x72],
    );
    us(&board, 200_000);
    instructions(&board, &[0x38, 0x0c, 0x01, 0x06]);
    board
}

const DOGM162: Model = Model::new(Chip::St7036, 16, 2);

#[test]
fn three_lines_start_at_00_10_and_20() {
    let board = dogm(Model::new(Chip::St7036, 16, 3));
    for (address, letter) in [(0x80, b"L"), (0x90, b"b"), (0xa0, b"c")] {
        instructions(&board, &[address]);
        data(&board, letter);
    }
    board.assert_rows(["L", "b", "c"]);
    assert_eq!(board.glass().contrast(), Some(18));
    instructions(&board, &[0x3a, 0x18, 0x3c]);
    board.assert_rows(["L", "", "b"]);
    assert_eq!(
        board.glass().cell(0, 1).shape(),
        [16, 16, 16, 16, 31, 31, 0, 0]
    );
}

#[test]
fn the_glass_is_blank_without_its_voltage_and_needs_time_to_get_it() {
    let board = powered(DOGM162, I2C);
    instructions(&board, &[0x38, 0x0c]);
    assert!(!board.glass().is_on());
    instructions(&board, &[0x39, 0x69, 0x0c]);
    assert!(board.glass().is_on());
    assert_broke(&board, Rule::StartUp, "200ms");
    instructions(&board, &[0x55]);
    assert_broke(&board, Rule::Command, "booster");
}

#[test]
fn with_a_contrast_pin_the_follower_matters_and_the_booster_does_not() {
    let board = powered(DOGM162.with_contrast_pin(), Wiring::Gpio8);
    initialise(&board);
    assert!(!board.glass().is_on());
    instructions(&board, &[0x39, 0x14, 0x70, 0x5e, 0x6a]);
    assert!(board.glass().is_on());
    assert_eq!(board.glass().contrast(), None);
    board.assert_no_violations();
}

#[test]
fn a_cgram_address_in_table_1_sets_the_contrast_instead() {
    let board = dogm(DOGM162);
    instructions(&board, &[0x39, 0x78]);
    assert_eq!(board.glass().contrast(), Some(24));
    assert!(!board.registers()[0].in_cgram);

    let normal = powered(Model::new(Chip::St7036Normal, 20, 2), I2C);
    instructions(&normal, &[0x39, 0x78]);
    assert!(normal.registers()[0].in_cgram);
}

#[test]
fn a_forbidden_mode_counts_only_when_it_is_used() {
    let board = dogm(DOGM162);
    instructions(&board, &[0x3f, 0x8f, 0x38]);
    board.assert_no_violations();
    instructions(&board, &[0x3c]);
    data(&board, b"a");
    assert_broke(&board, Rule::Command, "double height and two lines");
    instructions(&board, &[0x3a, 0x40]);
    assert_broke(&board, Rule::Command, "reserved in instruction table 2");

    let st7032 = dogm(Model::new(Chip::St7032, 16, 2));
    instructions(&st7032, &[0x3a, 0x18]);
    assert_broke(&st7032, Rule::Command, "table 2");
}

#[test]
fn the_opr_option_gives_low_codes_to_the_rom() {
    for (codes, custom) in [
        (GlyphCodes::EightTwice, [true, true, true]),
        (GlyphCodes::Eight, [true, true, false]),
        (GlyphCodes::Six, [true, false, false]),
        (GlyphCodes::None, [false, false, false]),
    ] {
        let board = dogm(DOGM162.with_glyph_codes(codes));
        data(&board, &[5, 6, 8]);
        assert_eq!(
            [0, 1, 2].map(|column| board.glass().cell(column, 0).is_custom()),
            custom
        );
    }
}

#[test]
fn control_bytes_mix_instructions_and_data() {
    let board = powered(Model::new(Chip::Aip31068, 16, 2), I2C);
    board
        .i2c()
        .write(0x3c, b"\x80\x28\x80\x0c\xc0a\x80\xc0\x40bc")
        .unwrap();
    board.assert_rows(["a", "bc"]);
    board.i2c().write(0x3c, b"x").unwrap();
    assert_broke(&board, Rule::Framing, "not a control byte");
    board.i2c().read(0x3c, &mut [0]).unwrap();
    assert_broke(&board, Rule::Read, "write-only");
    board.set_bus_hz(400_000);
    board.i2c().write(0x3c, b"\x40de").unwrap();
    assert_broke(&board, Rule::Busy, "data 0x64");
}

#[test]
fn an_st7036_on_spi_has_no_fifo_and_a_clock_limit() {
    let board = powered(Model::new(Chip::St7036Normal, 20, 2), Wiring::Spi);
    board.set_bus_hz(250_000);
    board.spi().write(&[0x38, 0x0c]).unwrap();
    set(&board, Line::Rs, true);
    board.spi().write(b"ok").unwrap();
    board.assert_rows(["ok"]);
    board.set_bus_hz(1_000_000);
    board.spi().write(b"!").unwrap();
    assert_broke(&board, Rule::Busy, "too early");
    us(&board, 100);
    board.set_bus_hz(8_000_000);
    board.spi().write(b"!").unwrap();
    assert_broke(&board, Rule::Clock, "above the module's limit");
}

#[test]
fn a_us2066_keeps_its_instruction_sets_apart() {
    let board = powered(Model::new(Chip::Us2066, 20, 4), I2C);
    instructions(&board, &[0x2a, 0x71]);
    data(&board, &[0x5c]);
    instructions(&board, &[0x09, 0x06, 0x79, 0x81, 0x01, 0x78, 0x28, 0x0c]);
    for (address, letter) in [(0x80, b"a"), (0xa0, b"b"), (0xc0, b"c"), (0xe0, b"d")] {
        instructions(&board, &[address]);
        data(&board, letter);
    }
    board.assert_rows(["a", "b", "c", "d"]);
    assert_eq!(board.glass().contrast(), Some(1));
    instructions(&board, &[0x29, 0x40]);
    assert_broke(&board, Rule::Command, "RE and IS");
}

#[test]
fn a_us2066_on_spi_takes_mirrored_nibbles() {
    let board = powered(Model::new(Chip::Us2066, 16, 2), Wiring::Spi);
    for frame in [[0xf8, 0x30, 0x00], [0xfa, 0x80, 0x20]] {
        board.spi().write(&frame).unwrap();
        us(&board, 1000);
    }
    board.assert_rows(["A"]);
    board.spi().write(&[0x40, 0x41, 0x42]).unwrap();
    assert_broke(&board, Rule::Framing, "start byte");
}

#[test]
fn a_us2066s_rom_a_is_not_ascii() {
    let board = powered(Model::new(Chip::Us2066, 16, 2), I2C);
    instructions(&board, &[0x28, 0x0c]);
    data(&board, b"$@[\\]^_`{|}~\x7fAz");
    instructions(&board, &[0xc0]);
    data(
        &board,
        b"\xa2\xa0\xfa\xfb\xfc\x1d\xc4\xfd\xfe\xff\xce\xd6\x80",
    );
    board.assert_rows(["¤¡ÄÖÑÜ§¿äöñüàAz", "$@[\\]^_{¦}~█\u{fffd}"]);
    let drawn = |column| board.glass().cell(column, 1).shape().map(u8::count_ones);
    assert_eq!(
        drawn(6)
            .iter()
            .filter(|&&dots| dots > 0)
            .collect::<Vec<_>>(),
        [&5]
    );
}
