//! The time of day, and lengths of time.

use lcd_core::frame::__private::divide;
use lcd_core::frame::{Canvas, Widget};
use lcd_core::text::__private::Literal;
use lcd_core::text::{Sink, Text};

use super::{Align, Number, OVERFLOW};

/// Paints `text` if all of it fits, and returns whether it did.
fn paint_whole(canvas: &mut Canvas<'_>, text: &dyn Text, align: Align) -> bool {
    let length = canvas.measure(text);
    let fits = length <= canvas.width().into();
    if fits {
        canvas.text(align.start(length, canvas.width()), 0, text);
    }
    fits
}

fn paint_overflow(canvas: &mut Canvas<'_>) {
    canvas.area(0, 0, u8::MAX, 1).fill(OVERFLOW);
}

fn two_digits(value: u32) -> Number<'static, u32> {
    Number::new(value).width(2).zeros()
}

/// A time of day, as `07:05`, `07:05:09` or ` 7:05am`. It is also a [`Text`].
///
/// A part that is out of range shows as `**`, and so does all of it in too small an area.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct ClockTime {
    hours: u8,
    minutes: u8,
    seconds: Option<u8>,
    twelve_hour: bool,
    align: Align,
}

impl ClockTime {
    /// Hours from 0 to 23, and minutes.
    pub fn new(hours: u8, minutes: u8) -> Self {
        Self {
            hours,
            minutes,
            seconds: None,
            twelve_hour: false,
            align: Align::Right,
        }
    }

    /// Shows the seconds too. 60 is allowed, for a leap second.
    pub fn seconds(self, seconds: u8) -> Self {
        Self {
            seconds: Some(seconds),
            ..self
        }
    }

    /// Shows hours from 1 to 12, with `am` or `pm`.
    pub fn twelve_hour(self) -> Self {
        Self {
            twelve_hour: true,
            ..self
        }
    }

    /// Sets where it sits in a wider area, in place of the right.
    pub fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }
}

impl Text for ClockTime {
    fn cells(&self, sink: &mut Sink<'_>) {
        // Three digits overflow a field of two.
        let checked = |value: u8, last| two_digits(if value > last { 100 } else { value.into() });
        let hours = match self.hours {
            0 if self.twelve_hour => two_digits(12),
            hours @ 1..=12 if self.twelve_hour => Number::new(hours.into()).width(2),
            hours @ 13..=23 if self.twelve_hour => Number::new(u32::from(hours - 12)).width(2),
            hours => checked(hours, 23),
        };
        hours.cells(sink);
        sink.push(':');
        checked(self.minutes, 59).cells(sink);
        if let Some(seconds) = self.seconds {
            sink.push(':');
            checked(seconds, 60).cells(sink);
        }
        if self.twelve_hour {
            Literal(if self.hours < 12 { b"am" } else { b"pm" }, &[]).cells(sink);
        }
    }
}

impl Widget for ClockTime {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        if !paint_whole(canvas, self, self.align) {
            paint_overflow(canvas);
        }
    }
}

/// A length of time, as `04:05` under an hour and `3:04:05` from then on. It is also a [`Text`].
///
/// Where that does not fit, a widget takes the first that does of `27h04m`, `1d03h` and the
/// largest unit alone (`1d`, `3h`, `4m`, `5s`), and last fills its area with `*`.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct TimeSpan {
    seconds: u32,
    align: Align,
}

impl TimeSpan {
    /// So many seconds, right-aligned.
    pub fn from_seconds(seconds: u32) -> Self {
        Self {
            seconds,
            align: Align::Right,
        }
    }

    /// Sets where it sits in a wider area.
    pub fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Hours, minutes and seconds.
    fn split(&self) -> [u32; 3] {
        let (minutes, seconds) = divide(self.seconds, 60);
        let (hours, minutes) = divide(minutes, 60);
        [hours, minutes, seconds]
    }
}

impl Text for TimeSpan {
    fn cells(&self, sink: &mut Sink<'_>) {
        let [hours, minutes, seconds] = self.split();
        if hours > 0 {
            Number::new(hours).cells(sink);
            sink.push(':');
        }
        two_digits(minutes).cells(sink);
        sink.push(':');
        two_digits(seconds).cells(sink);
    }
}

/// A count and its unit, and perhaps a count of the next smaller unit.
struct InUnits((u32, char), Option<(u32, char)>);

impl Text for InUnits {
    fn cells(&self, sink: &mut Sink<'_>) {
        let Self((count, unit), smaller) = *self;
        Number::new(count).cells(sink);
        sink.push(unit);
        if let Some((count, unit)) = smaller {
            two_digits(count).cells(sink);
            sink.push(unit);
        }
    }
}

impl Widget for TimeSpan {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let [hours, minutes, seconds] = self.split();
        let (days, hours_of_day) = divide(hours, 24);
        let mut units = [(days, 'd'), (hours, 'h'), (minutes, 'm')].into_iter();
        let largest = units
            .find(|&(count, _)| count > 0)
            .unwrap_or((seconds, 's'));
        let mut fits = |text: &dyn Text| paint_whole(canvas, text, self.align);
        let shown = fits(self)
            || hours > 0 && fits(&InUnits((hours, 'h'), Some((minutes, 'm'))))
            || days > 0 && fits(&InUnits((days, 'd'), Some((hours_of_day, 'h'))))
            || fits(&InUnits(largest, None));
        if !shown {
            paint_overflow(canvas);
        }
    }
}
