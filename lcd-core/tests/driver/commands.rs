//! Each entry of the datasheets' command tables: its bytes, and that its wait is kept.

use lcd_core::bus::{Baud, Gpio, I2cAddress, SerialI2c, SerialUart};
use lcd_core::controller::Direction::{Left, Right};
use lcd_core::controller::{Instruction, Modes, SerialCommand};
use lcd_core::frame::CursorStyle;
use lcd_core::module::{Nhd0420d3z, Nhd0420h1z, NhdC0220ba};
use lcd_core::{Error, Hertz, Lcd, Micros, Millis, Parameter, Refused};
use lcd_sim::{Board, Line, Log, block_on, connect, drop_after};

use crate::rig::{Rig, SECOND, executed, listing};

fn sent(board: &Board) -> String {
    listing(&executed(board))
}

const INSTRUCTIONS: [(Instruction, &str); 16] = [
    (Instruction::Clear, "01"),
    (Instruction::Home, "02"),
    (
        Instruction::EntryMode {
            cursor: Left,
            shift: true,
        },
        "05",
    ),
    (
        Instruction::EntryMode {
            cursor: Right,
            shift: false,
        },
        "06",
    ),
    (
        Instruction::DisplayControl(Modes::new(false, false, true)),
        "09",
    ),
    (
        Instruction::DisplayControl(Modes::new(true, true, false)),
        "0e",
    ),
    (Instruction::MoveCursor(Right), "14"),
    (Instruction::MoveCursor(Left), "10"),
    (Instruction::Shift(Left), "18"),
    (Instruction::Shift(Right), "1c"),
    (
        Instruction::FunctionSet {
            two_lines: false,
            tall: false,
        },
        "20",
    ),
    (
        Instruction::FunctionSet {
            two_lines: true,
            tall: false,
        },
        "28",
    ),
    (Instruction::SetCgramAddress(0x3F), "7f"),
    (Instruction::Write(0x15), "'15'"),
    (Instruction::SetDdramAddress(0x41), "c1"),
    (Instruction::Write(b'x'), "'x'"),
];

#[test]
fn the_parallel_instruction_tables() {
    macro_rules! check {
        ($module:expr) => {
            let (mut lcd, board) = connect($module);
            lcd.canvas().text(0, 0, &"frame");
            lcd.flush().unwrap();
            board.record(Log::Operations);
            for (instruction, bytes) in INSTRUCTIONS {
                lcd.send(instruction).unwrap();
                assert_eq!(sent(&board), bytes, "{instruction:?}");
            }
            lcd.flush().unwrap();
            board.assert_rows(["", " x"]);
            lcd.canvas().text(0, 1, &"again");
            lcd.flush().unwrap();
            board.assert_rows(["frame", "again"]);
        };
    }
    check!(Nhd0420h1z);
    check!(NhdC0220ba);
}

#[test]
fn the_two_reads() {
    let board = Rig::named("nhd-0420h1z", "gpio4").board;
    let bus = Gpio::new(
        board.pin(Line::Rs),
        board.pin(Line::E),
        board.data_pins::<4>(),
    );
    let mut lcd = Lcd::new(Nhd0420h1z, bus.with_rw(board.pin(Line::Rw)), board.clock());
    lcd.canvas().text(2, 1, &"Hi");
    assert_eq!(lcd.read_status(), Ok(0x44));
    lcd.send(Instruction::SetDdramAddress(0x42)).unwrap();
    assert_eq!([lcd.read_data(), lcd.read_data()], [Ok(b'H'), Ok(b'i')]);
    lcd.canvas().text(4, 1, &"!");
    lcd.flush().unwrap();
    board.assert_rows(["", "  Hi!"]);
}

#[test]
fn start_up_sequences() {
    let start =
        |module, bus| listing(&Rig::named(module, bus).executed(|rig| rig.lcd.flush().unwrap()));
    assert_eq!(start("nhd-0420h1z", "gpio8"), "38 38 38 38 08 06 01 0c");
    // DB0 to DB3 float high while the chip still reads them.
    assert_eq!(start("nhd-0420h1z", "gpio4"), "3f 3f 3f 2f 28 08 06 01 0c");
    assert_eq!(
        start("nhd-c0220ba", "spi"),
        "38 38 38 38 39 14 70 5e 6a 38 08 06 01 0c"
    );
    assert_eq!(
        start("nhd-c0220ba-normal", "spi"),
        "38 38 38 38 08 06 01 0c"
    );
    assert_eq!(
        start("dogm163-5v", "spi"),
        "38 38 38 38 39 1d 7c 50 6c 38 08 06 01 39 7c 50 38 0c"
    );
    assert_eq!(
        start("dogm081-3v3", "spi"),
        "30 30 30 30 31 14 7c 55 6d 30 08 06 01 31 7c 55 30 0c"
    );
    let filler = "20 ".repeat(10);
    assert_eq!(
        start("nhd-0420d3z", "i2c"),
        format!("{filler}fe 51 fe 52 28 fe 53 08 fe 48 fe 4c fe 41")
    );
    assert_eq!(
        start("nhd-0216k3z", "spi"),
        format!("{filler}fe 51 fe 52 28 fe 48 fe 4c fe 41")
    );
}

