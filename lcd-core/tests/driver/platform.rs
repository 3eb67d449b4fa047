//! Processors and HALs with the imperfections of real ones.

use std::time::Duration;

use lcd_sim::Pairing;
use lcd_sim::parts::Clock;

use crate::rig::Rig;

pub struct Platform {
    name: &'static str,
    clock: fn(Clock) -> Clock,
    unflushed_bytes: usize,
    call_ns: u64,
    /// What one step can cost beyond its time on the wire, unknown to the driver beforehand.
    overrun_us: u64,
}

/// A byte on GPIO, after a read of the busy flag, has fewer waits and fewer calls than these.
const WAITS: u64 = 14;
const CALLS: u64 = 60;

pub const PLATFORMS: [Platform; 4] = [
    Platform {
        name: "a timer of 1 MHz",
        clock: |clock| clock.with_timer_hz(1_000_000),
        unflushed_bytes: 33,
        call_ns: 24,
        overrun_us: 2 * WAITS,
    },
    Platform {
        name: "a timer of 32768 Hz",
        clock: |clock| clock.with_timer_hz(32_768),
        unflushed_bytes: 33,
        call_ns: 0,
        overrun_us: 0,
    },
    Platform {
        name: "a slow processor",
        clock: |clock| clock,
        unflushed_bytes: 1,
        call_ns: 4000,
        overrun_us: 4 * CALLS,
    },
    Platform {
        name: "a thread's sleep",
        clock: |clock| clock.with_oversleep(Duration::from_micros(55)),
        unflushed_bytes: 0,
        call_ns: 100,
        overrun_us: 55 + 2 * WAITS,
    },
];

impl Platform {
    pub fn open(&self, pairing: &Pairing) -> Rig {
        let board = pairing.board(None).unwrap();
        board.set_unflushed_bytes(self.unflushed_bytes);
        board.set_call_time(Duration::from_nanos(self.call_ns));
        let clock = (self.clock)(board.clock());
        Rig {
            name: format!("{pairing} with {}", self.name),
            lcd: pairing.connect(&board, clock).unwrap(),
            board,
            overrun: Duration::from_micros(self.overrun_us),
        }
    }
}
