//! A real module that runs alongside the simulated one.

use std::io;
use std::time::{Duration, Instant};

use crate::report::ns;

/// Takes the bytes of one write, and its address if the bus is I2C.
pub(crate) type Writer = Box<dyn FnMut(Option<u8>, &[u8]) -> io::Result<()>>;

pub(crate) struct Link {
    pub write: Writer,
    /// One moment on the wall clock and on the board's.
    start: (Instant, u64),
}

impl Link {
    pub fn new(write: Writer, now: u64) -> Self {
        Self {
            write,
            start: (Instant::now(), now),
        }
    }

    /// Sleeps until the wall clock has reached the board's time `now`, and returns where it is.
    pub fn catch_up(&self, now: u64) -> u64 {
        std::thread::sleep(Duration::from_nanos(now.saturating_sub(self.wall())));
        self.wall()
    }

    /// The wall clock on the board's scale.
    pub fn wall(&self) -> u64 {
        self.start.1 + ns(self.start.0.elapsed())
    }
}
