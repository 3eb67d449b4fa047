use lcd_core::UptimeMs;

use super::{Debouncer, Input, Key, KeyTiming};

/// Keys on a resistor ladder, all read through one analog pin.
///
/// `embedded-hal` has no trait for an ADC, so the application takes the reading. The levels that
/// the pin passes through on its way to a key and back are not taken for other keys.
///
/// ```
/// use lcd_widgets::UptimeMs;
/// use lcd_widgets::input::{Input, Ladder};
///
/// let mut keypad = Ladder::keypad_shield();
/// assert_eq!(keypad.update(1023, UptimeMs(0)), None);
/// assert_eq!(keypad.update(144, UptimeMs(50)), None);
/// assert_eq!(keypad.update(141, UptimeMs(70)), Some(Input::Up));
/// ```
#[derive(Clone, Debug)]
pub struct Ladder<const KEYS: usize = 5> {
    keys: [(u16, Key); KEYS],
    debouncer: Debouncer,
}

impl Ladder {
    /// The common 16x2 keypad shield, for readings of 10 bits against the shield's supply.
    ///
    /// Up and Down repeat, Left is [`Input::Back`], and Right and Select are [`Input::Select`].
    /// The limits serve both sets of resistors that these shields are sold with, which read about
    /// 0, 100, 255, 410 and 640, or 0, 145, 330, 505 and 740.
    #[inline(never)]
    pub const fn keypad_shield() -> Self {
        Self::new([
            (50, Key::once(Input::Select)),
            (200, Key::repeating(Input::Up)),
            (370, Key::repeating(Input::Down)),
            (570, Key::once(Input::Back)),
            (880, Key::once(Input::Select)),
        ])
    }
}

impl<const KEYS: usize> Ladder<KEYS> {
    /// A ladder of any keys, each with the highest reading that means it, in any order. A reading
    /// above them all means that no key is down.
    pub const fn new(keys: [(u16, Key); KEYS]) -> Self {
        Self {
            keys,
            debouncer: Debouncer::new(),
        }
    }

    /// Replaces [`KeyTiming::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: KeyTiming) -> Self {
        self.debouncer = self.debouncer.with_timing(timing);
        self
    }

    /// Takes one reading. Call it at least every 20 ms.
    pub fn update(&mut self, reading: u16, now: UptimeMs) -> Option<Input> {
        let down = Self::key_at(&self.keys, reading);
        self.debouncer.follow(down, now).copied()
    }

    fn key_at(keys: &[(u16, Key); KEYS], reading: u16) -> Option<&Key> {
        let mut nearest: Option<&(u16, Key)> = None;
        for key in keys {
            if reading <= key.0 && nearest.is_none_or(|nearest| key.0 < nearest.0) {
                nearest = Some(key);
            }
        }
        nearest.map(|(_, key)| key)
    }
}
