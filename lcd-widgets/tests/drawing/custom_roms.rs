//! ROMs that the user describes.

use lcd_sim::{Model, Simulated, connect};
use lcd_widgets::prelude::*;

use crate::roms::codes;

lcd_widgets::rom! {
    /// The Greek of the ST7066U-0B, so that the simulator can say whether it is right.
    RomGreek {
        0xD4 => "ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω",
        0xB2 => "°",
        0x81 => "üé",
        0x7A => "z{|}",
        0xD0 => "™",
        0xEA => "µ",
    }
}

impl<M: Simulated> Simulated for RomGreek<M> {
    const MODEL: Model = M::MODEL.with_rom(lcd_sim::Rom::Western);
    type Bus = M::Bus;
}

lcd_widgets::rom! {
    RomAwkward { 0x10 => "Ж", 0x7C => "Ы", 0xFE => "Я█" }
}

impl<M: Simulated> Simulated for RomAwkward<M> {
    const MODEL: Model = M::MODEL;
    type Bus = M::Bus;
}

screen! {
    Greek(text: &str): 20 x 2 for Custom { "Θερμοκρασία 5°C™ Пä", label(text) }
}

#[test]
fn what_is_described_comes_from_the_rom_and_the_rest_from_the_font() {
    let (mut lcd, board) = connect(RomGreek(Hd44780_20x2));
    assert!(!lcd.draw(&Greek, "{ψ|µ} u\u{308}ä").is_degraded());
    lcd.flush().unwrap();
    // The omicron is the ROM's Latin `o`.
    board.assert_rows(["Θερμoκρασία 5°C™ Πä", "{ψ|µ} üa"]);
    assert_eq!(
        codes(&board, 0),
        b"\xD6\xE3\xEE\xEAo\xE8\xEE\xDF\xEF\0\xDF 5\xB2C\xD0 \xD9\0"
    );
    assert_eq!(codes(&board, 1), b"{\xF3|\xEA} \x81a");

    let mut lcd = lcd.with_font();
    lcd.draw(&Greek, "ψä@");
    lcd.flush().unwrap();
    assert_eq!(codes(&board, 1), b"\xF3\0\0");
}

#[test]
fn a_letter_that_neither_has_is_reported() {
    screen! {
        Pump: 20 x 2 for Custom { "ｵﾝ™" }
    }
    let (mut lcd, board) = connect(RomGreek(Hd44780_20x2));
    assert!(lcd.draw(&Pump, ()).is_degraded());
    lcd.flush().unwrap();
    board.assert_rows(["??™"]);
}

#[test]
fn the_description_outlasts_another_wrapper() {
    let (mut lcd, board) = connect(GlyphSlots::<_, 0>(RomGreek(Hd44780_20x2)));
    assert!(lcd.draw(&Greek, "ψ").is_degraded());
    lcd.flush().unwrap();
    assert_eq!(codes(&board, 0)[..2], *b"\xD6\xE3");
    assert_eq!(codes(&board, 1), b"\xF3");
}

#[test]
fn a_letter_at_a_serial_modules_prefix_is_no_command() {
    screen! {
        Awkward(text: &str): 20 x 2 { "ЖЫЯQ█", row { label(text, width: 4), bar(1, range: 0..=1, width: 1) } }
    }
    let (mut lcd, board) = connect(RomAwkward(Nhd0220d3z));
    // FE and `Q` would clear the display.
    lcd.draw(&Awkward, "ЖЫЯQ");
    lcd.flush().unwrap();
    board.assert_no_violations();
    assert_eq!([0, 1].map(|row| codes(&board, row)), [b"\x10| Q\xFF"; 2]);
}

#[test]
fn a_description_can_fill_every_code() {
    lcd_widgets::rom! {
        RomFull {
            0x10 => "ſžŽżŻźŹŸŷŶŵŴųŲűŰ",
            0x20 => "ůŮŭŬūŪũŨŧŦťŤţŢšŠ",
            0x30 => "şŞŝŜśŚřŘŗŖŕŔœŒőŐ",
            0x40 => "ŏŎōŌŋŊŉňŇņŅńŃłŁŀ",
            0x50 => "ĿľĽļĻĺĹĸķĶĵĴĳĲıİ",
            0x60 => "įĮĭĬīĪĩĨħĦĥĤģĢġĠ",
            0x70 => "ğĞĝĜěĚęĘėĖĕĔēĒđĐ",
            0x80 => "ďĎčČċĊĉĈćĆąĄăĂāĀ",
            0x90 => "ÿþýüûúùø÷öõôóòñð",
            0xA0 => "ïîíìëêéèçæåäãâáà",
            0xB0 => "ßÞÝÜÛÚÙØ×ÖÕÔÓÒÑÐ",
            0xC0 => "ÏÎÍÌËÊÉÈÇÆÅÄÃÂÁÀ",
            0xD0 => "¿¾½¼»º¹¸·¶µ´³²±°",
            0xE0 => "¯®\u{AD}¬«ª©¨§¦¥¤£¢¡\u{A0}",
            0xF0 => "ЯЮЭЬЫЪЩШЧЦХФУТСР",
        }
    }
    impl<M: Simulated> Simulated for RomFull<M> {
        const MODEL: Model = M::MODEL;
        type Bus = M::Bus;
    }
    screen! {
        Ends: 16 x 2 { "ſž¡ЯР" }
    }
    let (mut lcd, board) = connect(RomFull(Hd44780_16x2));
    lcd.draw(&Ends, ());
    lcd.flush().unwrap();
    assert_eq!(codes(&board, 0), b"\x10\x11\xEE\xF0\xFF");
}
