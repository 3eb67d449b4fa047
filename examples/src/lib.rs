//! Example programs that run on the simulator.

pub mod harness;
mod manual;
