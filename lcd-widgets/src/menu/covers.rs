//! Timed messages and alarms, which cover whatever page is showing.

use lcd_core::{Millis, UptimeMs};

use super::store::Blank;

/// A press that was on its way when an alarm came up must not acknowledge it unread.
const UNREAD_MS: u32 = 400;

/// The messages and alarms that are up.
#[derive(Clone, Copy, Debug)]
pub struct Covers {
    /// One bit for each message.
    raised: u32,
    acknowledged: u32,
    alarm_since: UptimeMs,
    timed: Option<Timed>,
}

#[derive(Clone, Copy, Debug)]
struct Timed {
    number: u8,
    since: UptimeMs,
    duration: Millis,
}

fn bit(number: u8) -> u32 {
    1u32.checked_shl(number.into()).unwrap_or(0)
}

impl Blank for Covers {
    const BLANK: Self = Self {
        raised: 0,
        acknowledged: 0,
        alarm_since: UptimeMs(0),
        timed: None,
    };
}

impl Covers {
    pub(super) fn show(&mut self, number: u8, duration: Millis, since: UptimeMs) {
        self.timed = Some(Timed {
            number,
            since,
            duration,
        });
    }

    pub(super) fn set_alarm(&mut self, number: u8, active: bool, now: UptimeMs) {
        let before = self.alarm();
        self.raised &= !bit(number);
        self.raised |= if active { bit(number) } else { 0 };
        self.acknowledged &= self.raised;
        if self.alarm() != before {
            self.alarm_since = now;
        }
    }

    /// The first, in the order of declaration, that waits to be acknowledged.
    pub(super) fn alarm(&self) -> Option<u8> {
        let waiting = self.raised & !self.acknowledged;
        (waiting != 0).then(|| waiting.trailing_zeros() as u8)
    }

    pub(super) fn acknowledge(&mut self, now: UptimeMs) -> Option<u8> {
        let read = now.since(self.alarm_since).0 >= UNREAD_MS;
        let number = self.alarm().filter(|_| read)?;
        self.acknowledged |= bit(number);
        self.alarm_since = now;
        Some(number)
    }

    /// The timed message, and how long it has left.
    pub(super) fn message(&self, now: UptimeMs) -> Option<(u8, Millis)> {
        let timed = self.timed?;
        let left = (timed.duration.0).saturating_sub(now.since(timed.since).0);
        (left != 0).then_some((timed.number, Millis(left)))
    }

    /// The message that shows.
    pub(super) fn top(&self, now: UptimeMs) -> Option<u8> {
        self.alarm().or(self.message(now).map(|(number, _)| number))
    }

    /// Ends the timed message, and says whether there was one.
    pub(super) fn dismiss(&mut self) -> bool {
        self.timed.take().is_some()
    }
}
