use lcd_core::frame::{Canvas, CursorStyle};
use lcd_core::text::__private::NO_TABLES;
use lcd_core::text::Text;

use crate::menu::editor::{Editor, Turn};
use crate::values::Choice;

/// Passes on the label of the option in a place, if there is one.
type Labels = fn(u16, &mut dyn FnMut(&dyn Text));

/// Edits the place of a value among options: a choice, or a toggle.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs)]
pub struct Options {
    pub count: u16,
    pub width: u8,
    pub labels: Labels,
    /// Selecting the item commits the next option at once.
    pub toggles: bool,
}

impl Options {
    /// The options of the type that `_place` gives.
    pub const fn of<State, C: Choice>(_place: fn(&State) -> &C) -> Self {
        Self {
            count: C::COUNT,
            width: C::WIDTH,
            labels: |index, to| C::from_index(index).iter().for_each(|choice| to(choice)),
            toggles: false,
        }
    }
}

impl Editor for Options {
    type Value = u16;
    type Caret = ();
    const WIDTH: u8 = 1;

    fn width(&self, value: &u16, editing: bool) -> u8 {
        if editing {
            return self.width;
        }
        let mut width = 0u8;
        (self.labels)(*value, &mut |label| {
            label.cells(NO_TABLES, &mut |_| width = width.saturating_add(1));
        });
        width.max(1)
    }

    fn open(&self, value: &mut u16, (): &mut ()) -> bool {
        if *value >= self.count {
            *value = 0;
        }
        *value ^= u16::from(self.toggles);
        self.toggles
    }

    fn turn(&self, value: &mut u16, (): &mut (), turn: Turn) {
        *value = turn.rotate(*value, self.count);
    }

    fn paint(&self, value: &u16, caret: Option<&()>, canvas: &mut Canvas<'_>) {
        let start = (canvas.width()).saturating_sub(self.width(value, false));
        // It stays for a value that is none of the options.
        canvas.set(start, 0, '?');
        (self.labels)(*value, &mut |label| {
            canvas.text(start, 0, label);
        });
        if caret.is_some() {
            canvas.show_cursor(start, 0, CursorStyle::Underline);
        }
    }
}
