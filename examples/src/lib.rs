//! Example programs that run on the simulator.
