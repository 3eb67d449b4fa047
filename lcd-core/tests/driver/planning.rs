//! That the planner sends the least, for the bus at hand.

use std::time::Duration;

use lcd_core::bus::{Baud, SerialUart};
use lcd_core::frame::CursorStyle;
use lcd_core::module::Nhd0216k3z;
use lcd_core::text::Glyph;
use lcd_core::{Lcd, Micros, Millis};
use lcd_sim::{Board, Byte, Log, pairing};

use crate::picture::{Ink, Picture, wrong_cells};
use crate::rig::{Rig, SECOND, listing};

/// What it takes to go from one picture to another.
fn change(module: &str, bus: &str, from: &[&str], to: &[&str]) -> String {
    let mut rig = Rig::named(module, bus);
    rig.show_rows(from);
    listing(&rig.executed(|rig| rig.show_rows(to)))
}

#[test]
fn after_100_equal_frames_one_digit_costs_an_address_and_a_byte() {
    let mut rig = Rig::named("nhd-0420h1z", "gpio4");
    rig.show_rows(&["Flow 12.5 l"]);
    assert_eq!(
        rig.executed(|rig| (0..100).for_each(|_| rig.show_rows(&["Flow 12.5 l"]))),
        []
    );
    assert_eq!(
        listing(&rig.executed(|rig| rig.show_rows(&["Flow 12.6 l"]))),
        "88 '6'"
    );
}

#[test]
fn a_gap_is_written_through_where_that_beats_a_seek() {
    let from = &["abcdefghij"];
    assert_eq!(
        change("nhd-0420h1z", "gpio4", from, &["XbXdeXghij"]),
        "80 'X' 82 'X' 85 'X'"
    );
    assert_eq!(
        change("nhd-0420h1z", "pcf8574", from, &["XbXdeXghij"]),
        "80 'X' 'b' 'X' 85 'X'"
    );
    assert_eq!(
        change("nhd-0420d3z", "uart", from, &["XbcXefghXj"]),
        "fe 45 00 58 62 63 58 fe 45 08 58"
    );
}

#[test]
fn the_counter_runs_on_from_row_0_into_row_2() {
    let to = ["                   a", "", "b"];
    assert_eq!(change("nhd-0420h1z", "gpio4", &[], &to), "93 'a' 'b'");
    assert_eq!(change("nhd-0420h1z", "gpio4", &["ab"], &["abc"]), "'c'");
}

#[test]
fn clear_is_used_only_where_it_is_cheaper() {
    let full = ["abcdefghijklmnopqrst"; 4];
    assert_eq!(
        change("nhd-0420h1z", "gpio4", &full, &["", "x"]),
        "01 c0 'x'"
    );
    assert_eq!(
        change("nhd-0420h1z", "gpio4", &["abcd"], &[]),
        "80 '20' '20' '20' '20'"
    );
    assert_eq!(change("nhd-0420d3z", "uart", &["abcd"], &[]), "fe 51");
}

#[test]
fn equal_shapes_share_a_slot_and_only_changed_rows_are_sent() {
    let mut rig = Rig::named("nhd-0420h1z", "gpio4");
    let mut picture = rig.full(7, 0);
    picture.cells[20..].fill(Ink::Shape([1, 2, 3, 4, 5, 6, 7, 8]));
    rig.show(&picture);
    picture.cells[20..].fill(Ink::Shape([1, 2, 3, 31, 5, 6, 7, 8]));
    let sent = rig.executed(|rig| rig.show(&picture));
    assert!(
        matches!(sent[..], [Byte::Instruction(0x40..=0x7F), Byte::Data(31)]),
        "{sent:?}"
    );
}

#[test]
fn a_shape_that_comes_back_is_not_loaded_again() {
    let mut rig = Rig::named("nhd-0420d3z", "uart");
    let mut picture = Picture::blank(rig.lcd.size());
    let mut spin = |rig: &mut Rig| {
        for shape in 0..4 {
            picture.cells[0] = Ink::shape(shape);
            rig.show(&picture);
        }
    };
    spin(&mut rig);
    assert_eq!(
        rig.executed(spin).len(),
        4 * 4,
        "a Set Cursor and a code for each"
    );
}

#[test]
fn a_serial_glyph_load_is_followed_by_set_cursor() {
    let mut rig = Rig::named("nhd-0216k3z", "uart");
    rig.show_rows(&["a"]);
    let sent = rig.executed(|rig| {
        rig.lcd
            .canvas()
            .area(1, 0, 2, 1)
            .fill(&Glyph::new([1, 2, 3, 4, 5, 6, 7, 8]));
        rig.lcd.flush().unwrap();
    });
    assert_eq!(
        listing(&sent),
        "fe 54 00 01 02 03 04 05 06 07 08 fe 45 01 00 00"
    );
}

