//! The language of `screen!`.

use lcd_widgets::frame::{Content, Cursor};
use lcd_widgets::prelude::*;

use crate::stage::Stage;

#[test]
fn fills_share_what_is_left_by_weight() {
    screen! {
        Fills: 13x3 {
            row { gap(with: '.'), "|", gap(with: "-", fill: 3) }
            row { "a", gap, "b", gap, "c", gap(2), "d" }
            row { label("ten cells "), label("x", align: right) }
        }
    }
    assert_eq!(
        Stage::new().screen(Fills, ()),
        ["...|---------", "a   b    c  d", "ten cells   x"]
    );
}

#[test]
fn rows_and_columns_nest() {
    screen! {
        Nested(level: u8): 10 x 4 {
            row(height: 3) {
                vertical_bar(level, range: 0..=24),
                column(width: 4) { "top", gap, row { "b", gap, "c" } }
                paragraph("one two three", align: right),
            }
            "end"
        }
    }
    assert_eq!(
        Stage::new().screen(Nested, 12),
        [" top   one", "▄      two", "█b  cthree", "end       "]
    );
}

#[test]
fn alignment_is_inherited() {
    screen! {
        Aligned(name: &str): 8 x 4 {
            column(align: center) { "ab", row { "c", "d", "e" } }
            row(align: right) { label(name) }
            row { row(align: center) { "x" }, label("y", width: 3, align: right) }
        }
    }
    assert_eq!(
        Stage::new().screen(Aligned, "me"),
        ["   ab   ", "  cde   ", "      me", "  x    y"]
    );
}

#[test]
fn at_places_items_in_their_container() {
    screen! {
        Placed(on: bool): 8 x 3 {
            row { "ab", gap, "c" }
            if on { at(column: 3) { "on" } } else { at(column: 3) { "off" } }
            row(height: 2) { gap(2), column(width: 6) { at(column: 1, row: 1) { number(7), "%" } } }
        }
    }
    assert_eq!(
        Stage::new().screen(Placed, true),
        ["ab on  c", "        ", "      7%"]
    );
    assert_eq!(Stage::new().screen(Placed, false)[0], "ab off c");
}

#[test]
fn branches_keep_their_neighbours_still() {
    enum Mode {
        Off,
        Heat(u8),
    }
    screen! {
        Modes(mode: &Mode, extra: Option<&str>): 10 x 2 {
            row {
                match mode {
                    Mode::Off => "off",
                    Mode::Heat(level) if *level > 8 => "maximum",
                    Mode::Heat(level) => { "heat ", number(level, width: 1) }
                }
                "!"
            }
            if let Some(text) = extra && !text.is_empty() { label(text) } else if extra.is_none() { "-" }
        }
    }
    let show = |mode, extra| Stage::new().screen(Modes, (&mode, extra));
    assert_eq!(show(Mode::Off, None), ["off    !  ", "-         "]);
    assert_eq!(show(Mode::Heat(9), Some("")), ["maximum!  ", "          "]);
    assert_eq!(
        show(Mode::Heat(3), Some("hi")),
        ["heat 3 !  ", "hi        "]
    );
}

#[test]
fn repetition_runs_across_and_down() {
    screen! {
        Tanks(tanks: &[(&str, u8); 2]): 9 x 4 {
            for (name, level) in tanks, count: 2 { row { label(name, width: 4), bar(level, range: 0..=25) } }
            row { for index in 0..3 { let (_, level) = tanks[index % 2]; number(level), "," } }
            row { for word in ["a", "b"] { label(word, width: 2) } "." }
        }
    }
    let shown = Stage::new().screen(Tanks, &[("hot", 11), ("cold", 5)]);
    assert_eq!(shown, ["hot ██▏  ", "cold█    ", "11, 5,11,", "a b .    "]);
}

mod shared {
    lcd_widgets::screen! {
        /// A part that other modules use.
        pub Level(percent: u8): 4 x 1 { bar(percent, range: 0..=100) }
        pub(crate) Name(name: &str): 3 x 1 { label(name) }
    }
}

#[test]
fn a_screen_is_a_part_of_a_larger_one() {
    screen! {
        Reading(value: i8, on: bool): 5 x 2 { number(value), if on { "on" } }
        Panel(left: i8): 10 x 3 {
            row { Reading(left, true), Reading(-left, false) }
            row { gap, shared::Level(50, width: 4, glyphs: 2) }
        }
        Named: 3 x 1 { shared::Name("é", width: 3) }
    }
    assert_eq!(
        Stage::new().screen(Panel, 7),
        ["    7   -7", "on        ", "      ██  "]
    );
    assert_eq!([Panel::RUN_TIME_TEXT, Named::RUN_TIME_TEXT], [false, true]);
}

