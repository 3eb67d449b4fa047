use lcd_core::{Millis, UptimeMs};

use super::Input;

/// What a key sends when it is pressed and when it is held.
///
/// ```
/// use lcd_widgets::input::{Input, Key};
///
/// const MORE: Key = Key::repeating(Input::Up);
/// const OK: Key = Key::with_long_press(Input::Select, Input::Back);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Key {
    press: Input,
    hold: Input,
    acts_on_release: bool,
    repeats: bool,
}

impl Key {
    /// Sends `input` once, as the key goes down.
    pub const fn once(input: Input) -> Self {
        Self {
            press: input,
            hold: input,
            acts_on_release: false,
            repeats: false,
        }
    }

    /// Sends `input` as the key goes down, and again and again while it is held.
    pub const fn repeating(input: Input) -> Self {
        Self {
            repeats: true,
            ..Self::once(input)
        }
    }

    /// Sends `short` on release, or `long` as soon as the key has been held. Never both.
    pub const fn with_long_press(short: Input, long: Input) -> Self {
        Self {
            hold: long,
            ..Self::once(short).on_release()
        }
    }

    /// Holds back the first input, for a key that may yet become part of a chord.
    pub(super) const fn on_release(self) -> Self {
        Self {
            acts_on_release: true,
            ..self
        }
    }
}

/// How a key's contacts settle, and how long "held" is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct KeyTiming {
    /// How long a reading must last to be believed: 20 ms.
    pub debounce: Millis,
    /// How long until a long press or the first repeat: 600 ms.
    pub hold: Millis,
    /// The time between repeats: 100 ms.
    pub repeat: Millis,
}

impl KeyTiming {
    /// Suits tactile switches. Copy it and change the fields that differ.
    pub const DEFAULT: Self = Self {
        debounce: Millis(20),
        hold: Millis(600),
        repeat: Millis(100),
    };
}

impl Default for KeyTiming {
    fn default() -> Self {
        Self::DEFAULT
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Released,
    Pressed,
    Repeating,
    /// Nothing more is sent until every key is up.
    Spent,
}

/// Turns raw readings of "which key is down" into inputs, for keys of any kind.
///
/// A key that is already down at the first reading is ignored until it is released, so holding
/// one during start-up selects nothing.
///
/// ```
/// use lcd_widgets::{Millis, UptimeMs};
/// use lcd_widgets::input::{Debouncer, Input, Key};
///
/// let ok = Some(Key::once(Input::Select));
/// let mut keys = Debouncer::new();
/// assert_eq!(keys.update(None, UptimeMs(0)), None);
/// assert_eq!(keys.update(ok, UptimeMs(100)), None);
/// assert_eq!(keys.update(ok, UptimeMs(120)), Some(Input::Select));
/// ```
#[derive(Clone, Debug)]
pub struct Debouncer {
    timing: KeyTiming,
    started: bool,
    now: UptimeMs,
    is_down: bool,
    /// The key that was read last, if `is_down`.
    reading: Key,
    reading_since: UptimeMs,
    /// The key that the phase is about.
    key: Key,
    phase: Phase,
    phase_since: UptimeMs,
}

impl Debouncer {
    /// A debouncer with [`KeyTiming::DEFAULT`].
    pub const fn new() -> Self {
        Self {
            timing: KeyTiming::DEFAULT,
            started: false,
            now: UptimeMs(0),
            is_down: false,
            reading: Key::once(Input::Select),
            reading_since: UptimeMs(0),
            key: Key::once(Input::Select),
            phase: Phase::Released,
            phase_since: UptimeMs(0),
        }
    }

    /// Replaces the timing.
    #[must_use]
    pub const fn with_timing(mut self, timing: KeyTiming) -> Self {
        self.timing = timing;
        self
    }

    /// Takes one reading. A press must be seen by at least two of them.
    pub fn update(&mut self, down: Option<Key>, now: UptimeMs) -> Option<Input> {
        self.follow(down.as_ref(), now).copied()
    }

    /// Keys and inputs go by reference, which on an 8-bit processor takes far less code.
    #[inline(never)]
    pub(super) fn follow(&mut self, down: Option<&Key>, now: UptimeMs) -> Option<&Input> {
        self.now = now;
        if !self.started && down.is_some() {
            self.phase = Phase::Spent;
        }
        self.started = true;
        if down.map_or(self.is_down, |key| {
            !self.is_down || !same(key, &self.reading)
        }) {
            self.is_down = down.is_some();
            if let Some(key) = down {
                self.reading = *key;
            }
            self.reading_since = self.now;
        }
        if self.has_passed(&self.timing.debounce, &self.reading_since) {
            self.believe()
        } else {
            None
        }
    }

    /// Takes a reading that has settled.
    #[inline(never)]
    fn believe(&mut self) -> Option<&Input> {
        let undecided = self.phase == Phase::Pressed && self.key.acts_on_release;
        if !self.is_down {
            self.phase = Phase::Released;
            return undecided.then_some(&self.key.press);
        }
        let unchanged = same(&self.reading, &self.key);
        // A finger that rolls off one key on to another did not mean the second, unless the first
        // has done nothing yet.
        if self.phase == Phase::Released || undecided && !unchanged {
            self.key = self.reading;
            self.enter(Phase::Pressed);
            return (!self.key.acts_on_release).then_some(&self.key.press);
        }
        let wait = match self.phase {
            Phase::Pressed if unchanged => &self.timing.hold,
            Phase::Repeating if unchanged => &self.timing.repeat,
            _ => return None,
        };
        if !self.has_passed(wait, &self.phase_since) {
            return None;
        }
        self.enter(if self.key.repeats {
            Phase::Repeating
        } else {
            Phase::Spent
        });
        (self.key.repeats || self.key.acts_on_release).then_some(&self.key.hold)
    }

    #[inline(never)]
    fn enter(&mut self, phase: Phase) {
        (self.phase, self.phase_since) = (phase, self.now);
    }

    fn has_passed(&self, wait: &Millis, since: &UptimeMs) -> bool {
        self.now.since(*since) >= *wait
    }

    /// Whether the last reading has been the same for so long.
    pub(super) fn has_lasted(&self, time: Millis) -> bool {
        self.has_passed(&time, &self.reading_since)
    }

    pub(super) fn is_at_rest(&self) -> bool {
        !self.is_down && matches!(self.phase, Phase::Released)
    }
}

/// Keeps the comparison, which is long on an 8-bit processor, in one place.
fn same(a: &Key, b: &Key) -> bool {
    a == b
}

impl Default for Debouncer {
    fn default() -> Self {
        Self::new()
    }
}
