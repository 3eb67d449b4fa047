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
mod position;
mod row;
mod tree;

pub use control::Menu;
pub use editor::{Editor, Turn};
pub use event::Event;
pub use tree::Tree;

/// What `menu!` expands to. Not part of the API.
#[doc(hidden)]
pub mod __private {
    pub use super::editor::Scale;
    pub use super::editors::*;
    pub use super::glue::{AnyScreen, bounded, from_i32, page, to_i32};
    pub use super::tree::{Draft, Group, Items, Kind, Status, Visitor, Word};
}
