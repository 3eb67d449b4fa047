//! Example programs that run on the simulator.

pub mod gallery;
pub mod harness;
mod manual;
