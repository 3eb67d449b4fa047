//! Decides when to send: packs planned ops into transfers, within waits and a budget.
//!
//! Nothing here does I/O. The scheduler yields [`Step`]s, and a runner carries them out.

mod allowance;
mod pacer;
mod queue;
mod scheduler;
mod status;

pub(crate) use allowance::Allowance;
pub(crate) use pacer::Reading;
pub(crate) use scheduler::{Scheduler, Step, to_us};
pub use status::Status;
