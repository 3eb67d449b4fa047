//! Menus over the application's own state: declare one with [`menu!`](crate::menu!), and run it
//! with a [`Menu`].

mod control;
mod covers;
mod draw;
mod edit;
mod editor;
mod editors;
mod event;
mod glue;
mod pace;
mod place;
mod position;
mod question;
mod row;
mod scale;
mod sight;
mod store;
mod tree;

pub use control::Menu;
pub use editor::{Editor, Turn};
pub use event::Event;
pub use tree::Tree;

/// What `menu!` expands to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use super::covers::Covers;
    pub use super::edit::{Draft, Undo};
    pub use super::editors::*;
    pub use super::glue::{AnyScreen, bounded, entry, from_i32, is_i32, page, to_i32};
    pub use super::place::{Numbered, Opaque, offset, subscript};
    pub use super::position::Focus;
    pub use super::question::Answer;
    pub use super::scale::Scale;
    pub use super::tree::{Group, Items, Kind, Status, Visitor, Word};
}
