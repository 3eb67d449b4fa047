//! A diffing, time-budgeted, self-repairing renderer for character LCDs.
//!
//! Firmware usually depends on `lcd-widgets`, which re-exports all of this. Start at [`Lcd`].
//!
//! The data flows one way. Widgets paint a [`frame`], in which [`text`] has become the module's
//! codes. A planner compares it with a shadow of the display, and a scheduler fits the differences
//! into each call's budget. A [`controller`] turns them into words, and a [`bus`] sends those. A
//! [`module`] names the controller, geometry and ROM of a display that you can buy.

#![no_std]

pub mod bus;
mod clock;
pub mod controller;
mod error;
pub mod frame;
mod lcd;
pub mod module;
mod plan;
mod schedule;
pub mod text;
mod units;

pub use clock::{Clock, FnClock};
pub use error::{Error, Parameter, Refused};
pub use lcd::Lcd;
pub use schedule::Status;
pub use units::{Hertz, Micros, Millis, UptimeMs};
