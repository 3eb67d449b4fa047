//! What `menu!` generates: functions from an item's number to its parts. They are code and not
//! tables, so that they cost no RAM where constants would.

use core::ops::Range;
use core::sync::atomic::AtomicU16;

use lcd_core::__private::{Literal, Uses};
use lcd_core::frame::{Canvas, Grid};
use lcd_core::text::Rom;

use super::covers::Covers;
use super::edit::{Draft, Undo};
use super::editor::Editor;
use super::position::Focus;
use super::question::Answer;
use super::store::Store;

/// The root is item 0, and the items of a submenu have consecutive numbers.
pub type Id = u16;

/// The declaration of a menu. Implement it with [`menu!`](crate::menu!).
pub trait Tree: Sized {
    /// The application's data, which the menu shows and edits.
    type State;
    /// What an action hands to the application.
    type Command;
    /// An enum with a variant for each place that can be edited.
    type Field: Copy;
    /// An enum with a variant for each message.
    type Message: Copy;
    /// The size of the display.
    type Size: Grid;

    #[doc(hidden)]
    type __Items: Items<Self>;
}

/// What selecting an item does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Opens a level of items.
    Submenu,
    /// Opens a level of run-time entries.
    List,
    /// Leaves the level.
    Back,
    /// Hands over a command.
    Action,
    /// Asks first, then hands over a command.
    Confirmed,
    /// Opens an editor.
    Editor,
    /// Does nothing.
    Value,
    /// Shows a screen.
    Page,
}

/// What an item's conditions come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Not in the list.
    Hidden,
    /// In the list, but it cannot be selected.
    Disabled,
    /// In the list.
    Enabled,
}

/// Text that the menu itself shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    /// Confirms an action.
    Yes,
    /// Declines an action.
    No,
    /// Stands in a level with nothing to show.
    Empty,
    /// Follows a wrong PIN.
    WrongPin,
    /// Marks an item that opens a level or a page.
    Opens,
    /// There are more items above.
    Above,
    /// There are more items below.
    Below,
    /// There are more items both ways. If this is empty, a glyph stands for it.
    Both,
}

/// The generated functions. The constants let the compiler drop what a menu does not use.
#[allow(missing_docs)]
pub trait Items<T: Tree> {
    /// An enum with one variant for each type of editor, and one for none.
    type Slot;
    /// One for each level below the top.
    type Path: Store<Focus> + Copy;
    /// One if items can be hidden.
    type Neighbour: Store<Option<Id>> + Copy;
    /// One if there are messages.
    type Covers: Store<Covers>;
    /// One if there are confirmations or PINs.
    type Answer: Store<Answer>;
    /// One for each index in the place that has most.
    type Keys: Store<usize>;
    /// None if the focus moves only with the user; else one, two with indices or five with lists.
    type Sight: Store<AtomicU16>;
    const NO_DRAFT: Self::Slot;
    const HAS_HOME: bool;
    const HAS_TITLE: bool;
    const HAS_PIN: bool;
    const HAS_LIST: bool;
    const HAS_VALUE: bool;
    const HAS_CONFIRM: bool;
    const HAS_CONDITIONS: bool;
    const HAS_PREVIEW: bool;
    /// Items or entries can come and go.
    const SHIFTS: bool = Self::HAS_CONDITIONS || Self::HAS_LIST;
    /// Something gathers speed in a fast turn.
    const ACCELERATES: bool;
    /// Such an editor may ask for any width.
    const HAS_OWN_EDITOR: bool;
    /// Some label may not fit beside its value.
    const SCROLLS: bool;
    const RUN_TIME_TEXT: bool;
    const USES: Uses;
    const ROMS: &'static [Rom] = &[];

    fn kind(item: Id) -> Kind;
    fn label(item: Id) -> Literal;
    fn question(item: Id) -> Literal;
    fn word(word: Word) -> Literal;
    fn status(item: Id, state: &T::State) -> Status;
    /// For an item whose branch of an `if` has given way to another: the items of all the
    /// branches, and its own rank in its branch.
    fn fork(item: Id, state: &T::State) -> Option<(Range<Id>, u16)>;
    /// The items of a submenu, or the indices of a list.
    fn contents(item: Id, state: &T::State) -> Range<u16>;
    fn stays(item: Id) -> bool;
    /// The code and its number of digits.
    fn pin(item: Id, state: &T::State) -> Option<(i32, u8)>;
    /// `index` is that of a list's entry.
    fn command(item: Id, index: u16, state: &T::State) -> Option<T::Command>;
    /// Passes on the text of a list's entry.
    fn entry(item: Id, index: u16, state: &T::State, to: &mut dyn FnMut(&dyn lcd_core::text::Text));
    fn value_width(item: Id) -> u8;
    /// Paints a live value, a page, or for the root the home screen.
    fn paint(item: Id, state: &T::State, canvas: &mut Canvas<'_>);
    fn field(item: Id) -> Option<T::Field>;
    /// Whether it previews, and the value that its place holds could be put back afterwards.
    fn previews(item: Id, state: &T::State, keys: &[usize]) -> bool;
    /// Whether it is a toggle, and on.
    fn is_on(item: Id, state: &T::State) -> bool;
    /// Gives a key for each index in its place.
    fn locate(item: Id, state: &T::State, keys: &mut [usize]);
    /// Whether the place with these keys can still be reached.
    fn finds(item: Id, state: &T::State, keys: &[usize]) -> bool;
    fn with_editor<V: Visitor<T>>(item: Id, visitor: V) -> V::Output;
    fn message_number(message: T::Message) -> u8;
    fn message(number: u8) -> Option<T::Message>;
    fn paint_message(number: u8, state: &T::State, canvas: &mut Canvas<'_>);
}

pub(super) type Slot<T> = <<T as Tree>::__Items as Items<T>>::Slot;
pub(super) type Keys<T> = <<T as Tree>::__Items as Items<T>>::Keys;
pub(super) type Value<T, G> = <<G as Group<T>>::Editor as Editor>::Value;

/// The items that share a type of editor, and so share its code.
#[allow(missing_docs)]
pub trait Group<T: Tree> {
    type Editor: Editor;
    /// One if any of the items previews.
    type Undo: Store<Option<Undo<Value<T, Self>>>>;
    fn editor(item: Id) -> Self::Editor;
    /// With no keys, the place's indices are as they are now.
    fn get(item: Id, state: &T::State, keys: &[usize]) -> Value<T, Self>;
    fn set(item: Id, state: &mut T::State, keys: &[usize], value: Value<T, Self>);
    fn wrap(draft: Draft<Self::Editor, Self::Undo>) -> Slot<T>;
    fn draft(slot: &Slot<T>) -> Option<&Draft<Self::Editor, Self::Undo>>;
    fn draft_mut(slot: &mut Slot<T>) -> Option<&mut Draft<Self::Editor, Self::Undo>>;
}

/// Something to do with an item's editor, whatever its type.
pub trait Visitor<T: Tree> {
    /// The result. An item with no editor gives its default.
    type Output: Default;

    /// Does it, given the item's group.
    fn visit<G: Group<T>>(self, item: Id) -> Self::Output;
}
