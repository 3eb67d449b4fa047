//! The time of a frame, the start of each scroller, and when the picture will next change.

use super::divide::divide;

/// No change is due.
const NEVER: u32 = u32::MAX;

/// An animation that runs from when its content first appeared.
#[derive(Clone, Copy)]
struct Timer {
    /// The area's first cell plus one in the low byte (0 if free), and a digest above it.
    key: u32,
    start_ms: u32,
}

#[derive(Clone)]
pub(super) struct Timeline {
    pub(super) now_ms: u32,
    next_change_ms: u32,
    timers: [Timer; 5],
    /// One bit for each timer that this frame has used.
    used: u8,
    /// How often the clock has wrapped.
    laps: u8,
    /// Whether this frame, and the one before it, wanted more timers than there are.
    crowded: bool,
    was_crowded: bool,
}

impl Timeline {
    pub(super) const fn new() -> Self {
        Self {
            now_ms: 0,
            next_change_ms: NEVER,
            timers: [Timer {
                key: 0,
                start_ms: 0,
            }; 5],
            used: 0,
            laps: 0,
            crowded: false,
            was_crowded: false,
        }
    }

    pub(super) fn set(&mut self, now_ms: u32) {
        if now_ms < self.now_ms && self.now_ms - now_ms > u32::MAX / 2 {
            self.laps = self.laps.wrapping_add(1);
        }
        self.now_ms = now_ms;
    }

    /// Starts a frame, and frees the timers that the last one did not use.
    pub(super) fn begin(&mut self) {
        for timer in &mut self.timers {
            if self.used & 1 == 0 {
                timer.key = 0;
            }
            self.used >>= 1;
        }
        self.was_crowded = core::mem::take(&mut self.crowded);
        self.next_change_ms = NEVER;
    }

    pub(super) fn changes_in(&mut self, ms: u32) {
        self.next_change_ms = self.next_change_ms.min(ms);
    }

    pub(super) fn next_change(&self) -> Option<u32> {
        (self.next_change_ms != NEVER).then_some(self.next_change_ms)
    }

    /// The time since the clock's zero, modulo `period`, as if the clock never wrapped.
    pub(super) fn phase(&self, period: u32) -> u32 {
        let mut phase = divide(self.now_ms, period).1;
        for _ in 0..self.laps {
            // A lap is 2^32, which is the same as 2^32 - period in this modulus.
            let lap = divide(period.wrapping_neg(), period).1;
            phase = divide(phase.wrapping_add(lap), period).1;
        }
        phase
    }

    /// The time since `digest` first appeared at `cell`, modulo `period`.
    pub(super) fn phase_since(&mut self, cell: u8, digest: u32, period: u32) -> u32 {
        let key = digest << 8 | u32::from(cell.wrapping_add(1));
        // The best timer is this area's own, then a free one, then one not yet used in this
        // frame. That last kind may be wanted later in the frame if there are too few.
        let mut best = None;
        let mut best_fit = u8::from(self.was_crowded);
        let mut bit = 1u8;
        for timer in &mut self.timers {
            let fit = match timer.key as u8 {
                _ if timer.key == key => 4,
                _ if self.used & bit != 0 => 0,
                place if place == key as u8 => 3,
                0 => 2,
                _ => 1,
            };
            if fit > best_fit {
                (best, best_fit) = (Some((timer, bit)), fit);
            }
            bit <<= 1;
        }
        let Some((timer, bit)) = best else {
            self.crowded = true;
            return self.phase(period);
        };
        self.used |= bit;
        let mut phase = 0;
        if timer.key == key {
            phase = divide(self.now_ms.wrapping_sub(timer.start_ms), period).1;
        }
        // Moving the start on by whole periods keeps it within reach of a clock that wraps.
        timer.key = key;
        timer.start_ms = self.now_ms.wrapping_sub(phase);
        phase
    }
}
