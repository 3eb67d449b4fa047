//! Decides what to send: compares the frame with a shadow of the module, and yields ops.
//!
//! The work goes in rounds. A round visits every cell once, and reads the newest frame at each
//! visit. A frame that arrives meanwhile asks for another round and does not restart this one, so
//! the newest frame wins and no cell is starved.
//!
//! Text needs only `planner`, `sweep` and `shadow`. The planner reaches `cursor`, `glyphs`, `repair`,
//! `shift` and `urgent` through pointers, which are set by the screen or the call that needs them,
//! so other firmware does not link them.

mod controls;
mod planner;
mod prices;
mod shadow;
mod slots;
mod sweep;

pub(crate) use planner::{NEVER, Next, Planner};
pub(crate) use prices::Prices;
