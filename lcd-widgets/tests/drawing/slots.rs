//! What happens when a picture has more shapes than slots.

use lcd_widgets::frame::{Content, Frame};
use lcd_widgets::prelude::*;

use crate::stage::Stage;

type Wide = Stage<Size<12, 2>>;

/// Eight letters that the A00 ROM lacks, in code point order.
const EIGHT: &str = "àèìòùāēī";

fn shape(number: u8) -> Glyph {
    Glyph::new([number, 1, 2, 3, 4, 5, 6, 7])
}

fn text_and_bar(text: &str, level: u8) -> impl FnOnce(&mut Canvas<'_>) {
    move |canvas| {
        canvas.text(0, 0, text);
        canvas.area(0, 1, 2, 1).draw(Bar::new(level, 0..=10));
    }
}

#[test]
fn equal_shapes_share_a_slot() {
    let mut stage = Wide::new();
    assert!(!stage.draw(Label::new("àèìòùāēīàèìò")).is_degraded());
    assert_eq!(stage.row(), "¤".repeat(12));
}

#[test]
fn the_highest_letter_loses_its_accent_whatever_the_order() {
    for (text, expected) in [
        ("žàèìòùāēī", "z¤¤¤¤¤¤¤¤   "),
        ("àèìòùāēīžžž", "¤¤¤¤¤¤¤¤zzz "),
    ] {
        let mut stage = Wide::new();
        assert!(stage.draw(Label::new(text)).is_degraded());
        assert_eq!(stage.row(), expected);
    }
}

#[test]
fn letters_give_way_first_then_bars_and_pictures_last() {
    let show = |pictures: u8| {
        let mut stage = Wide::new();
        let drawn = stage.paint(|canvas| {
            text_and_bar("àЖ", 7)(canvas);
            canvas.area(2, 1, 1, 1).draw(Bar::new(1, 0..=5));
            (0..pictures).for_each(|index| canvas.set(2 + index, 0, &shape(index)));
        });
        let rows = stage.rows();
        assert_eq!(
            rows[0].trim_end().chars().count(),
            usize::from(2 + pictures)
        );
        (
            rows[0].chars().take(2).collect::<String>() + rows[1].trim_end(),
            drawn.is_degraded(),
        )
    };
    assert_eq!(show(4), ("¤¤█▎▏".into(), false));
    assert_eq!(show(5), ("a¤█▎▏".into(), true));
    assert_eq!(show(6), ("a¤█".into(), true));
    assert_eq!(show(8), ("a?█".into(), true));
}

#[test]
fn a_moving_bar_does_not_make_a_letter_flicker() {
    let mut stage = Wide::new();
    for step in 1..200 {
        // At 0, 5 and 10 the bar needs no slot.
        assert!(
            stage
                .at(step * 100)
                .paint(text_and_bar(EIGHT, (step % 11) as u8))
                .is_degraded()
        );
        assert_eq!(stage.row(), "¤¤¤¤¤¤¤i    ", "step {step}");
    }
}

#[test]
fn a_letter_comes_back_once_there_has_been_room_for_a_while() {
    let mut stage = Wide::new();
    stage.paint(text_and_bar(EIGHT, 1));
    let held = stage.at(500).paint(text_and_bar(EIGHT, 5));
    assert_eq!(
        (held.is_degraded(), held.next_change()),
        (true, Some(Millis(1500)))
    );
    let back = stage.at(2000).paint(text_and_bar(EIGHT, 5));
    assert_eq!((back.is_degraded(), back.next_change()), (false, None));
    assert_eq!(stage.row(), "¤¤¤¤¤¤¤¤    ");
}

#[test]
fn a_simpler_picture_is_whole_at_once() {
    let mut stage = Wide::new();
    stage.paint(text_and_bar(EIGHT, 1));
    assert!(!stage.at(1).paint(text_and_bar("ī", 1)).is_degraded());
}

#[test]
fn editing_reuses_the_slots_of_shapes_that_were_painted_over() {
    let mut stage = Wide::new();
    for number in 0..32 {
        stage
            .frame
            .edit(stage.charset, 0)
            .set(number % 8, 0, &shape(number));
    }
    let last: Vec<_> = (24..32)
        .map(|number| Content::Shape(shape(number).rows()))
        .collect();
    assert_eq!(stage.cells(0)[..8], last);
}

#[test]
fn a_module_with_fewer_slots_degrades_sooner() {
    for (slots, expected) in [(6, "¤¤¤¤¤¤ei    "), (0, "aeiouaei    ")] {
        let mut stage = Wide {
            frame: Frame::new(Rom::A00, slots),
            ..Stage::new()
        };
        assert!(stage.draw(Label::new(EIGHT)).is_degraded());
        assert_eq!(stage.row(), expected);
    }
}

#[test]
fn small_cyrillic_falls_back_on_the_capitals_of_the_rom() {
    let mut stage = Wide {
        frame: Frame::new(Rom::A02, 0),
        ..Stage::with_rom(Rom::A02)
    };
    stage.draw(Label::new("жди"));
    assert_eq!(stage.cells(0)[..3], [0x82, 0x81, 0x84].map(Content::Code));
}
