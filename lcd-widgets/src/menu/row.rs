//! A label and a value, fitted into the cells that there are.

use lcd_core::Millis;
use lcd_core::frame::{Canvas, Widget};
use lcd_core::text::Text;

use super::tree::{Items, Tree};
use crate::widgets::Scroller;

/// A value shares a row only if it leaves this much of the label.
const LEAST_LABEL: u8 = 3;
const SCROLL_STEP_MS: u16 = 300;
/// How long a label or a value stands still, when they take turns.
const DWELL_MS: u32 = 1500;

pub(super) struct Row<'a, V> {
    pub label: &'a dyn Text,
    /// 0 if there is no value.
    pub value_width: u8,
    pub value: V,
}

impl<V: Fn(&mut Canvas<'_>)> Row<'_, V> {
    /// Whether the whole label and the value fit side by side in `room` cells.
    pub fn fits(&self, canvas: &Canvas<'_>, room: u8) -> bool {
        canvas.measure(self.label) < room.saturating_sub(self.value_width).into()
    }

    /// Paints the label at the left and the value at the right. The label is cut, or with the
    /// focus it scrolls. A value too wide to share the row takes turns with a focused label.
    pub fn paint<T: Tree>(&self, canvas: &mut Canvas<'_>, focused: bool, key: u16) {
        let room = canvas.width();
        let length = if T::__Items::SCROLLS {
            canvas.measure(self.label)
        } else {
            0
        };
        let beside = room.saturating_sub(self.value_width).saturating_sub(1);
        let mut label_room = room;
        let fits = (1..=room).contains(&self.value_width);
        if fits && (beside >= LEAST_LABEL || length <= beside.into()) {
            self.paint_value(canvas);
            label_room = beside;
        } else if fits && focused {
            let scrolling = length
                .saturating_sub(room.into())
                .saturating_mul(SCROLL_STEP_MS);
            let label_ms = DWELL_MS + u32::from(scrolling);
            let period = label_ms + DWELL_MS;
            // The scroller times itself by the first cell, so this takes the second.
            let mut clock = canvas.area(1, 0, 1, 1);
            let elapsed = clock.elapsed(key, Millis(period)).0;
            let turn_ends = if elapsed < label_ms { label_ms } else { period };
            canvas.changes_in(Millis(turn_ends.saturating_sub(elapsed)));
            if elapsed >= label_ms {
                return self.paint_value(canvas);
            }
        }
        let mut area = canvas.area(0, 0, label_room, 1);
        if focused || !T::__Items::SCROLLS {
            scroll::<T>(&mut area, self.label);
        } else {
            area.text(0, 0, self.label);
        }
    }

    /// Paints the value at the right of the first row.
    pub fn paint_value(&self, canvas: &mut Canvas<'_>) {
        let column = canvas.width().saturating_sub(self.value_width);
        (self.value)(&mut canvas.area(column, 0, self.value_width, 1));
    }
}

/// A menu whose text always fits links no scroller.
#[inline(never)]
pub(super) fn scroll<T: Tree>(canvas: &mut Canvas<'_>, text: &dyn Text) {
    if T::__Items::SCROLLS {
        let step = Millis(SCROLL_STEP_MS.into());
        Scroller::new(text).step(step).paint(canvas);
    } else {
        canvas.text(0, 0, text);
    }
}
