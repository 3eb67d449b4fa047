//! Decides what to send: compares the frame with a shadow of the module, and yields ops.
//!
//! The work goes in rounds. A round visits every glyph and every cell once, and reads the newest
//! frame at each visit. A frame that arrives meanwhile asks for another round and does not restart
//! this one, so the newest frame wins and no cell is starved.
//!
//! On microcontrollers many functions here are kept out of line: in one large function they need a
//! stack frame that Thumb and AVR code can only reach with long instruction sequences.

mod compare;
mod controls;
mod planner;
mod prices;
mod repair;
mod round;
mod shadow;
mod shortcut;
mod slots;
mod sweep;

pub(crate) use planner::{Planner, Time};
pub(crate) use prices::Prices;
pub(crate) use shadow::Planned;
