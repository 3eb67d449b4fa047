//! What a timed probe writes to GPIOR0. The `update-time` command reads these with their cycles.

/// The application has the processor.
pub const OUTSIDE: u8 = 0;
/// A draw begins.
pub const DRAW: u8 = 1;
/// A poll begins.
pub const POLL: u8 = 2;
/// A new state is shown.
pub const UPDATED: u8 = 3;
/// The same state has been drawn and polled again.
pub const IDLED: u8 = 4;
/// There are no more frames.
pub const FINISHED: u8 = 5;