#[test]
fn the_serial_command_table() {
    let glyph = SerialCommand::LoadGlyph {
        slot: 7,
        rows: [4, 0, 4, 8, 16, 17, 14, 0xFE],
    };
    let table = [
        (SerialCommand::Write(b'x'), "78"),
        (SerialCommand::Write(0xFE), "20"),
        (SerialCommand::Display(false), "fe 42"),
        (SerialCommand::Display(true), "fe 41"),
        (SerialCommand::SetCursor(0x67), "fe 45 67"),
        (SerialCommand::Home, "fe 46"),
        (SerialCommand::Underline(true), "fe 47"),
        (SerialCommand::Underline(false), "fe 48"),
        (SerialCommand::MoveCursor(Left), "fe 49"),
        (SerialCommand::MoveCursor(Right), "fe 4a"),
        (SerialCommand::Blink(true), "fe 4b"),
        (SerialCommand::Blink(false), "fe 4c"),
        (SerialCommand::Backspace, "fe 4e"),
        (SerialCommand::Clear, "fe 51"),
        (glyph, "fe 54 07 04 00 04 08 10 11 0e 1e fe 45 00"),
        (SerialCommand::Shift(Left), "fe 55"),
        (SerialCommand::Shift(Right), "fe 56"),
        (SerialCommand::ShowVersion, "fe 70"),
        (SerialCommand::ShowBaud, "fe 71"),
        (SerialCommand::ShowAddress, "fe 72"),
        (SerialCommand::Home, "fe 46"),
    ];
    // The fastest port, where the wire hides no wait.
    let (mut lcd, board) = connect(Nhd0420d3z);
    lcd.store_baud(Baud::B115200, |_| board.set_bus_hz(115_200))
        .unwrap();
    lcd.flush().unwrap();
    board.record(Log::Operations);
    for (command, bytes) in table {
        lcd.send(command).unwrap();
        assert_eq!(sent(&board), bytes, "{command:?}");
        block_on(lcd.send_async(command)).unwrap();
        assert_eq!(sent(&board), bytes, "{command:?}");
    }
    board.assert_no_violations();
}

#[test]
fn wanted_state_is_diffed_like_text() {
    let mut rig = Rig::named("nhd-0420d3z", "spi");
    rig.show_rows(&[]);
    let mut after = |change: fn(&mut Rig)| {
        listing(&rig.executed(|rig| {
            change(rig);
            rig.lcd.flush().unwrap();
            rig.assert_no_violations();
        }))
    };
    assert_eq!(after(|rig| rig.lcd.set_contrast(50).unwrap()), "fe 52 32");
    assert_eq!(after(|rig| rig.lcd.set_contrast(50).unwrap()), "");
    assert_eq!(after(|rig| rig.lcd.set_backlight(0).unwrap()), "fe 53 01");
    assert_eq!(after(|rig| rig.lcd.set_backlight(1).unwrap()), "fe 53 02");
    assert_eq!(after(|rig| rig.lcd.set_backlight(14).unwrap()), "");
    assert_eq!(
        after(|rig| rig.lcd.canvas().show_cursor(1, 3, CursorStyle::Blink)),
        "fe 45 55 fe 4b"
    );
    assert_eq!(
        after(|rig| rig.lcd.canvas().show_cursor(2, 3, CursorStyle::Both)),
        "fe 45 56 fe 47"
    );
    assert_eq!(
        after(|rig| rig.lcd.set_display_on(false)),
        "fe 48 fe 4c fe 42"
    );
}

#[test]
fn an_information_screen_stays_until_the_next_drawing() {
    let (mut lcd, board) = connect(Nhd0420d3z);
    lcd.set_repair(Some(Millis(100))).unwrap();
    lcd.canvas().text(0, 0, &"frame");
    lcd.send(SerialCommand::ShowBaud).unwrap();
    board.run(SECOND, || lcd.poll(Micros(2000)));
    assert!(board.glass().rows().concat().contains("9600"));
    lcd.canvas();
    lcd.flush().unwrap();
    board.assert_rows(["frame"]);
}

