//! An application's loop, in virtual time.

use std::time::Duration;

use lcd_core::Status;

use crate::board::Board;

/// What came of [`Board::run`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run<E> {
    /// The longest that one poll took.
    pub longest_call: Duration,
    /// The errors that polls returned.
    pub errors: Vec<E>,
    /// Whether the last poll reported the frame shown.
    pub shown: bool,
}

impl Board {
    /// Lets `time` pass, and calls `poll` at once and then whenever it asks to be called. After an
    /// error it is called again 1 ms later.
    ///
    /// ```
    /// use lcd_core::{Micros, module::Hd44780_16x2};
    /// use std::time::Duration;
    ///
    /// let (mut lcd, board) = lcd_sim::connect(Hd44780_16x2);
    /// lcd.canvas().text(0, 0, "Hello");
    /// let run = board.run(Duration::from_secs(1), || lcd.poll(Micros(100)));
    /// assert!(run.shown && run.longest_call <= Duration::from_micros(100));
    /// ```
    pub fn run<E>(&self, time: Duration, mut poll: impl FnMut() -> Result<Status, E>) -> Run<E> {
        let end = self.now().saturating_add(time);
        let mut run = Run {
            longest_call: Duration::ZERO,
            errors: Vec::new(),
            shown: false,
        };
        loop {
            let start = self.now();
            let result = poll();
            let took = self.now() - start;
            run.longest_call = run.longest_call.max(took);
            run.shown = result.as_ref().is_ok_and(Status::is_shown);
            let wait = match result.map(|status| status.next_poll()) {
                Ok(Some(wait)) => Duration::from_micros(wait.0.max(took.is_zero().into()).into()),
                Ok(None) => Duration::MAX,
                Err(error) => {
                    run.errors.push(error);
                    Duration::from_millis(1)
                }
            };
            let left = end.saturating_sub(self.now());
            self.advance(wait.min(left));
            if wait >= left {
                return run;
            }
        }
    }
}
