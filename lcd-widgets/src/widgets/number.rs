//! Numbers, which are whole or visibly overflowed and never cut.

use lcd_core::frame::{Canvas, Widget};
use lcd_core::text::{Sink, Text};

use super::digits::Digits;
use super::{Align, Numeric, OVERFLOW};

/// A number, right-aligned. If it does not fit, its area is filled with `*`.
///
/// It is also a [`Text`], for use in [`Formatted`](super::Formatted) or
/// [`BigDigits`](super::BigDigits).
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// fn temperature(canvas: &mut Canvas<'_>, tenths: i16) {
///     canvas.draw(Number::new(tenths).decimals(1).unit(&"°C")); // -5 shows as -0.5°C
/// }
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Number<'a, T> {
    value: T,
    style: Style<'a>,
}

#[derive(Clone, Copy)]
struct Style<'a> {
    decimals: u8,
    radix: u8,
    plus: bool,
    zeros: bool,
    align: Align,
    width: Option<u8>,
    unit: Option<&'a dyn Text>,
}

impl<'a, T: Numeric> Number<'a, T> {
    /// A whole number in decimal.
    pub fn new(value: T) -> Self {
        let style = Style {
            decimals: 0,
            radix: 10,
            plus: false,
            zeros: false,
            align: Align::Right,
            width: None,
            unit: None,
        };
        Self { value, style }
    }

    /// Sets the digits after the point.
    ///
    /// An integer is read as fixed point: 215 with one decimal is `21.5`. An `f32` is rounded to
    /// the nearest, with ties to even, and has no minus sign if that is zero.
    pub fn decimals(mut self, decimals: u8) -> Self {
        self.style.decimals = decimals;
        self
    }

    /// Shows `+` before a number that is not negative.
    pub fn sign(mut self) -> Self {
        self.style.plus = true;
        self
    }

    /// Fills the width with zeros, between the sign and the digits.
    pub fn zeros(mut self) -> Self {
        self.style.zeros = true;
        self
    }

    /// Shows it in upper-case hexadecimal. A negative number keeps its minus sign.
    pub fn hex(mut self) -> Self {
        self.style.radix = 16;
        self
    }

    /// Puts `unit` straight after the digits. It counts towards the width.
    pub fn unit(mut self, unit: &'a dyn Text) -> Self {
        self.style.unit = Some(unit);
        self
    }

    /// Sets where it sits in its width.
    pub fn align(mut self, align: Align) -> Self {
        self.style.align = align;
        self
    }

    /// Sets its width in cells. Otherwise a widget takes its area's, and text what it needs.
    pub fn width(mut self, cells: u8) -> Self {
        self.style.width = Some(cells);
        self
    }
}

impl<T: Numeric> Text for Number<'_, T> {
    fn cells(&self, sink: &mut Sink<'_>) {
        let mut digits = Digits::zero(self.style.radix);
        self.value.write_digits(self.style.decimals, &mut digits);
        self.style.write(&digits, sink);
    }
}

impl<T: Numeric> Widget for Number<'_, T> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let room = canvas.width();
        canvas.text(
            0,
            0,
            &self.width(self.style.width.map_or(room, |width| width.min(room))),
        );
    }
}

impl Style<'_> {
    fn write(&self, digits: &Digits, sink: &mut Sink<'_>) {
        let sign = digits.negative || self.plus && digits.word != Some(b"NaN");
        let places = digits.length().max(self.decimals.saturating_add(1));
        let mut length = u16::from(sign)
            + match digits.word {
                Some(_) => 3,
                None => u16::from(places) + u16::from(self.decimals > 0),
            };
        if let Some(unit) = self.unit {
            length = length.saturating_add(sink.measure(unit));
        }
        let width = self.width.unwrap_or(length.min(255) as u8);
        if digits.overflowed || length > width.into() {
            return repeat(OVERFLOW as u8, width, sink);
        }

        let spare = width - length as u8;
        let zeros = if self.zeros && digits.word.is_none() {
            spare
        } else {
            0
        };
        let before = self.align.start(length + u16::from(zeros), width);
        repeat(b' ', before, sink);
        repeat(if digits.negative { b'-' } else { b'+' }, sign.into(), sink);
        if let Some(word) = digits.word {
            word.iter().for_each(|&letter| repeat(letter, 1, sink));
        } else {
            for place in (0..places + zeros).rev() {
                if place + 1 == self.decimals {
                    sink.push('.');
                }
                sink.push(char::from(digits.ascii(place)));
            }
        }
        if let Some(unit) = self.unit {
            unit.cells(sink);
        }
        repeat(b' ', spare - zeros - before, sink);
    }
}

#[inline(never)]
fn repeat(ascii: u8, times: u8, sink: &mut Sink<'_>) {
    for _ in 0..times {
        sink.push(char::from(ascii));
    }
}

impl<T: core::fmt::Debug> core::fmt::Debug for Number<'_, T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Number")
            .field("value", &self.value)
            .finish_non_exhaustive()
    }
}