#[test]
fn the_driver_follows_each_stored_baud_rate() {
    let (mut lcd, board): (Lcd<_, SerialUart<_>, _>, _) = connect(Nhd0420d3z);
    lcd.canvas().text(0, 0, &"kept");
    lcd.flush().unwrap();
    board.record(Log::Operations);
    let rates = [300, 1200, 2400, 9600, 14_400, 19_200, 57_600, 115_200];
    for ((parameter, baud), hz) in (1u8..).zip(Baud::ALL).zip(rates) {
        lcd.store_baud(baud, |_| board.set_bus_hz(hz)).unwrap();
        lcd.canvas().set(0, 1, char::from(b'0' + parameter));
        lcd.flush().unwrap();
        assert_eq!(
            sent(&board),
            format!("fe 61 0{parameter} fe 45 40 3{parameter}")
        );
        board.assert_rows(["kept", &parameter.to_string()]);
    }
}

fn on_i2c() -> (
    Lcd<Nhd0420d3z, SerialI2c<lcd_sim::parts::I2c>, lcd_sim::parts::Clock>,
    Board,
) {
    let board = Rig::named("nhd-0420d3z", "i2c").board;
    let mut lcd = Lcd::new(
        Nhd0420d3z,
        SerialI2c::new(board.i2c(), Hertz(50_000)),
        board.clock(),
    );
    lcd.canvas().text(0, 0, &"kept");
    lcd.flush().unwrap();
    (lcd, board)
}

#[test]
fn the_driver_follows_a_stored_address() {
    let (mut lcd, board) = on_i2c();
    board.record(Log::Operations);
    lcd.store_address(I2cAddress::from_7_bit(0x30).unwrap())
        .unwrap();
    lcd.canvas().set(0, 1, '!');
    lcd.flush().unwrap();
    assert_eq!(sent(&board), "fe 62 60 fe 45 40 21");
    board.assert_rows(["kept", "!"]);
}

#[test]
fn an_address_change_that_is_cut_short_leaves_the_old_address() {
    let new = I2cAddress::from_7_bit(0x30).unwrap();
    let check = |mut lcd: Lcd<Nhd0420d3z, SerialI2c<_>, lcd_sim::parts::Clock>, board: Board| {
        board.run(SECOND, || lcd.poll(Micros(1000)));
        assert_eq!(board.serial_settings().unwrap().address, 0x28);
        board.glass().assert_rows(["kept"]);
    };
    for (skip, arrived) in [(0, 0), (0, 1), (1, 0), (1, 1), (2, 0)] {
        let (mut lcd, board) = on_i2c();
        board.fail_operation(skip, arrived);
        assert!(matches!(lcd.store_address(new), Err(Error::Bus(_))));
        check(lcd, board);
    }
    for polls in 1..=5 {
        let (mut lcd, board) = on_i2c();
        assert!(drop_after(polls, lcd.store_address_async(new)).is_none());
        check(lcd, board);
    }
}

#[test]
fn values_out_of_range_are_refused_with_their_limit() {
    let (mut lcd, board) = connect(Nhd0420d3z);
    let message = |result: Result<(), Refused>| result.unwrap_err().to_string();
    assert_eq!(
        message(lcd.set_contrast(51)),
        "the contrast 51 is over the limit of 50"
    );
    assert_eq!(
        message(lcd.set_contrast(0)),
        "the contrast 0 is under the limit of 1"
    );
    assert_eq!(
        message(lcd.set_backlight(101)),
        "the backlight 101% is over the limit of 100%"
    );
    assert_eq!(
        message(lcd.set_repair(Some(Millis(0)))),
        "the repair period 0 ms is under the limit of 1 ms"
    );
    let refusal = lcd.send(SerialCommand::SetCursor(0xFE)).unwrap_err();
    assert_eq!(
        refusal.to_string(),
        "the DDRAM address 0xfe is over the limit of 0x67"
    );
    let slot = lcd.send(SerialCommand::LoadGlyph {
        slot: 8,
        rows: [0; 8],
    });
    assert!(matches!(
        slot,
        Err(Error::Refused(Refused::OutOfRange {
            parameter: Parameter::GlyphSlot,
            max: 7,
            ..
        }))
    ));
    assert_eq!(board.counters().operations, 0);
    let rgb = Rig::named("nhd-0216k3z", "uart").lcd.set_backlight(50);
    assert_eq!(
        message(rgb),
        "this module and wiring have no backlight control"
    );
}
