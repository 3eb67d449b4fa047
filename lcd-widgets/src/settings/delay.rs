//! When a save is due.

use lcd_core::{Millis, UptimeMs};

/// A failing save may erase a page each time, so the wait between tries doubles within these.
const FIRST_RETRY_MS: u32 = 1000;
const LAST_RETRY_MS: u32 = 3_600_000;

#[derive(Debug)]
pub(super) struct Delay {
    pub is_pending: bool,
    is_retry: bool,
    since: UptimeMs,
    wait: Millis,
}

impl Delay {
    pub const NONE: Self = Self {
        is_pending: false,
        is_retry: false,
        since: UptimeMs(0),
        wait: Millis(0),
    };

    pub fn start(&mut self, wait: Millis, now: UptimeMs) {
        *self = Self {
            is_pending: true,
            is_retry: false,
            since: now,
            wait,
        };
    }

    pub fn left(&self, now: UptimeMs) -> Option<Millis> {
        (self.is_pending).then(|| Millis(self.wait.0.saturating_sub(now.since(self.since).0)))
    }

    pub fn is_due(&self, now: UptimeMs) -> bool {
        self.is_pending && now.since(self.since) >= self.wait
    }

    pub fn retry(&mut self, now: UptimeMs) {
        let wait = self.wait.0;
        if self.is_retry && wait < LAST_RETRY_MS {
            self.wait.0 = (wait << 1).min(LAST_RETRY_MS);
        }
        self.wait.0 = self.wait.0.max(FIRST_RETRY_MS);
        (self.is_pending, self.is_retry, self.since) = (true, true, now);
    }
}
