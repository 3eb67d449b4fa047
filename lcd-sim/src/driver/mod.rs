//! The real driver on simulated parts. The models know nothing of this side.

mod any;
mod attach;
mod buses;
mod catalogue;
mod pairing;
mod run;

pub use any::AnyLcd;
pub use attach::Attach;
pub use catalogue::{pairing, pairings, pairings_table};
pub use pairing::{Pairing, SimLcd, Simulated, Unavailable, connect};
pub use run::Run;
