//! The life of an edit: open on a copy, change, then commit or cancel.

use lcd_core::frame::Canvas;

use super::editor::{Editor, Turn};
use super::tree::{Draft, Group, Id, Items, Slot, Tree, Visitor};

#[derive(Clone, Copy)]
pub(super) enum Request {
    Open,
    Turn(Turn),
    Select,
    Cancel,
}

pub(super) struct Edit<'a, T: Tree> {
    pub request: Request,
    pub slot: &'a mut Slot<T>,
    pub state: &'a mut T::State,
    /// Set if the edit is over, one way or the other.
    pub finished: bool,
    /// Set if the application has something to hear.
    pub changed: bool,
}

impl<T: Tree> Visitor<T> for Edit<'_, T> {
    #[inline(never)]
    fn visit<G: Group<T>>(&mut self, item: Id) {
        let (editor, current) = (G::editor(item), G::get(item, self.state));
        let previews = T::__Items::previews(item);
        if let Request::Open = self.request {
            *self.slot = G::wrap(Draft {
                value: current.clone(),
                original: current.clone(),
                caret: Default::default(),
            });
        }
        let Some(draft) = G::draft_mut(self.slot) else {
            return;
        };
        let (value, caret) = (&mut draft.value, &mut draft.caret);
        let commits = match self.request {
            Request::Open => editor.open(value, caret),
            Request::Select => editor.select(value, caret),
            Request::Turn(turn) => {
                editor.turn(value, caret, turn);
                false
            }
            Request::Cancel => {
                *value = draft.original.clone();
                self.finished = true;
                false
            }
        };
        if commits || previews {
            // A preview has already put the value in the state, but it is still news.
            let before = if commits && previews {
                &draft.original
            } else {
                &current
            };
            self.changed = value != before;
            if self.changed || *value != current {
                G::set(item, self.state, value.clone());
            }
        }
        self.finished |= commits;
    }
}

/// Measures an item's value, and paints it if there is a canvas.
pub(super) struct Show<'a, 'c, T: Tree> {
    /// The draft, if this item is being edited.
    pub slot: Option<&'a Slot<T>>,
    pub state: &'a T::State,
    pub canvas: Option<&'a mut Canvas<'c>>,
    pub width: u8,
}

impl<T: Tree> Visitor<T> for Show<'_, '_, T> {
    fn visit<G: Group<T>>(&mut self, item: Id) {
        let (editor, current) = (G::editor(item), G::get(item, self.state));
        let (value, caret) = match self.slot.and_then(G::draft) {
            Some(draft) => (&draft.value, Some(&draft.caret)),
            None => (&current, None),
        };
        match &mut self.canvas {
            Some(canvas) => editor.paint(value, caret, canvas),
            None => self.width = editor.width(value, caret.is_some()),
        }
    }
}
