//! A diffing, time-budgeted, self-repairing renderer for character LCDs.

#![no_std]
