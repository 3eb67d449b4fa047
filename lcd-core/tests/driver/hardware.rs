//! Wirings and modules that trip other drivers up.

use lcd_core::bus::{I2cAddress, Pcf8574, PinMap, SerialI2c};
use lcd_core::frame::CursorStyle;
use lcd_core::module::{Hd44780_16x2, Nhd0420d3z};
use lcd_core::{Hertz, Lcd, Refused};
use lcd_sim::{Board, Chip, Log, Model, Wiring, pairing};

use crate::picture::{Ink, Picture};
use crate::rig::{Rig, listing};

fn backpack(pins: lcd_sim::PinMap, map: PinMap, address: u8) {
    let board = Board::new(
        Model::new(Chip::Hd44780, 16, 2),
        Wiring::Pcf8574 { address, pins },
    );
    let bus = Pcf8574::new(board.i2c(), address, Hertz(100_000)).with_pins(map);
    let mut lcd = Lcd::new(Hd44780_16x2, bus, board.clock());
    lcd.canvas().text(0, 1, &"wired");
    for (percent, level) in [(0, 0), (100, 255)] {
        lcd.set_backlight(percent).unwrap();
        lcd.flush().unwrap();
        board.assert_rows(["", "wired"]);
        assert_eq!(board.glass().backlight(), level);
    }
}

#[test]
fn a_backpack_with_data_on_p0_to_p3_works_by_configuration() {
    let map = PinMap::new(6, 4, [0, 1, 2, 3]).unwrap().with_rw(5).unwrap();
    backpack(
        lcd_sim::PinMap::MJKDZ,
        map.with_backlight_low(7).unwrap(),
        0x20,
    );
    assert_eq!(map.with_backlight_low(4), Err(Refused::PinUsedTwice(4)));
    assert_eq!(
        PinMap::new(6, 4, [0, 1, 1, 3]),
        Err(Refused::PinUsedTwice(1))
    );
    let beyond = PinMap::new(8, 4, [0, 1, 2, 3]).unwrap_err();
    assert_eq!(
        beyond.to_string(),
        "the expander pin 8 is over the limit of 7"
    );
}

#[test]
fn each_known_pin_map_drives_its_board() {
    use lcd_sim::PinMap as Boards;
    for (pins, map) in [
        (Boards::COMMON, PinMap::COMMON),
        (Boards::ROBOT_LCM1602, PinMap::ROBOT_LCM1602),
        (Boards::MJKDZ, PinMap::MJKDZ),
        (Boards::LCDXIO, PinMap::LCDXIO),
        (Boards::ADAFRUIT_I2C, PinMap::ADAFRUIT_I2C),
        (Boards::ADAFRUIT_SPI, PinMap::ADAFRUIT_SPI),
        (Boards::WIDE_HK, PinMap::WIDE_HK),
        (Boards::JEELABS, PinMap::JEELABS),
    ] {
        backpack(pins, map, 0x3F);
    }
}

#[test]
fn a_backpack_without_a_backlight_pin_says_so() {
    let board = Rig::named("hd44780-16x2", "pcf8574").board;
    let map = PinMap::new(0, 2, [4, 5, 6, 7]).unwrap();
    let bus = Pcf8574::new(board.i2c(), 0x27, Hertz(100_000)).with_pins(map);
    let refused = Lcd::new(Hd44780_16x2, bus, board.clock()).set_backlight(0);
    assert!(matches!(refused, Err(Refused::Unsupported(_))));
}

#[test]
fn clocks_over_a_limit_are_refused_before_anything_is_sent() {
    for (module, bus, hz, message) in [
        (
            "nhd-0420d3z",
            "i2c",
            100_000,
            "the bus clock 100 kHz is over the limit of 50 kHz",
        ),
        (
            "nhd-0216k3z",
            "i2c",
            50_001,
            "the bus clock 50001 Hz is over the limit of 50 kHz",
        ),
        (
            "nhd-0420d3z",
            "spi",
            125_000,
            "the bus clock 125 kHz is over the limit of 100 kHz",
        ),
        (
            "nhd-0420h1z",
            "pcf8574",
            1_000_000,
            "the bus clock 1000 kHz is over the limit of 400 kHz",
        ),
        (
            "dogm162-3v3",
            "spi",
            4_000_000,
            "the bus clock 4000 kHz is over the limit of 3100 kHz",
        ),
        (
            "us2066-16x2",
            "spi",
            10_000,
            "the bus clock 10 kHz is under the limit of 50 kHz",
        ),
    ] {
        let pairing = pairing(module, Some(bus)).unwrap();
        let board = Board::new(pairing.model, pairing.wiring);
        board.set_bus_hz(hz);
        let mut rig = Rig::on(pairing, board);
        assert_eq!(rig.lcd.flush().unwrap_err().to_string(), message);
        assert_eq!(rig.board.counters().operations, 0);
    }
}

