//! A widget defined outside the crates, and one screen built both by hand and by macro.

use lcd_widgets::prelude::*;
use lcd_widgets::text::Sink;

use crate::stage::{ROMS, Stage, area, line};

const STAR: Glyph = glyph!(
    "..#..", "..#..", "#####", ".###.", ".#.#.", "#...#", "....."
);

/// So many stars, and dots for the rest of its width.
struct Rating(u8);

impl Widget for Rating {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.fill('.');
        canvas.area(0, 0, self.0, 1).fill(&STAR);
    }
}

/// A name with a star for each of its cells.
struct Starred(&'static str);

impl Text for Starred {
    fn cells(&self, sink: &mut Sink<'_>) {
        self.0.cells(sink);
        for _ in 0..sink.measure(self.0) {
            sink.push(&STAR);
        }
    }
}

/// Text that reads from top to bottom.
struct Downwards<T>(T);

impl<T: Text> Widget for Downwards<T> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let mut rows = 0..;
        canvas
            .charset()
            .read(&self.0, |cell| canvas.set(0, rows.next().unwrap(), cell));
    }
}

#[test]
fn a_text_of_ones_own_is_measured_painted_and_read() {
    // The zero-width space takes no cell.
    let name = Starred("A\u{200B}l");
    assert_eq!(line(6, Label::new(&name).align(Align::Right)), "  Al¤¤");
    assert_eq!(area(1, 3, Downwards(name)), ["A", "l", "¤"]);
}

struct Player {
    title: &'static str,
    stars: u8,
    tenths: i16,
    hot: bool,
}

screen! {
    ByMacro(player: &Player): 16 x 3 {
        row { icon(note), scroller(player.title) }
        row { widget(Rating(player.stars), width: 5, glyphs: 1), gap, number(player.tenths, width: 5, decimals: 1), "°C" }
        row { if player.hot { urgent { blink { "Zu heiß" } } } else { bar(player.tenths, range: 0..=400) } }
    }
}

struct ByHand;

impl Screen<&Player> for ByHand {
    type Size = Size<16, 3>;

    fn paint(&self, player: &Player, canvas: &mut Canvas<'_>) {
        canvas.set(0, 0, &icons::NOTE);
        canvas.area(1, 0, 15, 1).draw(Scroller::new(player.title));
        canvas.area(0, 1, 5, 1).draw(Rating(player.stars));
        canvas
            .area(9, 1, 5, 1)
            .draw(Number::new(player.tenths).decimals(1));
        canvas.text(14, 1, "°C");
        if player.hot {
            canvas
                .area(0, 2, 7, 1)
                .draw(Urgent::new(Blink::new(Label::new("Zu heiß"))));
        } else {
            canvas
                .area(0, 2, 16, 1)
                .draw(Bar::new(player.tenths, 0..=400));
        }
    }
}

#[test]
fn a_widget_of_ones_own_takes_its_place() {
    let player = Player {
        title: "Intro",
        stars: 3,
        tenths: 110,
        hot: false,
    };
    let expected = ["¤Intro          ", "¤¤¤..     11.0°C", "████▎           "];
    assert_eq!(Stage::new().screen(ByMacro, &player), expected);
}

#[test]
fn by_hand_and_by_macro_give_equal_frames() {
    for rom in ROMS {
        let [mut by_macro, mut by_hand] = [(); 2].map(|()| Stage::<Size<16, 3>>::with_rom(rom));
        for step in 0..60 {
            let player = Player {
                title: "Dvořák: Symphony No. 9",
                stars: step % 7,
                tenths: i16::from(step) * 9 - 50,
                hot: step > 40,
            };
            let now = u32::from(step) * 170;
            let first = by_macro
                .at(now)
                .paint(|canvas| ByMacro.paint(&player, canvas));
            let second = by_hand
                .at(now)
                .paint(|canvas| ByHand.paint(&player, canvas));
            assert_eq!(
                (first, &by_macro.frame),
                (second, &by_hand.frame),
                "step {step} on {rom:?}"
            );
        }
    }
}
