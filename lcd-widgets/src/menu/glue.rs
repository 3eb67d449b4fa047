//! Small functions that give the generated code its type checks.

use core::ops::RangeBounds;

use lcd_core::frame::{Canvas, Fits, Screen, Size};

use crate::__private::Part;

/// The type of a field that a number or a code is edited in.
#[diagnostic::on_unimplemented(
    message = "a menu edits integers, and this is `{Self}`",
    note = "keep the value in its smallest unit, and show it with `decimals`"
)]
pub trait Integer: Copy + Default + PartialOrd + TryInto<i32> + TryFrom<i32> {}

#[diagnostic::do_not_recommend]
impl<T: Copy + Default + PartialOrd + TryInto<i32> + TryFrom<i32>> Integer for T {}

/// A field's value as a number that the editors take, or the nearest that is one.
pub fn to_i32<T: Integer>(value: T) -> i32 {
    let nearest = if value < T::default() {
        i32::MIN
    } else {
        i32::MAX
    };
    value.try_into().unwrap_or(nearest)
}

/// Puts an edited number in its field. Out of line, so that fields of one type share the check.
#[inline(never)]
pub fn from_i32<T: Integer>(field: &mut T, value: i32) {
    if let Ok(value) = T::try_from(value) {
        *field = value;
    }
}

/// Makes the compiler hold a range against the type of a field.
pub fn bounded<T>(value: T, _: impl RangeBounds<T>) -> T {
    value
}

/// Paints a screen, which must have the menu's size.
pub fn page<const COLUMNS: usize, const ROWS: usize, S: Screen<State>, State>(
    screen: S,
    state: State,
    canvas: &mut Canvas<'_>,
) where
    S::Size: Fits<Size<COLUMNS, ROWS>>,
{
    screen.paint(state, canvas);
}

/// Stands in for the description that `screen!` gives, on a screen that was written by hand.
pub trait AnyScreen {
    /// It may show any text, on any ROM.
    const __PART: Part = Part {
        size: (0, 0),
        glyphs: 0,
        roms: u8::MAX,
        run_time_text: true,
        uses: lcd_core::__private::Uses::ALL,
        usage: "",
    };
}

impl<S> AnyScreen for S {}