#[test]
fn the_two_forms_of_an_address_cannot_be_confused() {
    let board = Rig::named("nhd-0420d3z", "i2c").board;
    board.record(Log::Trace);
    let bus = SerialI2c::new(board.i2c(), Hertz(50_000));
    Lcd::new(Nhd0420d3z, bus, board.clock()).flush().unwrap();
    assert!(
        board
            .take_trace()
            .lines()
            .all(|line| line.contains(" i2c 28 "))
    );
    assert_eq!(board.serial_settings().unwrap().stores, 0);
    assert_eq!(I2cAddress::from_8_bit(0x50), Ok(I2cAddress::DEFAULT));
    assert_eq!(I2cAddress::from_8_bit(0x51), Err(Refused::OddAddress(0x51)));

    let shifted = Pcf8574::new(board.i2c(), 0x4E, Hertz(100_000));
    let refusal = Lcd::new(Hd44780_16x2, shifted, board.clock())
        .flush()
        .unwrap_err();
    assert_eq!(
        refusal.to_string(),
        "this chip is never at 0x4e, but at 0x20 to 0x27 or 0x38 to 0x3f: give the 7-bit form, 0x27"
    );
}

#[test]
fn both_halves_of_a_40x4_hold_their_glyphs_and_one_cursor_shows() {
    let mut rig = Rig::named("hd44780-40x4", "gpio4");
    let mut picture = Picture::blank(rig.lcd.size());
    picture.cells[43] = Ink::Shape([0x18; 8]);
    picture.cells[87] = Ink::Shape([0x1E; 8]);
    rig.board.record(Log::History);
    for row in [1, 2, 1, 2] {
        picture.cursor = Some((5, row, CursorStyle::Underline));
        rig.show(&picture);
    }
    assert!(
        rig.board
            .take_history()
            .iter()
            .all(|(_, glass)| glass.cursors().len() <= 1)
    );
}

#[test]
fn a_three_line_st7036_has_rows_at_00_10_and_20() {
    let mut rig = Rig::named("dogm163-3v3", "spi");
    rig.show_rows(&[]);
    let sent = rig.executed(|rig| rig.show_rows(&["a", "b", "c"]));
    assert_eq!(listing(&sent), "80 'a' 90 'b' a0 'c'");
}

#[test]
fn an_st7036_is_back_in_table_0_after_a_change_of_contrast() {
    let mut rig = Rig::named("dogm162-3v3", "spi");
    rig.show_rows(&[]);
    rig.lcd.set_contrast(0x2B).unwrap();
    assert_eq!(
        listing(&rig.executed(|rig| rig.lcd.flush().unwrap())),
        "39 7b 56 38"
    );
    rig.show(&rig.full(8, 0));
    let chip = &rig.board.registers()[0];
    assert_eq!(
        (chip.contrast, chip.booster, chip.follower_ratio),
        (0x2B, true, 5)
    );
}

#[test]
fn a_pwm_backlight_dims() {
    let mut rig = Rig::named("hd44780-16x2", "gpio4-pwm");
    rig.lcd.set_backlight(20).unwrap();
    rig.lcd.flush().unwrap();
    assert_eq!(rig.board.glass().backlight(), 51);
}

#[test]
fn a_reset_pin_is_pulsed_at_start_up() {
    let mut rig = Rig::named("nhd-c0220ba", "spi-reset");
    rig.board.record(Log::Trace);
    rig.show_rows(&["up"]);
    let trace = rig.board.take_trace();
    let levels: Vec<_> = trace
        .lines()
        .filter_map(|line| line.split_once("pin reset "))
        .map(|(_, level)| level)
        .collect();
    assert_eq!(levels, ["0", "1"]);
}
