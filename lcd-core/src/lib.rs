//! A diffing, time-budgeted, self-repairing renderer for character LCDs.

#![no_std]

pub mod frame;
pub mod text;
pub mod units;
