//! Modules: a controller, a glass and a ROM, as you buy them.
//!
//! Each preset is a unit struct, so its name is both the value for
//! [`Lcd::new`](crate::Lcd::new) and the type for a struct field. For a module of your own,
//! implement [`Module`], and [`Accepts`] for each port that it has.

mod contract;
mod geometry;
mod hd44780;
mod newhaven;
mod oled;
mod sitronix;
mod variants;

pub use contract::{Accepts, Contrast, Module};
pub use geometry::Geometry;
pub use hd44780::*;
pub use newhaven::*;
pub use oled::*;
pub use sitronix::*;
pub use variants::{GlyphSlots, RomA02};
