//! How quickly the inputs come.

use lcd_core::units::Millis;

/// Turns further apart than this are slow, and each is one step.
const BRISK_MS: u32 = 125;
/// Turns closer than this are a spin, and gain speed twice as fast.
const SPIN_MS: u32 = 40;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pace {
    pub last_input: Millis,
    /// The sign of the last input, or 0 if it was not a turn.
    way: i8,
    momentum: u8,
}

impl Pace {
    pub const STILL: Self = Self {
        last_input: Millis(0),
        way: 0,
        momentum: 0,
    };

    pub fn idle_ms(&self, now: Millis) -> u32 {
        now.0.wrapping_sub(self.last_input.0)
    }

    /// Notes an input of so many steps, and gives its momentum. Turning back drops it all, so
    /// that an overshoot is corrected a step at a time.
    pub fn note(&mut self, steps: i16, now: Millis) -> u8 {
        let way = steps.signum() as i8;
        self.momentum = match self.idle_ms(now) {
            _ if way != self.way => 0,
            ..SPIN_MS => self.momentum.saturating_add(2),
            SPIN_MS..=BRISK_MS => self.momentum.saturating_add(1),
            _ => 0,
        };
        self.way = way;
        self.last_input = now;
        self.momentum
    }
}
