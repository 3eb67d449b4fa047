//! Pictures of a [`Glass`](crate::Glass): for a terminal, and as PNG.

mod dots;
mod picture;
mod terminal;

pub use picture::png;
pub use terminal::{Colors, Detail, View};
