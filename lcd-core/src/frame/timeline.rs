//! The time of a frame, the start of each scroller, and when the picture will next change.

use super::divide::divide;

/// No change is due.
const NEVER: u32 = u32::MAX;

/// How many animations can run from when their content first appeared: one for each row.
const TIMERS: usize = 4;

#[derive(Clone)]
pub(super) struct Timeline {
    pub(super) now_ms: u32,
    next_change_ms: u32,
    /// For each timer: its start, a digest of its content, and its area's first cell plus one
    /// (0 if it is free). An array of structs would be padded.
    starts_ms: [u32; TIMERS],
    digests: [u16; TIMERS],
    places: [u8; TIMERS],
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
            starts_ms: [0; TIMERS],
            digests: [0; TIMERS],
            places: [0; TIMERS],
            used: 0,
            laps: 0,
            crowded: false,
            was_crowded: false,
        }
    }

    #[inline(never)]
    pub(super) fn set(&mut self, now_ms: u32) {
        if now_ms < self.now_ms && self.now_ms - now_ms > u32::MAX / 2 {
            self.laps = self.laps.wrapping_add(1);
        }
        self.now_ms = now_ms;
    }

    /// Starts a frame, and frees the timers that the last one did not use.
    pub(super) fn begin(&mut self) {
        for place in &mut self.places {
            if self.used & 1 == 0 {
                *place = 0;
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
    pub(super) fn phase_since(&mut self, cell: u8, digest: u16, period: u32) -> u32 {
        const RUNNING: u8 = 4;
        let place = cell.wrapping_add(1);
        // The best timer is this area's own, then a free one, then one not yet used in this
        // frame. That last kind may be wanted later in the frame if there are too few.
        let (mut best, mut best_fit) = (TIMERS, u8::from(self.was_crowded));
        for (index, (&its_place, &its_digest)) in self.places.iter().zip(&self.digests).enumerate()
        {
            let fit = match its_place {
                _ if its_place == place && its_digest == digest => RUNNING,
                _ if self.used >> index & 1 != 0 => 0,
                _ if its_place == place => 3,
                0 => 2,
                _ => 1,
            };
            if fit > best_fit {
                (best, best_fit) = (index, fit);
            }
        }
        let timer = (
            self.starts_ms.get_mut(best),
            self.digests.get_mut(best),
            self.places.get_mut(best),
        );
        let (Some(start_ms), Some(its_digest), Some(its_place)) = timer else {
            self.crowded = true;
            return self.phase(period);
        };
        let mut phase = 0;
        if best_fit == RUNNING {
            phase = divide(self.now_ms.wrapping_sub(*start_ms), period).1;
        }
        // Moving the start on by whole periods keeps it within reach of a clock that wraps.
        *start_ms = self.now_ms.wrapping_sub(phase);
        (*its_digest, *its_place) = (digest, place);
        self.used |= 1 << best;
        phase
    }
}
