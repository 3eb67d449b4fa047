//! Strict models of character LCDs, to see and test firmware without hardware.
