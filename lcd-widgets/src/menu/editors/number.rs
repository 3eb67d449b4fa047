use lcd_core::frame::{Canvas, CursorStyle, Widget};
use lcd_core::text::__private::Literal;

use crate::menu::editor::{Editor, Turn};
use crate::widgets::Number;

/// Edits a fixed-point number.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Decimal {
    pub least: i32,
    pub most: i32,
    pub step: u32,
    pub decimals: u8,
    pub accelerates: bool,
    pub wraps: bool,
    pub unit: Literal<'static>,
}

impl Decimal {
    /// The cells that the widest number of a range takes.
    pub const fn cells(least: i32, most: i32, decimals: u8) -> u8 {
        let (low, high) = (cells(least, decimals), cells(most, decimals));
        if low > high { low } else { high }
    }
}

#[inline(never)]
const fn cells(value: i32, decimals: u8) -> u8 {
    let mut digits = 1;
    let mut limit = 10u32;
    while limit <= value.unsigned_abs() {
        digits += 1;
        // Past nine digits it stops at a value that no `i32` reaches.
        limit = if digits < 10 { limit * 10 } else { u32::MAX };
    }
    let digits = if digits > decimals {
        digits
    } else {
        decimals.saturating_add(1)
    };
    digits.saturating_add((decimals > 0) as u8 + (value < 0) as u8)
}

impl Editor for Decimal {
    type Value = i32;
    type Caret = ();
    const WIDTH: u8 = 1;

    fn width(&self, value: &i32, editing: bool) -> u8 {
        let digits = if editing {
            Self::cells(self.least, self.most, self.decimals)
        } else {
            cells(*value, self.decimals)
        };
        digits.saturating_add(self.unit.0.len() as u8)
    }

    fn open(&self, value: &mut i32, (): &mut ()) -> bool {
        *value = (*value).min(self.most).max(self.least);
        false
    }

    fn turn(&self, value: &mut i32, (): &mut (), mut turn: Turn) {
        turn.wraps |= self.wraps;
        *value = turn.slide(*value, self.least..=self.most, self.step, self.accelerates);
    }

    fn paint(&self, value: &i32, caret: Option<&()>, canvas: &mut Canvas<'_>) {
        let number = Number::new(*value).decimals(self.decimals);
        number.unit(&self.unit).paint(canvas);
        if caret.is_some() {
            let end = canvas.width().saturating_sub(self.unit.0.len() as u8);
            canvas.show_cursor(end.saturating_sub(1), 0, CursorStyle::Underline);
        }
    }
}
