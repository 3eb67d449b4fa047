use std::time::Duration;

use super::Shared;
use crate::executor::between_yields;

/// The MCU's view of the board's time: delays, and a microsecond counter that wraps.
#[derive(Clone, Debug)]
pub struct Clock {
    board: Shared,
    tick_us: u32,
    start_us: u32,
}

impl Clock {
    pub(crate) fn new(board: Shared) -> Self {
        Self {
            board,
            tick_us: 1,
            start_us: 0,
        }
    }

    /// The same with a coarser counter: 1000 makes it step once a millisecond. 0 counts as 1.
    pub fn with_tick_us(self, tick_us: u32) -> Self {
        Self {
            tick_us: tick_us.max(1),
            ..self
        }
    }

    /// The same with a counter that read `start_us` at power-on, to bring its wrap closer.
    pub fn with_start_us(self, start_us: u32) -> Self {
        Self { start_us, ..self }
    }

    /// The counter's resolution.
    pub fn tick_us(&self) -> u32 {
        self.tick_us
    }

    /// Reads the counter.
    pub fn counter_us(&self) -> u32 {
        let us = self.board.world().now() / 1000;
        ((us - us % u64::from(self.tick_us)) as u32).wrapping_add(self.start_us)
    }
}

impl embedded_hal::delay::DelayNs for Clock {
    fn delay_ns(&mut self, ns: u32) {
        let mut world = self.board.world();
        world.counters.delay_time += Duration::from_nanos(ns.into());
        world.advance(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Clock {
    async fn delay_ns(&mut self, ns: u32) {
        between_yields(|| self.board.world().advance(ns.into())).await;
    }
}
