//! Seeded tests over random widgets, areas, values and times.

use std::collections::HashSet;

use lcd_widgets::frame::Content;
use lcd_widgets::prelude::*;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::stage::{ROMS, Stage, line};

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(44_780),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Mostly small, where the edges are, and sometimes anything.
fn small() -> impl Strategy<Value = u8> {
    prop_oneof![4 => 0..5u8, 4 => 0..22u8, 1 => any::<u8>()]
}

fn time() -> impl Strategy<Value = u32> {
    prop_oneof![0..3u32, 0..3000u32, any::<u32>(), Just(u32::MAX)]
}

fn text() -> impl Strategy<Value = String> {
    prop_oneof![
        "[a-c0-9:. \n-]{0,60}",
        "[ à-žЖ-я\u{301}ガ\r]{0,40}",
        any::<String>()
    ]
}

/// Passes every widget to `check`, with all that can be set taken from the arguments.
fn each_widget(text: &str, [a, b, c]: [i64; 3], step: Millis, check: &mut dyn FnMut(&dyn Widget)) {
    let align = [Align::Left, Align::Center, Align::Right][a.rem_euclid(3) as usize];
    let [x, y, z] = [a, b, c].map(|value| f32::from_bits(value as u32));
    let pause = Millis(b as u32);
    check(&Label::new(text).align(align));
    check(&Label::new(text).ellipsis());
    check(&Formatted::new(&[&text, &Number::new(x).width(b as u8).zeros()]).align(align));
    check(&Paragraph::new(text).align(align));
    check(&Scroller::new(text).step(step).pause(pause));
    check(&Scroller::new(text).bounce().step(step));
    check(&LineScroller::new(text).align(align).step(step).pause(pause));
    check(&Number::new(a).decimals(b as u8).sign().zeros().unit(&text));
    check(&Number::new(a as i8).hex().align(align));
    check(&Number::new(x).decimals(c as u8));
    check(
        &ClockTime::new(a as u8, b as u8)
            .seconds(c as u8)
            .twelve_hour(),
    );
    check(&TimeSpan::from_seconds(a as u32).align(align));
    check(&BigDigits::new(text).align(align));
    check(&BigDigits::new(&(a as i8)));
    check(&Bar::new(a, b..=c));
    check(&Bar::new(x, y..=z));
    check(&CenterBar::new(a as i32, b as i32..=c as i32));
    check(&VerticalBar::new(a as u8, b as u8..=c as u8));
    check(&Sparkline::new(&[a, b, c], b..=c));
    check(&Sparkline::new(&[x, y, z], y..=z).coarse());
    check(&icons::battery(a as u8));
    check(&icons::signal(a as u8));
    check(&Spinner::new().step(step));
    check(&Animation::new(&[icons::BELL, icons::TICK, icons::HEART]).step(step));
    check(&Pages::new(&[&Label::new(text), &icons::BELL]).step(step));
    check(&Urgent::new(Blink::new(Label::new(text)).step(step)));
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn no_widget_panics_or_paints_outside_its_area(
        text in text(),
        values in any::<[i64; 3]>(),
        (left, top, width, height) in (small(), prop_oneof![0..2u8, small()], small(), small()),
        [step, first, second] in [time(), time(), time()],
        rom in 0..ROMS.len(),
    ) {
        let mut stage = Stage::<Size<20, 4>>::with_rom(ROMS[rom]);
        each_widget(&text, values, Millis(step), &mut |widget| {
            for now in [first, second] {
                let drawn = stage.at(now).paint(|canvas| {
                    canvas.fill('%');
                    canvas.area(left, top, width, height).draw(widget);
                });
                assert_ne!(drawn.next_change(), Some(Millis(0)));
                for (column, row) in (0..20u8).flat_map(|column| (0..4u8).map(move |row| (column, row))) {
                    let inside = column >= left && column - left < width && row >= top && row - top < height;
                    assert!(inside || stage.frame.cell(column, row) == Some(Content::Code(b'%')));
                }
            }
        });
    }

    #[test]
    fn floats_read_as_the_standard_library_writes_them(
        value in prop_oneof![any::<f32>(), -1000f32..1000.0, (-4000..4000).prop_map(|n| n as f32 / 16.0)],
        decimals in 0..12u8,
    ) {
        let written = format!("{value:.0$}", usize::from(decimals));
        let is_zero = written.chars().all(|c| "-0.".contains(c));
        let expected = match written.len() {
            41.. => "*".repeat(40),
            _ if is_zero => written.replace('-', ""),
            _ => written,
        };
        let shown = line(40, Number::new(value).decimals(decimals));
        prop_assert_eq!(shown.trim_start(), expected);
    }

    #[test]
    fn wrapping_loses_no_letter(text in "[ab ]{0,16}", width in 1..12u8) {
        let mut stage = Stage::<Size<12, 1>>::new();
        let mut seen = String::new();
        loop {
            let scroller = LineScroller::new(text.as_str()).step(Millis(1)).pause(Millis(1));
            let stays = stage.paint(|canvas| canvas.area(0, 0, width, 1).draw(scroller)).next_change();
            seen += &stage.row();
            // Only the first and last lines stay for a pause as well as a step.
            match stays {
                Some(Millis(ms)) if ms == 1 || stage.now_ms == 0 => stage.now_ms += ms,
                _ => break,
            }
        }
        prop_assert_eq!(seen.replace(' ', ""), text.replace(' ', ""));
    }

    #[test]
    fn degrading_does_not_depend_on_the_order_of_painting(text in "[à-öĀ-ĐБ-Й]{20}") {
        let letters: Vec<_> = (0..).zip(text.chars()).collect();
        let [mut forwards, mut backwards] = [(); 2].map(|()| Stage::<Size<20, 1>>::new());
        forwards.paint(|canvas| letters.iter().for_each(|&(at, c)| canvas.set(at, 0, c)));
        backwards.paint(|canvas| letters.iter().rev().for_each(|&(at, c)| canvas.set(at, 0, c)));
        prop_assert_eq!(&forwards.frame, &backwards.frame);
        let shapes = forwards.cells(0).into_iter().filter(|cell| matches!(cell, Content::Shape(_)));
        prop_assert!(shapes.collect::<HashSet<_>>().len() <= 8);
    }
}
