//! A small chart of recent values.

use core::ops::RangeInclusive;

use heapless::{Deque, HistoryBuf, LenType, Vec};
use lcd_core::frame::{Canvas, Widget};

use super::Numeric;
use super::bar::paint_upwards;

/// Values in the order that they came: a heapless `HistoryBuf`, `Deque` or `Vec`, or a slice.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a history of numbers",
    note = "use a heapless `HistoryBuf`, `Deque` or `Vec`, an array or a slice"
)]
pub trait History {
    /// The type of the values.
    type Sample: Numeric;

    /// The values, the newest first.
    fn newest_first(&self) -> impl Iterator<Item = Self::Sample>;
}

impl<T: Numeric, const N: usize> History for HistoryBuf<T, N> {
    type Sample = T;

    fn newest_first(&self) -> impl Iterator<Item = T> {
        // The buffer's own iterators link a panic.
        let stored = self.as_slice();
        let oldest = self.recent_index().map_or(0, |recent| recent + 1);
        let (newer, older) = stored.split_at_checked(oldest).unwrap_or_default();
        older.iter().chain(newer).rev().copied()
    }
}

impl<T: Numeric, const N: usize> History for Deque<T, N> {
    type Sample = T;

    fn newest_first(&self) -> impl Iterator<Item = T> {
        self.iter().rev().copied()
    }
}

impl<T: Numeric, const N: usize, L: LenType> History for Vec<T, N, L> {
    type Sample = T;

    fn newest_first(&self) -> impl Iterator<Item = T> {
        self.iter().rev().copied()
    }
}

impl<T: Numeric, const N: usize> History for [T; N] {
    type Sample = T;

    fn newest_first(&self) -> impl Iterator<Item = T> {
        self.iter().rev().copied()
    }
}

impl<T: Numeric> History for [T] {
    type Sample = T;

    fn newest_first(&self) -> impl Iterator<Item = T> {
        self.iter().rev().copied()
    }
}

impl<H: History + ?Sized> History for &H {
    type Sample = H::Sample;

    fn newest_first(&self) -> impl Iterator<Item = H::Sample> {
        H::newest_first(self)
    }
}

/// One column for each value, the newest at the right.
///
/// The lowest column is one step high, so that it differs from no value at all. It takes up to
/// seven glyph slots, and one more for the full block where the ROM has none.
#[derive(Debug)]
#[must_use]
pub struct Sparkline<'a, H: History + ?Sized> {
    history: &'a H,
    range: RangeInclusive<H::Sample>,
    coarse: bool,
}

impl<'a, H: History + ?Sized> Sparkline<'a, H> {
    /// A chart with the start of `range` at the bottom and its end at the top.
    pub fn new(history: &'a H, range: RangeInclusive<H::Sample>) -> Self {
        Self {
            history,
            range,
            coarse: false,
        }
    }

    /// Makes each step two pixels, which takes three slots in place of seven.
    pub fn coarse(self) -> Self {
        Self {
            coarse: true,
            ..self
        }
    }
}

impl<H: History + ?Sized> Widget for Sparkline<'_, H> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let shift = u8::from(self.coarse);
        let steps = ((u16::from(canvas.height()) * 8) >> shift).saturating_sub(1);
        for (column, sample) in (0..canvas.width()).rev().zip(self.history.newest_first()) {
            let level = 1 + sample.share(*self.range.start(), *self.range.end(), steps);
            paint_upwards(&mut canvas.area(column, 0, 1, u8::MAX), level << shift);
        }
    }
}
