use std::time::Duration;

use super::Shared;
use crate::executor::between_yields;
use crate::report::ns;
use crate::world::World;

const SECOND_NS: u128 = 1_000_000_000;

/// The MCU's view of the board's time: delays, and a microsecond counter that wraps.
///
/// Its delays are exact, unless [`with_timer_hz`](Self::with_timer_hz) or
/// [`with_oversleep`](Self::with_oversleep) makes them like those of a real HAL.
#[derive(Clone, Debug)]
pub struct Clock {
    board: Shared,
    tick_us: u32,
    start_us: u32,
    timer_hz: Option<u32>,
    oversleep_ns: u64,
}

impl Clock {
    pub(crate) fn new(board: Shared) -> Self {
        Self {
            board,
            tick_us: 1,
            start_us: 0,
            timer_hz: None,
            oversleep_ns: 0,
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

    /// The same with one timer of `hz` behind the counter and the delay, as in embassy-time and
    /// rp2040-hal. A delay is rounded up to whole ticks, but the tick in progress counts as one of
    /// them, so it ends up to a tick early. 0 counts as 1.
    pub fn with_timer_hz(self, hz: u32) -> Self {
        Self {
            timer_hz: Some(hz.max(1)),
            ..self
        }
    }

    /// The same with every delay longer by `extra`, as a thread's sleep is.
    pub fn with_oversleep(self, extra: Duration) -> Self {
        Self {
            oversleep_ns: ns(extra),
            ..self
        }
    }

    /// Whether each delay takes just the time that it is asked for.
    pub fn is_exact(&self) -> bool {
        self.timer_hz.is_none() && self.oversleep_ns == 0
    }

    /// The counter's resolution, rounded up: 31 for a timer of 32768 Hz.
    pub fn tick_us(&self) -> u32 {
        let timer_us = self.timer_hz.map_or(1, |hz| 1_000_000u32.div_ceil(hz));
        self.tick_us.saturating_add(timer_us - 1)
    }

    /// Reads the counter.
    pub fn counter_us(&self) -> u32 {
        let mut world = self.board.world();
        world.spend_call_time();
        let us = match self.timer_hz.map(u128::from) {
            Some(hz) => (ticks_at(world.now(), hz) * 1_000_000 / hz) as u64,
            None => world.now() / 1000,
        };
        ((us - us % u64::from(self.tick_us)) as u32).wrapping_add(self.start_us)
    }

    /// Lets a delay pass, and returns how long it took.
    fn wait(&self, world: &mut World, wanted_ns: u32) -> Duration {
        world.spend_call_time();
        let start = world.now();
        let end = match self.timer_hz.map(u128::from) {
            Some(hz) => {
                let ticks = (u128::from(wanted_ns) * hz).div_ceil(SECOND_NS);
                ((ticks_at(start, hz) + ticks) * SECOND_NS).div_ceil(hz) as u64
            }
            None => start + u64::from(wanted_ns),
        };
        world.advance_to(end.max(start).saturating_add(self.oversleep_ns));
        Duration::from_nanos(world.now() - start)
    }
}

fn ticks_at(time_ns: u64, hz: u128) -> u128 {
    u128::from(time_ns) * hz / SECOND_NS
}

impl embedded_hal::delay::DelayNs for Clock {
    fn delay_ns(&mut self, ns: u32) {
        let mut world = self.board.world();
        let took = self.wait(&mut world, ns);
        world.counters.delay_time += took;
    }
}

impl embedded_hal_async::delay::DelayNs for Clock {
    async fn delay_ns(&mut self, ns: u32) {
        between_yields(|| self.wait(&mut self.board.world(), ns)).await;
    }
}
