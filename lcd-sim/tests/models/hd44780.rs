//! Addressing, shifting, glyphs and reads.

use lcd_sim::{Board, Byte, Chip, Line, Log, Model, Rom, Wiring};

use crate::rig::*;

fn hd44780(columns: u8, rows: u8) -> Board {
    started(Model::new(Chip::Hd44780, columns, rows), Wiring::Gpio8)
}

#[test]
fn both_widths_execute_the_same_bytes() {
    for wiring in [Wiring::Gpio4, Wiring::Gpio8] {
        let board = started(HD_16X2, wiring);
        board.record(Log::Operations);
        instructions(&board, &[0xc1]);
        data(&board, b"Hi");
        board.assert_rows(["", " Hi"]);
        let bytes: Vec<_> = board
            .take_operations()
            .iter()
            .map(|operation| operation.byte)
            .collect();
        assert_eq!(
            bytes,
            [Byte::Instruction(0xc1), Byte::Data(b'H'), Byte::Data(b'i')]
        );
    }
}

#[test]
fn text_runs_through_rows_0_2_1_3_and_back() {
    let board = hd44780(20, 4);
    for letter in *b"abcd" {
        data(&board, &[letter; 20]);
    }
    data(&board, b"e");
    board.assert_rows([
        format!("e{}", "a".repeat(19)),
        "c".repeat(20),
        "b".repeat(20),
        "d".repeat(20),
    ]);
}

#[test]
fn rows_start_where_the_geometry_says() {
    let board = hd44780(16, 4);
    for (address, letter) in [(0x00, b"a"), (0x40, b"b"), (0x10, b"c"), (0x50, b"d")] {
        instructions(&board, &[0x80 | address]);
        data(&board, letter);
    }
    board.assert_rows(["a", "b", "c", "d"]);

    let split = started(
        Model::new(Chip::Hd44780, 16, 1).with_split_row(),
        Wiring::Gpio8,
    );
    data(&split, b"012345678");
    instructions(&split, &[0xc1]);
    data(&split, b"x");
    split.assert_rows(["01234567 x"]);
}

#[test]
fn each_half_of_a_40x4_has_its_own_enable() {
    let board = hd44780(40, 4);
    for (rs, value) in [(false, 0x38), (false, 0x0e), (true, b'2')] {
        pulse_on(&board, Line::E2, rs, value);
        us(&board, 5000);
    }
    data(&board, b"0");
    board.assert_rows(["0", "", "2", ""]);
    let cursors: Vec<_> = board
        .glass()
        .cursors()
        .iter()
        .map(|c| (c.column, c.row))
        .collect();
    assert_eq!(cursors, [(1, 2)]);
}

#[test]
fn decrementing_wraps_between_the_lines() {
    let board = hd44780(40, 2);
    instructions(&board, &[0x04, 0xc0]);
    data(&board, b"ab");
    assert_eq!(board.glass().cell(39, 0).character(), 'b');
    instructions(&board, &[0x80, 0x10]);
    assert_eq!(board.registers()[0].address, 0x67);
    instructions(&board, &[0x01]);
    assert!(board.registers()[0].increment, "Clear forces increment");
}

#[test]
fn the_shift_turns_each_line_as_a_ring() {
    let board = hd44780(20, 4);
    data(&board, b"ab");
    instructions(&board, &[0x18]);
    board.assert_rows(["b", "", &format!("{:>20}", "a"), ""]);
    instructions(&board, &[0x1c, 0x1c]);
    board.assert_rows([" ab"]);
    instructions(&board, &[0x02, 0x82, 0x07]);
    data(&board, b"c");
    board.assert_rows(["bc", "", &format!("{:>20}", "a"), ""]);
}

#[test]
fn a_glyph_changes_under_every_cell_that_shows_it() {
    let board = hd44780(16, 2);
    data(&board, &[1, 9]);
    instructions(&board, &[0x48]);
    data(&board, &[0xff; 8]);
    board.assert_rows(["██"]);
    board.record(Log::History);
    instructions(&board, &[0x48]);
    data(&board, &[0x18; 8]);
    board.assert_rows(["▍▍"]);
    assert_eq!(board.take_history().len(), 8);
}

#[test]
fn roms_have_their_own_characters_and_pixels() {
    for (rom, codes) in [
        (Rom::A00, b"\xf5\xdfA"),
        (Rom::A02, b"\xfc\xb0A"),
        (Rom::St7036, b"\x81\xf2A"),
    ] {
        let board = started(HD_16X2.with_rom(rom), Wiring::Gpio8);
        data(&board, codes);
        assert_eq!(board.glass().rows()[0].trim_end(), "ü°A");
    }
    let board = hd44780(16, 2);
    data(&board, b"L");
    instructions(&board, &[0x80, 0x0f]);
    assert_eq!(
        board.glass().pixels(0, 0, false),
        [16, 16, 16, 16, 16, 16, 31, 31]
    );
    assert_eq!(board.glass().pixels(0, 0, true), [31; 8]);
    instructions(&board, &[0x08]);
    board.assert_rows([""]);
}

#[test]
fn the_busy_flag_and_data_can_be_read_in_two_nibbles() {
    let board = started(HD_16X2, Wiring::Gpio4);
    let read = |rs| read_pulse(&board, rs) & 0xf0 | read_pulse(&board, rs) >> 4;
    data(&board, b"xyz");
    pulse(&board, false, 0x80);
    pulse(&board, false, 0x20);
    assert_eq!(read(false), 0x82);
    us(&board, 60);
    assert_eq!(read(false), 0x02);
    assert_eq!(read(true), b'z');
    board.assert_no_violations();
    board.unplug();
    assert_eq!(read(false), 0xff);
}

#[test]
#[should_panic(expected = "row 0 |Hello           | |Hallo           |\n        ^\n")]
fn a_failed_assertion_marks_the_cell() {
    let board = hd44780(16, 2);
    data(&board, b"Hello");
    board.assert_rows(["Hallo"]);
}

#[test]
fn expected_text_beyond_the_glass_does_not_match() {
    let glass = hd44780(8, 2).glass();
    assert!(glass.shows(["", ""]));
    assert!(!glass.shows(["        x"]));
    assert!(!glass.shows(["", "", "x"]));
}
