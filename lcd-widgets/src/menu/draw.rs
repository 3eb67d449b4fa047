//! A menu as a screen.

use lcd_core::frame::{Canvas, CursorStyle, Screen};
use lcd_core::text::{Glyph, Rom, Text};

use super::control::Menu;
use super::edit::Show;
use super::editor::Editor;
use super::editors::Pin;
use super::position::{Focus, Level, Mode};
use super::row::{Row, scroll};
use super::tree::{Id, Items, Kind, Slot, Status, Tree, Word};

/// A single row has one cell for both scroll hints.
const BOTH_WAYS: Glyph =
    Glyph::new([0x04, 0x0E, 0x15, 0x04, 0x15, 0x0E, 0x04, 0]).with_fallback(':');

impl<T: Tree> Screen<&T::State> for Menu<T> {
    type Size = T::Size;
    const RUN_TIME_TEXT: bool = T::__Items::RUN_TIME_TEXT;
    const ROMS: &'static [Rom] = T::__Items::ROMS;

    #[inline(never)]
    fn paint(&self, state: &T::State, canvas: &mut Canvas<'_>) {
        if let Some(left) = self.idle_left() {
            canvas.changes_in(left);
        }
        if T::__Items::HAS_MESSAGES {
            let timed = self.covers.message(self.now).map(|(number, left)| {
                canvas.changes_in(left);
                number
            });
            if let Some(number) = self.covers.alarm().or(timed) {
                return T::__Items::paint_message(number, state, canvas);
            }
        }
        // The state may have changed since the last update.
        let mut position = self.position;
        let level = position.settle::<T>(state);
        let view = View {
            menu: self,
            level,
            mode: position.mode,
            focus: position.focus,
        };
        match position.mode {
            Mode::Resting if T::__Items::HAS_HOME => T::__Items::paint(0, state, canvas),
            Mode::Page => T::__Items::paint(position.focus.at, state, canvas),
            _ => view.paint(canvas),
        }
    }
}

struct View<'a, T: Tree> {
    menu: &'a Menu<T>,
    level: Level<'a, T>,
    mode: Mode,
    focus: Focus,
}

