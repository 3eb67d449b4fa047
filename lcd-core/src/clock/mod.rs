//! The display's source of time, and waits that hold on any HAL's delay.

mod contract;
mod spin;
mod sure;

pub use contract::{Clock, FnClock};
pub use spin::WithSpin;
pub(crate) use sure::{Sure, lateness_us};
