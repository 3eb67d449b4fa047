//! Painting a whole display with one kind of widget.

use std::hint::black_box;
use std::time::Instant;

use lcd_widgets::module::Accepts;
use lcd_widgets::prelude::*;

use crate::free;
use crate::timings::{Case, Timings};

pub const PAINT: &str = "Widgets";

const TEXT: &str = "The pump runs at night while the tariff is low, and stops when the tank is \
                    full or the water reaches 65°C. Hold the knob to start it by hand at any time.";

/// Paints a canvas for the frame of a number.
type Painter = fn(&mut Canvas<'_>, u16);

const PAINTERS: [(&str, Painter); 7] = [
    ("labels", |canvas, _| {
        fields(canvas, 8, |field, _| {
            field.draw(Label::new(black_box("Comfort")));
        });
    }),
    ("numbers", |canvas, frame| {
        fields(canvas, 8, |field, index| {
            field.draw(Number::new(frame.wrapping_mul(index + 7)).decimals(1));
        });
    }),
    ("bars", |canvas, frame| {
        fields(canvas, canvas.width(), |field, index| {
            field.draw(Bar::new(frame.wrapping_mul(index + 7) % 101, 0..=100));
        });
    }),
    ("scrollers", |canvas, _| {
        fields(canvas, canvas.width(), |field, _| {
            field.draw(Scroller::new(black_box(&TEXT[..48])));
        });
    }),
    ("paragraph", |canvas, _| {
        canvas.draw(Paragraph::new(black_box(TEXT)));
    }),
    ("sparkline", |canvas, frame| {
        let history: [u16; 40] = std::array::from_fn(|at| (frame % 97 + at as u16 * 13) % 101);
        canvas.draw(Sparkline::new(&history, 0..=100));
    }),
    ("big digits", |canvas, frame| {
        canvas.draw(BigDigits::new(&(frame % 1000)));
    }),
];

/// Divides a canvas into fields of one row.
fn fields(canvas: &mut Canvas<'_>, width: u8, paint: impl Fn(&mut Canvas<'_>, u16)) {
    for row in 0..canvas.height() {
        for column in (0..canvas.width()).step_by(width.into()) {
            let index = u16::from(row + column);
            paint(&mut canvas.area(column, row, width, 1), index);
        }
    }
}

pub fn run<M: Accepts<I>, I>(timings: &mut Timings, module: M) {
    let (group, size) = (PAINT, free::size::<M>());
    let mut lcd = free::lcd(module);
    for (name, painter) in PAINTERS {
        timings.measure(Case { group, name, size }, |frames| {
            let start = Instant::now();
            for frame in 0..frames {
                lcd.paint(|canvas| painter(canvas, frame as u16));
                black_box(lcd.frame());
            }
            start.elapsed()
        });
    }
}
