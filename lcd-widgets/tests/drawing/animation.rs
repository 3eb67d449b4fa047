use lcd_widgets::frame::Content;
use lcd_widgets::prelude::*;

use crate::stage::{Stage, area, line};

/// Each picture with the time that it stays for, when drawn only as often as it asks to be.
fn film<const W: usize, const H: usize>(
    stage: &mut Stage<Size<W, H>>,
    widget: impl Widget,
    pictures: usize,
) -> Vec<(String, u32)> {
    let next = |_| {
        let stays = stage.draw(&widget).next_change().unwrap().0;
        stage.now_ms = stage.now_ms.wrapping_add(stays);
        (stage.rows().join("/"), stays)
    };
    (0..pictures).map(next).collect()
}

fn expect(pictures: &[(&str, u32)]) -> Vec<(String, u32)> {
    pictures
        .iter()
        .map(|&(rows, stays)| (rows.into(), stays))
        .collect()
}

#[test]
fn a_scroller_loops_with_a_pause_at_its_start() {
    let expected = expect(&[
        ("abc", 1300),
        ("bcd", 300),
        ("cd ", 300),
        ("d  ", 300),
        ("   ", 300),
        ("  a", 300),
        (" ab", 300),
        ("abc", 1300),
    ]);
    for start in [0, 12_345, u32::MAX - 1500] {
        let mut stage = Stage::<Size<3, 1>>::new();
        assert_eq!(film(stage.at(start), Scroller::new("abcd"), 8), expected);
    }
}

#[test]
fn text_in_pieces_scrolls_as_one_line() {
    let pieces = Formatted::new(&[&"Set ", &"21°C", &" by ", &7u8, &"", &" pm"]);
    let lap: Vec<char> = "Set 21°C by 7 pm   ".chars().collect();
    let film = film(
        &mut Stage::<Size<9, 1>>::new(),
        Scroller::new(&pieces),
        2 * lap.len(),
    );
    for (step, (shown, _)) in film.into_iter().enumerate() {
        let expected: String = lap.iter().cycle().skip(step).take(9).collect();
        assert_eq!(shown, expected);
    }
}

#[test]
fn a_scroller_bounces_with_a_pause_at_each_end() {
    let scroller = Scroller::new("abcde")
        .bounce()
        .step(Millis(100))
        .pause(Millis(500));
    let expected = expect(&[
        ("abc", 600),
        ("bcd", 100),
        ("cde", 600),
        ("bcd", 100),
        ("abc", 600),
    ]);
    assert_eq!(film(&mut Stage::<Size<3, 1>>::new(), scroller, 5), expected);
}

#[test]
fn a_line_scroller_moves_up_and_starts_again() {
    let scroller = || {
        LineScroller::new("a b c d")
            .step(Millis(100))
            .pause(Millis(500))
    };
    let expected = expect(&[("a/b", 600), ("b/c", 100), ("c/d", 600), ("a/b", 600)]);
    assert_eq!(
        film(&mut Stage::<Size<1, 2>>::new(), scroller(), 4),
        expected
    );
    assert_eq!(
        film(&mut Stage::<Size<1, 2>>::new(), scroller().bounce(), 4)[3].0,
        "b/c"
    );
}

#[test]
fn text_that_fits_stays_still() {
    let mut stage = Stage::<Size<4, 2>>::new();
    for now in [0, 5000, u32::MAX] {
        assert_eq!(
            stage.at(now).draw(Scroller::new("abcd")).next_change(),
            None
        );
        assert_eq!(stage.row(), "abcd");
        assert_eq!(stage.draw(LineScroller::new("ab cd")).next_change(), None);
        assert_eq!(stage.rows(), ["ab  ", "cd  "]);
    }
}

#[test]
fn new_text_starts_from_its_beginning() {
    let mut stage = Stage::<Size<3, 1>>::new();
    let mut show = |now, text| {
        stage.at(now).draw(Scroller::new(text));
        stage.row()
    };
    let shown = [
        (0, "abcdef"),
        (1700, "abcdef"),
        (1701, "abcdeg"),
        (3001, "abcdeg"),
        (3002, ""),
        (3003, "abcdeg"),
    ];
    assert_eq!(
        shown.map(|(now, text)| show(now, text)),
        ["abc", "cde", "abc", "bcd", "   ", "abc"]
    );
}

