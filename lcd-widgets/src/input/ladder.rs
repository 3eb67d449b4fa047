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
    /// The limits serve DFRobot's version 1.0, which reads about 0, 145, 330, 505 and 740, and the
    /// clones that read about 0, 100, 255, 410 and 640.
    #[inline(never)]
    pub const fn keypad_shield() -> Self {
        Self::shield([50, 200, 370, 570, 880])
    }

    /// As [`keypad_shield`](Self::keypad_shield), with DFRobot's limits for its version 1.1.
    #[inline(never)]
    pub const fn keypad_shield_v1_1() -> Self {
        Self::shield([49, 249, 449, 649, 849])
    }

    /// As [`keypad_shield`](Self::keypad_shield), for Cytron's shield, which reads about 0, 510,
    /// 685, 770 and 820.
    #[inline(never)]
    pub const fn keypad_shield_cytron() -> Self {
        Self::shield([256, 597, 725, 793, 921])
    }

    #[inline(always)]
    const fn shield([right, up, down, left, select]: [u16; 5]) -> Self {
        Self::new([
            (right, Key::once(Input::Select)),
            (up, Key::repeating(Input::Up)),
            (down, Key::repeating(Input::Down)),
            (left, Key::once(Input::Back)),
            (select, Key::once(Input::Select)),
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
