//! How quickly the inputs come.

use lcd_core::UptimeMs;

use super::editor::Turn;

/// Turns further apart than this are slow, and each is one step.
const BRISK_MS: u8 = 125;
/// Turns closer than this are a spin, and gain speed twice as fast.
const SPIN_MS: u8 = 40;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pace {
    pub now: UptimeMs,
    last_input: UptimeMs,
    /// The last input, which has no steps if it was not a turn.
    pub turn: Turn,
}

impl Pace {
    pub const STILL: Self = Self {
        now: UptimeMs(0),
        last_input: UptimeMs(0),
        turn: Turn::new(0),
    };

    pub fn idle_ms(&self) -> u32 {
        self.now.since(self.last_input).0
    }

    /// Notes an input of so many steps, and works out its momentum. Turning back drops it all, so
    /// that an overshoot is corrected a step at a time.
    pub fn note(&mut self, steps: i16) {
        let last = self.turn.steps;
        let goes_on = last != 0 && (last < 0) == (steps < 0);
        self.turn.steps = steps;
        self.turn.momentum = match u8::try_from(self.idle_ms()) {
            Ok(idle @ ..=BRISK_MS) if goes_on => {
                (self.turn.momentum).saturating_add(1 + u8::from(idle < SPIN_MS))
            }
            _ => 0,
        };
        self.last_input = self.now;
    }
}
