//! Bars, with a step for every pixel.

use core::ops::RangeInclusive;

use lcd_core::frame::__private::divide;
use lcd_core::frame::{Canvas, Widget};
use lcd_core::text::__private::Symbol;
use lcd_core::text::{Cell, Glyph};

use super::Numeric;

/// The zero line of a centre bar: `|` where the ROM is known to have it.
const ZERO_LINE: Symbol = Symbol::new(
    [b'|'; 3],
    Glyph::new([4, 4, 4, 4, 4, 4, 4, 0]).with_fallback(':'),
);

/// Lights `pixels` columns of pixels, from the left edge or from the right.
#[inline]
fn paint_across(canvas: &mut Canvas<'_>, pixels: u16, from_left: bool) {
    let (full, lit) = divide(pixels.into(), 5);
    let full = full as u8;
    let (start, tip, row): (u8, u8, u8) = if from_left {
        (0, full, 0x1F ^ 0x1F >> lit)
    } else {
        let start = canvas.width().saturating_sub(full);
        (start, start.wrapping_sub(1), !(0xFF << lit))
    };
    canvas.area(start, 0, full, u8::MAX).fill(&Glyph::BLOCK);
    // Spelt as words, or the compiler links a 64-bit multiplication to repeat the byte.
    let [a, b, c, d] = (u32::from(row) * 0x0101_0101).to_ne_bytes();
    canvas
        .area(tip, 0, 1, u8::MAX)
        .fill(&Glyph::bar_tip([a, b, c, d, a, b, c, d]));
}

/// Lights `pixels` rows of pixels, from the bottom edge.
pub(super) fn paint_upwards(canvas: &mut Canvas<'_>, pixels: u16) {
    let start = canvas.height().saturating_sub((pixels / 8) as u8);
    let dark = usize::from(8 - pixels % 8);
    let tip = Glyph::bar_tip(core::array::from_fn(
        |row| if row < dark { 0 } else { 0x1F },
    ));
    canvas.area(0, start, u8::MAX, u8::MAX).fill(&Glyph::BLOCK);
    canvas.area(0, start.wrapping_sub(1), u8::MAX, 1).fill(&tip);
}

/// A bar that grows from the left, in five steps a cell.
///
/// It rounds down, so it is full only at the end of its range, and stops at both ends. It takes
/// one glyph slot, and one more for the full block where the ROM has none.
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// fn tank(canvas: &mut Canvas<'_>, percent: u8) {
///     canvas.draw(Bar::new(percent, 0..=100));
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Bar<T> {
    value: T,
    range: RangeInclusive<T>,
}

impl<T: Numeric> Bar<T> {
    /// A bar that is empty at the start of `range` and full at its end.
    pub fn new(value: T, range: RangeInclusive<T>) -> Self {
        Self { value, range }
    }
}

impl<T: Numeric> Widget for Bar<T> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let steps = u16::from(canvas.width()) * 5;
        let pixels = self
            .value
            .share(*self.range.start(), *self.range.end(), steps);
        paint_across(canvas, pixels, true);
    }
}

/// A bar that grows from the middle: to the left below zero, and to the right above.
///
/// With an odd width, the middle cell is a line that marks zero.
#[derive(Clone, Debug)]
#[must_use]
pub struct CenterBar<T>(Bar<T>);

impl<T: Numeric> CenterBar<T> {
    /// A bar whose left edge is the start of `range`, and whose right edge is its end.
    pub fn new(value: T, range: RangeInclusive<T>) -> Self {
        Self(Bar { value, range })
    }
}

impl<T: Numeric> Widget for CenterBar<T> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let Bar { value, range } = &self.0;
        let (half, middle) = (canvas.width() / 2, canvas.width() % 2);
        let towards = |end: T| value.share(T::ZERO, end, u16::from(half) * 5);
        // Each half is lit only by its own side of zero, whatever the range.
        let (left, right) = match *value < T::ZERO {
            true => (towards(*range.start()), 0),
            false => (0, towards(*range.end())),
        };
        paint_across(&mut canvas.area(0, 0, half, u8::MAX), left, false);
        canvas
            .area(half, 0, middle, u8::MAX)
            .fill(Cell::Symbol(&ZERO_LINE));
        paint_across(
            &mut canvas.area(half + middle, 0, half, u8::MAX),
            right,
            true,
        );
    }
}

/// A bar that grows from the bottom, in eight steps a row, over one row or several.
#[derive(Clone, Debug)]
#[must_use]
pub struct VerticalBar<T>(Bar<T>);

impl<T: Numeric> VerticalBar<T> {
    /// A bar that is empty at the start of `range` and full at its end.
    pub fn new(value: T, range: RangeInclusive<T>) -> Self {
        Self(Bar { value, range })
    }
}

impl<T: Numeric> Widget for VerticalBar<T> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let Bar { value, range } = &self.0;
        let steps = u16::from(canvas.height()) * 8;
        paint_upwards(canvas, value.share(*range.start(), *range.end(), steps));
    }
}
