//! Decides when to send: packs planned ops into transfers, within waits and a budget.
//!
//! Nothing here does I/O. The scheduler yields [`Step`]s, and a runner carries them out.

mod allowance;
mod call;
mod pacer;
mod queue;
mod scheduler;
mod status;

pub(crate) use call::Call;
pub(crate) use scheduler::{Outcome, Scheduler, Step};
pub use status::Status;
