//! Timed messages and alarms, which cover whatever page is showing.

use lcd_core::{Millis, UptimeMs};

use super::store::Blank;

/// A press that was on its way when an alarm came up must not acknowledge it unread.
pub(super) const UNREAD_MS: u32 = 400;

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

/// The page that the alarm is on, and that of the timed message.
#[derive(Clone, Copy, Debug)]
pub struct Pages {
    pub(super) alarm: u16,
    pub(super) message: u16,
}

impl Blank for Pages {
    const BLANK: Self = Self {
        alarm: 0,
        message: 0,
    };
}

pub(super) fn bit(number: u8) -> u32 {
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

    /// Says whether that changes which alarm shows.
    pub(super) fn set_alarm(&mut self, number: u8, active: bool, now: UptimeMs) -> bool {
        let before = self.alarm();
        self.raised &= !bit(number);
        self.raised |= if active { bit(number) } else { 0 };
        self.acknowledged &= self.raised;
        let changes = self.alarm() != before;
        if changes {
            self.alarm_since = now;
        }
        changes
    }

    /// The first, in the order of declaration, that waits to be acknowledged.
    pub(super) fn alarm(&self) -> Option<u8> {
        let waiting = self.raised & !self.acknowledged;
        (waiting != 0).then(|| waiting.trailing_zeros() as u8)
    }

    pub(super) fn is_alarm_read(&self, now: UptimeMs) -> bool {
        now.since(self.alarm_since).0 >= UNREAD_MS
    }

    pub(super) fn acknowledge(&mut self, now: UptimeMs) -> Option<u8> {
        let read = self.is_alarm_read(now);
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

    /// The timed message, even if its time is up.
    pub(super) fn last_shown(&self) -> Option<u8> {
        self.timed.map(|timed| timed.number)
    }

    /// Gives the timed message its whole time again, for another page.
    pub(super) fn restart(&mut self, now: UptimeMs) {
        if let Some(timed) = &mut self.timed {
            timed.since = now;
        }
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