impl<T: Tree> View<'_, T> {
    #[inline(never)]
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let (level, columns) = (&self.level, canvas.width());
        let top = u8::from(T::__Items::HAS_TITLE);
        let (first, focus_row) = level.window(self.focus);
        let asking = !matches!(self.mode, Mode::Resting | Mode::Browsing);
        if asking && self.paint_question(canvas, top + focus_row) {
            return;
        }
        if T::__Items::HAS_TITLE {
            let title = T::__Items::label(level.parent);
            scroll::<T>(&mut canvas.area(0, 0, columns, 1), &title);
        }
        if !level.shows(first) {
            let empty = T::__Items::word(Word::Empty);
            return scroll::<T>(&mut canvas.area(1, top, columns, 1), &empty);
        }

        let mut next = Some(first);
        for row in 0..Level::<T>::ROWS {
            let Some(at) = next else { break };
            next = level.beside(at, true);
            let mut line = canvas.area(0, top + row, columns, 1);
            let above = row == 0 && level.beside(at, false).is_some();
            let below = row + 1 == Level::<T>::ROWS && next.is_some();
            let last = columns.saturating_sub(1);
            if above && below && Level::<T>::ROWS == 1 {
                line.set(last, 0, &BOTH_WAYS);
            } else if above || below {
                let hint = if above { Word::Above } else { Word::Below };
                line.text(last, 0, &T::__Items::word(hint));
            }
            let focused = at == self.focus.at;
            let marker = match (focused, level.status(at)) {
                (true, _) if asking => '*',
                (true, Status::Enabled) => '>',
                (true, _) => 'x',
                (false, Status::Enabled) => ' ',
                (false, _) => '-',
            };
            line.set(0, 0, marker);
            if !(focused && asking) {
                self.paint_item(
                    &mut line.area(1, 0, columns.saturating_sub(2), 1),
                    at,
                    focused,
                );
            }
        }
    }

    #[inline(never)]
    fn paint_item(&self, canvas: &mut Canvas<'_>, item: Id, focused: bool) {
        let state = self.level.state;
        let mut paint = |label: &dyn Text, kind| {
            let value_width = match kind {
                Kind::Editor => Self::show(item, None, state, None),
                Kind::Value => T::__Items::value_width(item),
                Kind::Submenu | Kind::List | Kind::Page => 1,
                _ => 0,
            };
            let value = &|canvas: &mut Canvas<'_>| match kind {
                Kind::Editor => drop(Self::show(item, None, state, Some(canvas))),
                Kind::Value => T::__Items::paint(item, state, canvas),
                _ => drop(canvas.text(0, 0, &T::__Items::word(Word::Opens))),
            };
            let row = Row {
                label,
                value_width,
                value,
            };
            row.paint::<T>(canvas, focused, item);
        };
        if self.level.is_list() {
            T::__Items::entry(self.level.parent, item, state, &mut |text| {
                paint(text, Kind::Action);
            });
        } else {
            paint(&T::__Items::label(item), T::__Items::kind(item));
        }
    }

    /// Paints an edit, a confirmation or a PIN: on the item's own `row` if all of it fits there,
    /// or else on the whole display, and then returns `true`.
    #[inline(never)]
    fn paint_question(&self, canvas: &mut Canvas<'_>, row: u8) -> bool {
        let (item, state, answer) = (self.focus.at, self.level.state, &self.menu.answer);
        let draft = Some(&self.menu.draft);
        let confirming = T::__Items::HAS_CONFIRM && self.mode == Mode::Confirming;
        let pin = T::__Items::pin(item, state).map(|(_, digits)| Pin { digits });
        let (yes, no) = (T::__Items::word(Word::Yes), T::__Items::word(Word::No));
        let (label, value_width) = match &pin {
            _ if confirming => {
                let width = yes.0.len().max(no.0.len()) as u8;
                (T::__Items::question(item), width)
            }
            Some(pin) if answer.was_wrong => (T::__Items::word(Word::WrongPin), pin.digits),
            Some(pin) => (T::__Items::label(item), pin.digits),
            None => (
                T::__Items::label(item),
                Self::show(item, draft, state, None),
            ),
        };
        let value = &|canvas: &mut Canvas<'_>| match &pin {
            _ if confirming => {
                let word = if answer.value == 0 { &no } else { &yes };
                let start = value_width.saturating_sub(word.0.len() as u8);
                canvas.text(start, 0, word);
                canvas.show_cursor(start, 0, CursorStyle::Underline);
            }
            Some(pin) if T::__Items::HAS_PIN => {
                pin.paint(&answer.value, Some(&answer.caret), canvas)
            }
            _ => drop(Self::show(item, draft, state, Some(canvas))),
        };
        let question = Row {
            label: &label,
            value_width,
            value,
        };

        let (columns, rows) = (canvas.width(), canvas.height());
        let room = columns.saturating_sub(2);
        if question.fits(canvas, room) {
            question.paint::<T>(&mut canvas.area(1, row, room, 1), true, item);
            return false;
        }
        let label_room = match rows {
            1 => columns.saturating_sub(value_width).saturating_sub(1),
            _ => columns,
        };
        let label_row = rows.saturating_sub(1) / 2;
        scroll::<T>(&mut canvas.area(0, label_row, label_room, 1), &label);
        let value_row = label_row + u8::from(rows > 1);
        question.paint_value(&mut canvas.area(0, value_row, columns, 1));
        true
    }

    /// Paints an editor's value if there is a canvas, and otherwise gives its width.
    #[inline(never)]
    fn show(
        item: Id,
        slot: Option<&Slot<T>>,
        state: &T::State,
        canvas: Option<&mut Canvas<'_>>,
    ) -> u8 {
        let mut show = Show::<T> {
            slot,
            state,
            canvas,
            width: 0,
        };
        T::__Items::with_editor(item, &mut show);
        show.width
    }
}