#[test]
fn cfg_passes_through() {
    screen! {
        #[cfg(not(test))]
        Build: 4 x 1 { label(no_such_name) }
        #[cfg(test)]
        Build: 4 x 1 { row { #[cfg(not(test))] label(no_such_name, width: 2), #[cfg(test)] "ok" } }
    }
    assert_eq!(Stage::new().screen(Build, ()), ["  ok"]);
}

#[test]
fn the_users_names_do_not_meet_the_macros() {
    fn clock(value: u8) -> u8 {
        value + 1
    }
    screen! {
        Names(canvas: u8, round: u8, dark: u8): 6 x 1 {
            row { for _ in 0..2 { blink { number(canvas), number(round), number(clock(dark)) } } }
        }
    }
    assert_eq!(Stage::new().screen(Names, (1, 2, 2)), ["123123"]);
}

#[test]
fn a_declared_range_gives_a_number_its_width() {
    screen! {
        Ranges(a: i16, b: f32): 16 x 2 {
            row { number(a, range: -400..=1250, decimals: 1, unit: "°C"), "|", number(a, range: i16::MIN..=i16::MAX), "|" }
            row { number(b, range: 0.0..=9.99, decimals: 1), "|", number(255u8, range: 0..=255, hex: true, sign: true), "|", number(7, width: 3, zeros: true) }
        }
    }
    assert_eq!(
        Stage::new().screen(Ranges, (-5, 2.0)),
        [" -0.5°C|    -5| ", " 2.0|+FF|007    "]
    );
}

#[test]
fn format_mixes_literals_text_and_numbers() {
    screen! {
        Report(name: &str, volts: f32, code: u8): 16 x 4 {
            format("{name}: {:+.2}V", volts),
            format("{{{code:04X}}} {}", clock(9, 5), align: right),
            paragraph(format("up\n{} {}", duration(65), name[..1])),
        }
    }
    let expected = [
        "cell: +3.70V    ",
        "    {00AB} 09:05",
        "up              ",
        "01:05 c         ",
    ];
    assert_eq!(Stage::new().screen(Report, ("cell", 3.699, 0xAB)), expected);
}

#[test]
fn big_digits_get_the_width_that_they_need() {
    screen! {
        Clock: 16 x 2 { row { big_digits(clock(10, 47)), "|" } }
        Scale(grams: i16): 13 x 4 { row { big_digits(number(grams, range: -99..=999, unit: "g"), height: 4), "|" } }
    }
    assert_eq!(Stage::new().screen(Clock, ())[0], "▀█  █▀█¤█▃█ ▀▀█|");
    assert_eq!(Stage::new().screen(Scale, 808)[3], "█▄█ █▄█ █▄█g ");
    assert_eq!(Stage::new().screen(Scale, -7)[1], "     ▄▄   █  ");
}

#[test]
fn pages_blink_and_the_cursor_follow_time_and_state() {
    screen! {
        Timed(digit: u8): 6 x 2 {
            pages(step_ms: 1000) { "one", row { "two", blink(step_ms: 250) { "!", number(5, width: 1) } } }
            row { "PIN", cursor(column: digit, style: blink) { "***" } }
        }
    }
    let mut stage = Stage::new();
    let tops = [0, 1000, 1250, 2000].map(|now| stage.at(now).screen(Timed, 2).remove(0));
    assert_eq!(tops, ["one   ", "two!5 ", "two   ", "one   "]);
    assert_eq!(
        stage.frame.cursor(),
        Some(Cursor {
            column: 5,
            row: 1,
            style: CursorStyle::Blink
        })
    );
}

#[test]
fn glyphs_are_drawn_in_the_source() {
    screen! {
        Art: 1 x 1 { glyph("#....", ".#...", "..#..", "...#.", "....#", ".....", ".....", "#####") }
    }
    let mut stage = Stage::new();
    stage.screen(Art, ());
    assert_eq!(stage.cells(0), [Content::Shape([16, 8, 4, 2, 1, 0, 0, 31])]);
}

#[test]
fn only_the_worst_branch_counts_towards_the_slots() {
    screen! {
        Icons(page: u8): 8 x 1 {
            match page {
                0 => row {
                    icon(arrow_up), icon(arrow_down), icon(arrow_left), icon(arrow_right),
                    icon(bell), icon(bolt), icon(clock), icon(cross),
                }
                1 => row {
                    icon(drop), icon(heart), icon(lock), icon(note),
                    icon(pause), icon(play), icon(stop), icon(thermometer),
                }
                _ => row {
                    icon(tick), icon(unlock), battery(50), signal(50),
                    spinner, animation([icons::BELL]), glyph(icons::CLOCK), "€",
                }
            }
        }
        Meters(levels: [u8; 20]): 20 x 4 {
            row(height: 4) { for level in levels, count: 20 { vertical_bar(level, range: 0..=32) } }
        }
    }
    for page in 0..3 {
        let mut stage = Stage::<Size<8, 1>>::with_rom(Rom::A02);
        assert!(
            !stage
                .paint(|canvas| Icons.paint(page, canvas))
                .is_degraded()
        );
        assert_eq!(stage.row(), "¤".repeat(8));
    }
    let levels = core::array::from_fn(|index| index as u8);
    assert_eq!(
        Stage::with_rom(Rom::A02).screen(Meters, levels)[3],
        " ▁▂▃▄▅▆▇████████████"
    );
}

#[test]
fn a_clock_and_big_digits_follow_their_own_alignment() {
    screen! {
        Own: 11 x 4 {
            clock(7, 5, align: right),
            row { clock(7, 5, align: center, width: 7), "|" }
            big_digits("7", align: center),
        }
        Spaced: 11 x 4 { "      07:05", " 07:05 |", row { gap(4), big_digits("7") } }
    }
    assert_eq!(
        Stage::new().screen(Own, ()),
        Stage::new().screen(Spaced, ())
    );
}
