//! What the macros expand to, besides the public API. Not part of the stable API.

use core::ops::RangeInclusive;

use lcd_core::frame::Canvas;
use lcd_core::text::__private::ByRef;
pub use lcd_core::text::__private::{Literal, Symbol};
use lcd_core::text::Text;

use crate::widgets::__Value as Value;

/// A number, whether it is given by value or by reference.
pub fn number<V: Value>(value: V) -> V::Number {
    value.get()
}

/// Has the compiler check that a declared range is of the number's type.
pub fn within<T>(value: T, _: RangeInclusive<T>) -> T {
    value
}

/// Text that can be a `dyn Text`, even if it is unsized.
pub fn by_ref<T: Text + ?Sized>(text: &T) -> ByRef<'_, T> {
    ByRef(text)
}

/// Fills a gap with a literal of one cell.
pub fn fill(canvas: &mut Canvas<'_>, literal: &Literal<'_>) {
    canvas.charset().read(literal, |cell| canvas.fill(cell));
}

/// What a screen tells the screens that use it as a part.
#[derive(Debug)]
pub struct Part {
    /// Columns and rows.
    pub size: (u8, u8),
    /// The slots that it takes at worst.
    pub glyphs: u8,
    /// One bit for each ROM that it was checked against.
    pub roms: u8,
    /// Whether it needs a ROM table.
    pub run_time_text: bool,
    /// The compile error for a use that does not agree with it.
    pub usage: &'static str,
}

impl Part {
    /// Whether a use with this size, so many slots and for these ROMs is sound.
    pub const fn suits(&self, size: (u8, u8), glyphs: u8, roms: u8) -> bool {
        self.size.0 == size.0
            && self.size.1 == size.1
            && self.glyphs <= glyphs
            && roms & !self.roms == 0
    }
}

/// Holds an expression to a type, so that a mismatch points at the user's own tokens.
#[inline(always)]
pub const fn of_type<T>(value: T) -> T {
    value
}