#[test]
fn the_picture_does_not_depend_on_how_often_it_is_drawn() {
    let painter = |canvas: &mut Canvas<'_>| {
        canvas.area(0, 0, 4, 1).draw(Scroller::new("abcdefgh"));
        canvas
            .area(4, 0, 4, 1)
            .draw(Blink::new(Scroller::new("0123456").bounce()));
        canvas.area(8, 0, 1, 1).draw(Spinner::new());
    };
    let start = u32::MAX - 10_000;
    let [mut often, mut seldom] = [(); 2].map(|()| Stage::<Size<9, 1>>::new());
    for elapsed in (0..30_000).step_by(10) {
        often.at(start.wrapping_add(elapsed)).paint(painter);
        if elapsed % 3170 == 0 {
            seldom.at(often.now_ms).paint(painter);
            assert_eq!(often.frame, seldom.frame, "after {elapsed} ms");
        }
    }
}

#[test]
fn more_scrollers_than_timers_all_move() {
    let mut stage = Stage::<Size<8, 1>>::new();
    let mut show = |now| {
        stage.at(now).paint(|canvas| {
            (0..8).for_each(|column| canvas.area(column, 0, 1, 1).draw(Scroller::new("abc")));
        });
        stage.row()
    };
    assert_eq!(
        [0, 1300, 1600].map(&mut show),
        ["aaaaaaaa", "bbbbbbbb", "cccccccc"]
    );
}

#[test]
fn blinking_keeps_its_rhythm_when_the_clock_wraps() {
    let mut stage = Stage::<Size<2, 1>>::new();
    let pictures = film(stage.at(u32::MAX - 1295), Blink::new(Label::new("hi")), 5);
    assert_eq!(
        pictures,
        expect(&[
            ("hi", 500),
            ("  ", 500),
            ("hi", 500),
            ("  ", 500),
            ("hi", 500)
        ])
    );
    assert_eq!(stage.now_ms, 1204);
}

#[test]
fn pages_rotate() {
    let (first, second) = (Label::new("ab"), Number::new(7));
    let pages: [&dyn Widget; 2] = [&first, &second];
    let mut stage = Stage::<Size<2, 1>>::new();
    let pictures = film(stage.at(500), Pages::new(&pages).step(Millis(2000)), 3);
    assert_eq!(
        pictures,
        expect(&[("ab", 1500), (" 7", 2000), ("ab", 2000)])
    );
    assert_eq!(stage.draw(Pages::new(&pages[..1])).next_change(), None);
    assert_eq!(line(2, Pages::new(&[])), "  ");
}

#[test]
fn an_animation_and_a_spinner_step_through_their_frames() {
    let mut stage = Stage::<Size<1, 1>>::new();
    for (now, frame) in [
        (0, icons::LOCK),
        (249, icons::LOCK),
        (250, icons::UNLOCK),
        (500, icons::LOCK),
    ] {
        stage
            .at(now)
            .draw(Animation::new(&[icons::LOCK, icons::UNLOCK]));
        assert_eq!(stage.cells(0), [Content::Shape(frame.rows())]);
    }
    let turn = [0, 50, 100, 150, 200].map(|now| {
        stage.at(now).draw(Spinner::new().step(Millis(50)));
        stage.cells(0)[0]
    });
    assert_eq!(std::collections::HashSet::from(turn).len(), 4);
    assert_eq!(turn[0], turn[4]);
}

#[test]
fn an_empty_area_shows_nothing_and_never_changes() {
    let (scroller, lines) = (Scroller::new("abc"), LineScroller::new("a b c"));
    let (spinner, blink) = (Spinner::new(), Blink::new(icons::BELL));
    for widget in [&scroller as &dyn Widget, &lines, &spinner, &blink] {
        assert_eq!(area(0, 1, widget), [""]);
        let drawn = <Stage>::new().paint(|canvas| canvas.area(0, 0, 2, 0).draw(widget));
        assert_eq!(drawn.next_change(), None);
    }
}