#[test]
fn the_literal_reading_seeks_before_each_custom_cell() {
    let pairing = pairing("nhd-0216k3z", Some("uart")).unwrap();
    let board = Board::new(
        pairing.model.with_cursor_before_each_glyph(),
        pairing.wiring,
    );
    let bus = SerialUart::new(board.uart(), Baud::B9600);
    let mut lcd = Lcd::new(Nhd0216k3z, bus, board.clock()).with_seek_before_glyphs();
    lcd.set_repair(Some(Millis(300))).unwrap();
    let (mut random, mut picture) = (fastrand::Rng::with_seed(3), Picture::blank((16, 2)));
    for _ in 0..100 {
        picture.mutate(&mut random, 8);
        lcd.paint(|canvas| picture.paint(canvas));
        lcd.flush().unwrap();
        assert!(picture.is_on(&board.glass()));
    }
    board.assert_no_violations();
}

#[test]
fn text_never_reaches_a_serial_module_as_a_command() {
    let mut rig = Rig::named("nhd-0216k3z", "uart");
    rig.show_rows(&[]);
    for text in ["\u{fe}Q\u{fe}a\u{1}", "þb\0\u{7}\u{ff}"] {
        let sent = rig.executed(|rig| {
            rig.lcd.paint(|canvas| _ = canvas.text(0, 1, &text));
            rig.lcd.flush().unwrap();
        });
        let commands = sent.windows(2).filter(|pair| pair[0].value() == 0xFE);
        assert!(
            commands.into_iter().all(|pair| pair[1].value() == 0x45),
            "{sent:?}"
        );
    }
    rig.assert_no_violations();
}

#[test]
fn a_sideways_move_writes_the_hidden_column_and_shifts() {
    let from = ["abcdefghijklmnop", "ABCDEFGHIJKLMNOP"];
    let left = ["bcdefghijklmnopq", "BCDEFGHIJKLMNOPQ"];
    let right = ["zabcdefghijklmno", "ZABCDEFGHIJKLMNO"];
    assert_eq!(
        change("hd44780-16x2", "gpio4", &from, &left),
        "90 'q' d0 'Q' 18"
    );
    assert_eq!(
        change("hd44780-16x2", "gpio4", &from, &right),
        "a7 'z' e7 'Z' 1c"
    );
}

#[test]
fn shifting_stays_right_with_the_cursor_clear_repair_and_a_new_screen() {
    for (module, bus) in [
        ("hd44780-16x2", "gpio4"),
        ("nhd-0220d3z", "i2c"),
        ("hd44780-16x1", "gpio8"),
        ("hd44780-8x1", "gpio4"),
    ] {
        let mut rig = Rig::named(module, bus);
        let mut picture = rig.full(2, 0);
        picture.cursor = Some((3, 0, CursorStyle::Blink));
        rig.show(&picture);
        rig.board.record(Log::History);
        let mut slide = |rig: &mut Rig, left: bool, times: usize| {
            for _ in 0..times {
                let before = picture.clone();
                picture.slide(left);
                rig.board.take_history();
                rig.show(&picture);
                for (_, glass) in rig.board.take_history() {
                    assert_eq!(wrong_cells(&glass, &[before.clone(), picture.clone()]), 0);
                }
            }
            rig.board.registers()[0].shift
        };
        assert_ne!(slide(&mut rig, true, 93), 0, "{module} goes round its ring");
        assert_ne!(slide(&mut rig, false, 100), 0);
        rig.show(&rig.full(3, 5));
        rig.show(&Picture::blank(rig.lcd.size()));
        rig.show(&picture);
        picture.slide(true);
        rig.show(&picture);
        rig.lcd.set_repair(Some(Millis(100))).unwrap();
        picture.slide(true);
        rig.show(&picture);
        assert_eq!(
            rig.board.registers()[0].shift,
            0,
            "repair needs an unshifted display"
        );
        assert!(rig.heals_within(SECOND, Micros(1000), &picture));
    }
}

#[test]
fn an_urgent_area_goes_out_first_and_starves_nothing() {
    let mut rig = Rig::named("nhd-0420d3z", "uart");
    rig.show(&rig.full(0, 0));
    let mut picture = rig.full(0, 1);
    let mut draw = |rig: &mut Rig, alarm: char| {
        picture.cells[70..74].fill(Ink::Letter(alarm));
        rig.lcd.paint(|canvas| {
            picture.paint(canvas);
            canvas.area(10, 3, 4, 1).mark_urgent();
        });
    };
    draw(&mut rig, '!');
    let first = rig.executed(|rig| (0..7).for_each(|_| _ = rig.poll(Micros(1100)).unwrap()));
    assert_eq!(listing(&first), "fe 45 5e 21 21 21 21");
    for tick in 0..300 {
        draw(&mut rig, (b'0' + (tick % 10) as u8).into());
        rig.poll(Micros(1100)).unwrap();
    }
    assert!((0..70).all(|index| picture.has_cell_on(index, &rig.board.glass())));
}

#[test]
fn the_waits_of_a_40x4s_two_controllers_overlap() {
    let [one_chip, two_chips] = ["hd44780-40x2", "hd44780-40x4"].map(|module| {
        let mut rig = Rig::named(module, "gpio4");
        rig.show(&rig.full(0, 0));
        let start = rig.board.now();
        rig.show(&rig.full(0, 1));
        rig.board.now() - start
    });
    assert!(
        two_chips < one_chip + Duration::from_micros(400),
        "{two_chips:?} against {one_chip:?}"
    );
}
