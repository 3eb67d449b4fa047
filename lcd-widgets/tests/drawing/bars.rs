use lcd_widgets::frame::Content;
use lcd_widgets::heapless::{Deque, HistoryBuf};
use lcd_widgets::prelude::*;

use crate::stage::{Stage, area, line};

#[test]
fn a_bar_has_five_steps_a_cell() {
    let shown = [0, 1, 2, 3, 4, 5, 6, 9, 10].map(|value| line(2, Bar::new(value, 0..=10)));
    assert_eq!(
        shown,
        ["  ", "▏ ", "▎ ", "▍ ", "▌ ", "█ ", "█▏", "█▌", "██"]
    );
    assert_eq!(line(1, Bar::new(99, 0..=100)), "▌");
    assert_eq!(line(0, Bar::new(99, 0..=100)), "");
    assert_eq!(area(2, 2, Bar::new(6, 0..=10)), ["█▏", "█▏"]);
}

#[test]
fn a_bar_of_any_width_rounds_down_to_the_pixel() {
    for (width, end) in (1..=40).zip([7u32, 100, 255, 1023].into_iter().cycle()) {
        for value in (0..=end).step_by(1 + end as usize / 128) {
            let pixels = (value * u32::from(width) * 5 / end) as usize;
            let expected = "█".repeat(pixels / 5) + ["", "▏", "▎", "▍", "▌"][pixels % 5];
            let shown = line(width, Bar::new(value, 0..=end));
            assert_eq!(shown.trim_end(), expected, "{value} of {end} in {width}");
        }
    }
}

#[test]
fn a_full_cell_is_a_glyph_where_the_rom_has_no_block() {
    for rom in [Rom::A02, Rom::St7036, Rom::Ascii] {
        let mut stage = Stage::<Size<2, 1>>::with_rom(rom);
        stage.draw(Bar::new(7, 0..=10));
        assert_eq!(
            stage.cells(0),
            [Content::Shape([0x1F; 8]), Content::Shape([0x18; 8])]
        );
    }
}

#[test]
fn a_bar_stops_at_its_ends_for_every_type() {
    assert_eq!(
        [-9, 99].map(|value| line(2, Bar::new(value, 0..=10))),
        ["  ", "██"]
    );
    macro_rules! check {
        ($($integer:ty),*) => {$(
            let (least, most) = (<$integer>::MIN, <$integer>::MAX);
            let values = [least, least / 2 + most / 2 + 1, most - 1, most];
            assert_eq!(values.map(|v| line(2, Bar::new(v, least..=most))), ["  ", "█ ", "█▌", "██"]);
        )*};
    }
    check!(
        u8, i8, u16, i16, u32, i32, u64, i64, u128, i128, usize, isize
    );
}

#[test]
fn a_bar_takes_floats_and_odd_ranges() {
    let values = [f32::NAN, f32::NEG_INFINITY, 0.7, f32::INFINITY];
    assert_eq!(
        values.map(|value| line(2, Bar::new(value, 0.0..=1.0))),
        ["  ", "  ", "█▎", "██"]
    );
    assert_eq!(line(2, Bar::new(0.0, f32::MIN..=f32::MAX)), "█ ");
    assert_eq!(
        [5, 6].map(|value| line(2, Bar::new(value, 5..=5))),
        ["  ", "██"]
    );
    let (full, empty) = (10, 0);
    assert_eq!(line(2, Bar::new(3, full..=empty)), "█▎");
}

#[test]
fn a_center_bar_grows_both_ways_from_zero() {
    let shown = [-99, -7, -1, 0, 2, 20].map(|value| line(5, CenterBar::new(value, -10..=20)));
    assert_eq!(
        shown,
        ["██|  ", "②█|  ", " ①|  ", "  |  ", "  |▏ ", "  |██"]
    );
    let ends =
        [i64::MIN, i64::MAX].map(|value| line(2, CenterBar::new(value, i64::MIN..=i64::MAX)));
    assert_eq!(ends, ["█ ", " █"]);
    assert_eq!(
        [1, 0].map(|width| line(width, CenterBar::new(5, -5..=5))),
        ["|", ""]
    );
}

#[test]
fn a_vertical_bar_has_eight_steps_a_row() {
    let shown =
        [0, 1, 8, 11, 16, u8::MAX].map(|v| area(1, 2, VerticalBar::new(v, 0..=16)).concat());
    assert_eq!(shown, ["  ", " ▁", " █", "▃█", "██", "██"]);
    assert_eq!(area(2, 1, VerticalBar::new(0, i32::MIN..=i32::MAX)), ["▄▄"]);
    assert!(area(1, 0, VerticalBar::new(1, 0..=1)).is_empty());
}

#[test]
fn a_sparkline_has_the_newest_value_at_the_right() {
    let mut history = HistoryBuf::<u8, 8>::new();
    assert_eq!(line(3, Sparkline::new(&history, 0..=7)), "   ");
    history.extend([0, 7]);
    assert_eq!(line(3, Sparkline::new(&history, 0..=7)), " ▁█");
    history.extend([0, 1, 2, 3, 4, 5, 6, u8::MAX]);
    assert_eq!(line(9, Sparkline::new(&history, 0..=7)), " ▁▂▃▄▅▆▇█");
    assert_eq!(
        [2, 1, 0].map(|width| line(width, Sparkline::new(&history, 0..=7))),
        ["▇█", "█", ""]
    );
}

#[test]
fn a_sparkline_can_be_tall_or_coarse() {
    let history = Deque::<i16, 4>::try_from([i16::MIN, 7, 9, i16::MAX]).unwrap();
    assert_eq!(
        area(4, 2, Sparkline::new(&history, 0..=15)),
        ["  ▂█", "▁███"]
    );
    assert_eq!(
        line(4, Sparkline::new(&[0, 1, 2, 3], 0..=3).coarse()),
        "▂▄▆█"
    );
}

#[test]
fn gauges_fill_with_their_level() {
    let lit = |glyph: Glyph| glyph.rows().iter().map(|row| row.count_ones()).sum::<u32>();
    let levels = [0, 15, 35, 55, 75, 100];
    assert!(
        levels
            .map(|level| lit(icons::battery(level)))
            .is_sorted_by(|a, b| a < b)
    );
    assert!(
        levels
            .map(|level| lit(icons::signal(level)))
            .is_sorted_by(|a, b| a < b)
    );
    assert_eq!(
        icons::battery(u8::MAX).rows(),
        [0x0E, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F]
    );
    assert_eq!(icons::signal(u8::MAX), icons::signal(100));
    assert_eq!([1, 0].map(|width| line(width, icons::BELL)), ["¤", ""]);
}
