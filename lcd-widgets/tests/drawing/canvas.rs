use core::fmt::Write;

use lcd_widgets::frame::{Cursor, Frame};
use lcd_widgets::prelude::*;

use crate::stage::Stage;

#[test]
fn uwrite_goes_on_from_a_position_and_keeps_the_rest() {
    let mut stage = Stage::<Size<8, 3>>::new();
    stage.paint(|canvas| canvas.fill('.'));
    let mut canvas = stage.frame.edit(stage.charset, 0);
    let Ok(()) = uwrite!(canvas.at(2, 0), "{}°C is too long\r", 21);
    let Ok(()) = uwrite!(canvas, "\n{}", "ok");
    write!(canvas.at(1, 2), "{:>5.1}", 2.5).unwrap();
    assert_eq!(stage.rows(), ["..21°C i", "ok......", ".  2.5.."]);
}

#[test]
fn an_accent_in_the_next_piece_joins_its_letter() {
    let [mut split, mut whole] = [(); 2].map(|()| Stage::<Size<4, 1>>::new());
    split.paint(|canvas| uwrite!(canvas, "{}{}r", "Tu", "\u{308}").unwrap());
    whole.draw(Label::new("Tür"));
    assert_eq!(split.frame, whole.frame);
}

#[test]
fn areas_nest_and_clip() {
    let mut stage = Stage::<Size<6, 3>>::new();
    stage.paint(|canvas| {
        let mut outer = canvas.area(1, 1, 4, u8::MAX);
        assert_eq!((outer.width(), outer.height()), (4, 2));
        outer.area(2, 1, u8::MAX, u8::MAX).fill('x');
        outer.area(u8::MAX, u8::MAX, 1, 1).fill('!');
        outer.set(4, 0, '!');
        assert_eq!(outer.text(1, 0, "abcde"), 6);
    });
    assert_eq!(stage.rows(), ["      ", "  abc ", "   xx "]);
}

#[test]
fn the_cursor_lasts_one_frame_and_stays_in_its_area() {
    let mut stage = Stage::<Size<6, 2>>::new();
    let style = CursorStyle::Blink;
    stage.paint(|canvas| canvas.area(2, 1, 3, 1).show_cursor(2, 0, style));
    assert_eq!(
        stage.frame.cursor(),
        Some(Cursor {
            column: 4,
            row: 1,
            style
        })
    );
    stage.paint(|canvas| canvas.area(2, 1, 3, 1).show_cursor(3, 0, style));
    assert_eq!(stage.frame.cursor(), None);
}

#[test]
fn a_20x4_frame_is_small() {
    // It holds one pointer, so it is no larger on a small processor.
    assert!(
        size_of::<Frame<Size<20, 4>>>() <= 228,
        "{}",
        size_of::<Frame<Size<20, 4>>>()
    );
}
