//! Screens through the real driver, read off the simulated glass.

use std::time::Duration;

use lcd_sim::{Board, connect};
use lcd_widgets::prelude::*;

screen! {
    Count(value: i32): 20 x 4 { number(value, width: 3), number(value, width: 4, decimals: 1) }
    Fields(text: &str): 20 x 4 { label(text) }
    Wrapped(text: &str): 20 x 4 { paragraph(text, height: 2) }
    Moving(text: &str): 20 x 4 { scroller(text) }
    Door: 20 x 2 { "Tür 21°C" }
    Splash: 20 x 4 { "бвгджз", "здгвжб" }
    Setup: 20 x 4 { "ийлмнп", "пнмлйи" }
    Alarm(fill: &str): 20 x 4 {
        for _ in 0..3 { label(fill) }
        row { label(fill), urgent { label(fill, width: 4) } }
    }
}

/// The typed and the erased display have the same methods, but no trait in common.
macro_rules! show {
    ($lcd:ident, $screen:expr, $state:expr) => {{
        $lcd.draw(&$screen, $state);
        $lcd.flush().unwrap();
    }};
}

#[test]
fn a_number_leaves_no_stale_or_cut_digit() {
    let (mut lcd, board) = connect(Nhd0420h1z);
    let cases = [
        (100, ["100", "10.0"]),
        (9, ["  9", " 0.9"]),
        (-5, [" -5", "-0.5"]),
        (1000, ["***", "****"]),
    ];
    for (value, rows) in cases {
        show!(lcd, Count, value);
        board.assert_rows(rows);
    }
}

#[test]
fn equal_frames_send_nothing_and_one_digit_sends_an_address_and_a_byte() {
    let (mut lcd, board) = connect(Nhd0420h1z);
    lcd.set_repair(None).unwrap();
    show!(lcd, Fields, "Count 100");
    let before = board.counters();
    for _ in 0..100 {
        board.advance(Duration::from_millis(50));
        show!(lcd, Fields, "Count 100");
    }
    assert_eq!(board.counters(), before);
    show!(lcd, Fields, "Count 101");
    board.assert_rows(["Count 101"]);
    assert!(board.counters().executed - before.executed <= 2);
}

#[test]
fn long_text_clips_wraps_or_scrolls_and_never_reaches_row_2() {
    let (mut lcd, board) = connect(Nhd0420h1z);
    let text = "Twenty-five characters ok";
    show!(lcd, Fields, text);
    board.assert_rows(["Twenty-five characte", "", "", ""]);
    show!(lcd, Wrapped, text);
    board.assert_rows(["Twenty-five", "characters ok", "", ""]);
    show!(lcd, Moving, text);
    board.advance(Duration::from_millis(2550));
    show!(lcd, Moving, text);
    board.assert_rows(["y-five characters ok", "", "", ""]);
}

#[test]
fn one_screen_has_the_right_shapes_on_each_rom() {
    fn check(board: &Board) {
        board.assert_rows(["Tür 21°C"]);
        assert!(board.glass().cells().iter().all(|cell| !cell.is_custom()));
    }
    let (mut lcd, board) = connect(Nhd0220d3z);
    show!(lcd, Door, ());
    check(&board);
    let (mut lcd, board) = connect(RomA02(Hd44780_20x2));
    show!(lcd, Door, ());
    check(&board);
    let (mut lcd, board) = connect(NhdC0220ba);
    show!(lcd, Door, ());
    check(&board);
}

/// The simulator's ROMs are bitmaps of its own, so this checks the driver's tables too.
#[test]
fn every_code_of_each_rom_shows_its_character() {
    for module in ["nhd-0420h1z", "hd44780-20x4-a02", "nhd-c0220ba"] {
        let (mut lcd, board) = lcd_sim::pairing(module, None).unwrap().open();
        let rom = lcd.rom();
        let mut wrong = String::new();
        for c in ('!'..='\u{FFFF}').filter(|&c| rom.code(c).is_some()) {
            lcd.canvas().set(0, 0, c);
            lcd.flush().unwrap();
            // A02 leaves these Cyrillic letters to the Latin ones that are drawn alike.
            let mut twins = "АВЕКМНОРСТХаеорсух"
                .chars()
                .zip("ABEKMHOPCTXaeopcyx".chars());
            let drawn = twins.find(|twin| twin.0 == c).map_or(c, |twin| twin.1);
            wrong.extend((!board.glass().cell(0, 0).shows(drawn)).then_some(c));
        }
        assert_eq!(wrong, "", "{module}");
    }
}

#[test]
fn run_time_text_uses_the_font_only_when_asked() {
    let (mut lcd, board) = connect(Nhd0420h1z);
    show!(lcd, Fields, "Łódź 5€");
    board.assert_rows(["Lodz 5?"]);
    let mut lcd = lcd.with_font();
    show!(lcd, Fields, "Łódź 5€");
    board.assert_rows(["Łódź 5€"]);
}

#[test]
fn two_screens_of_six_glyphs_swap_with_no_wrong_shape() {
    let (mut lcd, board) = connect(Nhd0420h1z);
    show!(lcd, Setup, ());
    board.assert_rows(["ийлмнп", "пнмлйи"]);
    let new = board.glass();
    show!(lcd, Splash, ());
    board.assert_rows(["бвгджз", "здгвжб"]);
    let old = board.glass();

    board.record(lcd_sim::Log::History);
    show!(lcd, Setup, ());
    let history = board.take_history();
    assert!(history.len() > 12);
    for (_, glass) in history {
        for (index, cell) in glass.cells().iter().enumerate() {
            let allowed = [
                old.cells()[index].shape(),
                new.cells()[index].shape(),
                [0; 8],
            ];
            for (line, row) in cell.shape().iter().enumerate() {
                assert!(allowed.iter().any(|shape| shape[line] == *row), "{glass}");
            }
        }
    }
}

#[test]
fn an_urgent_area_goes_out_first() {
    let (mut lcd, board) = lcd_sim::pairing("nhd-0420h1z", Some("pcf8574"))
        .unwrap()
        .open();
    show!(lcd, Alarm, "a".repeat(20).as_str());
    lcd.draw(&Alarm, "b".repeat(20).as_str());
    while !board.glass().rows()[3].ends_with("bbbb") {
        lcd.poll(Micros(300)).unwrap();
        board.advance(Duration::from_micros(100));
        assert!(board.now() < Duration::from_secs(5));
    }
    assert_eq!(board.glass().rows().concat().matches('b').count(), 4);
}
