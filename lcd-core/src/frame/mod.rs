//! The picture that the application wants, and the canvas that widgets paint it through.
//!
//! Nothing here touches a bus: painting only changes memory.

mod canvas;
mod cursor;
mod divide;
mod glyph_table;
mod picture;
mod size;
mod timeline;
mod widget;

pub use canvas::Canvas;
pub use cursor::{Cursor, CursorStyle};
pub use picture::{Content, Drawn, Frame};
pub use size::{Fits, Grid, Size};
pub use widget::{Screen, Widget};

/// For the widgets crate. Not part of the stable API.
#[doc(hidden)]
pub mod __private {
    pub use super::divide::divide;
}
