//! Decides when to send: packs planned ops into transfers, within waits and a budget.
//!
//! Nothing here touches the bus or waits. The scheduler yields [`Step`]s, and a runner carries them
//! out.

mod allowance;
mod pacer;
mod probes;
mod queue;
mod scheduler;
mod status;

pub(crate) use scheduler::{Scheduler, Step};
pub use status::Status;
