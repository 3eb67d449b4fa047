//! An item's value as the user sees it.

use lcd_core::frame::Canvas;

use super::editor::Editor;
use super::row::at_right;
use super::store::Store;
use super::tree::{DraftOf, Group, Id, Items, Slot, Tree, Visitor};

/// Gives the width of an item's value, and paints it at the right of the canvas if there is one.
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
    draft: Option<&DraftOf<T, G>>,
    state: &T::State,
    canvas: Option<&mut Canvas<'_>>,
) -> u8 {
    let editor = G::editor(item, state);
    let Some(mut current) = G::get(item, state, &[]) else {
        return 0;
    };
    let is_plain = !(T::__Items::HAS_LIMITS || T::__Items::HAS_LIVE_EDIT || T::__Items::HAS_KEYPAD);
    let value = match draft {
        None => &current,
        Some(draft) if is_plain => &draft.value,
        Some(draft) => {
            if !T::__Items::is_live(item) {
                current = draft.value.clone();
                editor.__fit(&mut current);
            }
            if let Some(number) = draft.typing.one().and_then(|typing| typing.number()) {
                editor.__put(&mut current, &draft.caret, number);
            }
            &current
        }
    };
    let width = editor.width(value, draft.is_some());
    if let Some(canvas) = canvas {
        let caret = draft.map(|draft| &draft.caret);
        editor.paint(value, caret, &mut at_right(canvas, width));
    }
    width
}

/// Gives a digest of what limits from the state make of the draft, which is 0 if they leave it be.
pub(super) struct Fit<'a, T: Tree> {
    pub slot: &'a Slot<T>,
    pub state: &'a T::State,
}

impl<T: Tree> Visitor<T> for Fit<'_, T> {
    type Output = u16;

    fn visit<G: Group<T>>(self, item: Id) -> u16 {
        let editor = G::editor(item, self.state);
        G::draft(self.slot).map_or(0, |draft| editor.__fit(&mut draft.value.clone()))
    }
}

/// Says whether digits have been typed that are not in the draft yet.
pub(super) struct IsTyping<'a, T: Tree>(pub &'a Slot<T>);

impl<T: Tree> Visitor<T> for IsTyping<'_, T> {
    type Output = bool;

    fn visit<G: Group<T>>(self, _: Id) -> bool {
        let typing = G::draft(self.0).and_then(|draft| draft.typing.one());
        typing.is_some_and(|typing| typing.number().is_some())
    }
}
