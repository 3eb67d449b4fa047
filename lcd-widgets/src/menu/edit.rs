//! The life of an edit: open on a copy, change, then commit or cancel.

use lcd_core::frame::Canvas;

use super::editor::{Editor, Turn};
use super::tree::{Draft, Group, Id, Items, Slot, Tree, Visitor};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Request {
    Open,
    Turn,
    Select,
    Cancel,
}

/// What a request came to.
#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    /// The edit is over, one way or the other.
    pub finished: bool,
    /// The application has something to hear.
    pub changed: bool,
}

pub(super) struct Edit<'a, T: Tree> {
    pub request: Request,
    pub turn: &'a Turn,
    pub slot: &'a mut Slot<T>,
    pub state: &'a mut T::State,
}

impl<T: Tree> Visitor<T> for Edit<'_, T> {
    type Output = Progress;

    fn visit<G: Group<T>>(self, item: Id) -> Progress {
        if self.request == Request::Open {
            begin::<T, G>(item, self.slot, self.state);
        }
        let Some(draft) = G::draft_mut(self.slot) else {
            return Progress::default();
        };
        let commits = apply::<T, G>(item, draft, self.request, self.turn);
        let previews = T::__Items::previews(item);
        Progress {
            finished: commits || self.request == Request::Cancel,
            changed: (commits || previews)
                && publish::<T, G>(item, draft, self.state, commits && previews),
        }
    }
}

fn begin<T: Tree, G: Group<T>>(item: Id, slot: &mut Slot<T>, state: &T::State) {
    let current = G::get(item, state);
    *slot = G::wrap(Draft {
        value: current.clone(),
        original: current,
        caret: Default::default(),
    });
}

/// Says whether the draft is to be committed.
fn apply<T: Tree, G: Group<T>>(
    item: Id,
    draft: &mut Draft<G::Editor>,
    request: Request,
    turn: &Turn,
) -> bool {
    let (editor, value, caret) = (G::editor(item), &mut draft.value, &mut draft.caret);
    match request {
        Request::Open => return editor.open(value, caret),
        Request::Select => return editor.select(value, caret),
        Request::Turn => editor.turn(value, caret, *turn),
        Request::Cancel => *value = draft.original.clone(),
    }
    false
}

/// Puts the draft in the state, and says whether that is news. At the end of a preview the value
/// is there already, but it still is.
fn publish<T: Tree, G: Group<T>>(
    item: Id,
    draft: &Draft<G::Editor>,
    state: &mut T::State,
    ends_preview: bool,
) -> bool {
    let differs = draft.value != G::get(item, state);
    if differs {
        G::set(item, state, draft.value.clone());
    }
    if ends_preview {
        draft.value != draft.original
    } else {
        differs
    }
}

/// Paints an item's value if there is a canvas, and otherwise gives its width.
pub(super) struct Show<'a, 'c, T: Tree> {
    /// The draft, if this item is being edited.
    pub slot: Option<&'a Slot<T>>,
    pub state: &'a T::State,
    pub canvas: Option<&'a mut Canvas<'c>>,
}

impl<T: Tree> Visitor<T> for Show<'_, '_, T> {
    type Output = u8;

    fn visit<G: Group<T>>(self, item: Id) -> u8 {
        show::<T, G>(item, self.slot.and_then(G::draft), self.state, self.canvas)
    }
}

fn show<T: Tree, G: Group<T>>(
    item: Id,
    draft: Option<&Draft<G::Editor>>,
    state: &T::State,
    canvas: Option<&mut Canvas<'_>>,
) -> u8 {
    let (editor, current) = (G::editor(item), G::get(item, state));
    let value = draft.map_or(&current, |draft| &draft.value);
    let Some(canvas) = canvas else {
        return editor.width(value, draft.is_some());
    };
    editor.paint(value, draft.map(|draft| &draft.caret), canvas);
    0
}
