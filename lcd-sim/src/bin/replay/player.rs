//! The application's side of a replay: hands frames over, polls, and keeps the accounts.

use std::fmt;
use std::io::{self, Write};
use std::time::Duration;

use lcd_core::{Micros, Status};
use lcd_sim::{AnyLcd, Board, Log};

use crate::frames::Picture;

/// From one frame being shown to the next being handed over.
const PAUSE: Duration = Duration::from_millis(5);

pub enum Failure {
    Message(String),
    Output(io::Error),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Message(message) => f.write_str(message),
            Self::Output(error) => write!(f, "cannot write the trace: {error}"),
        }
    }
}

#[derive(Default)]
pub struct Summary {
    /// For each frame, the time from hand-over until it was shown, and the bytes sent in it.
    costs: Vec<(Duration, u64)>,
    longest_call: Duration,
    degraded: usize,
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(((time, bytes), later)) = self.costs.split_first() else {
            return Ok(());
        };
        writeln!(f, "start-up and first frame: {time:.1?}, {bytes} bytes")?;
        if let Some((worst, _)) = later.iter().max() {
            let count = later.len() as f64;
            let time = later
                .iter()
                .map(|cost| cost.0)
                .sum::<Duration>()
                .div_f64(count);
            let bytes = later.iter().map(|cost| cost.1).sum::<u64>() as f64 / count;
            writeln!(
                f,
                "later frames ({count}): {time:.1?} and {bytes:.1} bytes on average, {worst:.1?} at worst"
            )?;
        }
        if self.degraded > 0 {
            writeln!(
                f,
                "frames with more shapes than glyph slots: {}",
                self.degraded
            )?;
        }
        write!(f, "longest call: {:.1?}", self.longest_call)
    }
}

pub struct Player<W> {
    lcd: AnyLcd,
    board: Board,
    budget: Micros,
    output: W,
    /// When the driver wants its next poll.
    due: Option<Duration>,
    summary: Summary,
}

impl<W: Write> Player<W> {
    pub fn new(lcd: AnyLcd, board: Board, budget: Micros, output: W) -> Self {
        board.record(Log::Trace);
        Self {
            lcd,
            board,
            budget,
            output,
            due: None,
            summary: Summary::default(),
        }
    }

    pub fn show(&mut self, number: usize, picture: &Picture) -> Result<(), Failure> {
        if number > 0 {
            self.idle(PAUSE)?;
        }
        let (start, bytes) = (self.board.now(), self.board.counters().bytes);
        self.board.mark_trace(format_args!("frame {number}"));
        let drawn = self.lcd.paint(|canvas| picture.paint(canvas));
        self.summary.degraded += usize::from(drawn.is_degraded());
        while !self.poll()?.is_shown() {
            let due = self
                .due
                .ok_or_else(|| format!("the driver stopped before frame {number} was shown"))?;
            self.wait_until(due);
        }
        self.board.mark_trace(format_args!("shown {number}"));
        self.summary.costs.push((
            self.board.now() - start,
            self.board.counters().bytes - bytes,
        ));
        Ok(())
    }

    pub fn finish(mut self, hold: Duration) -> Result<Summary, Failure> {
        self.idle(hold)?;
        self.output.write_all(self.board.take_trace().as_bytes())?;
        self.output.flush()?;
        Ok(self.summary)
    }

    /// Lets `time` pass, with a poll only when the driver has asked for one.
    fn idle(&mut self, time: Duration) -> Result<(), Failure> {
        let end = self.board.now() + time;
        while let Some(due) = self.due.filter(|&due| due < end) {
            self.wait_until(due);
            self.poll()?;
        }
        self.wait_until(end);
        Ok(())
    }

    fn wait_until(&self, time: Duration) {
        self.board.advance(time.saturating_sub(self.board.now()));
    }

    fn poll(&mut self) -> Result<Status, Failure> {
        let start = self.board.now();
        self.board.mark_trace("enter");
        let status = self
            .lcd
            .poll(self.budget)
            .map_err(|error| error.to_string())?;
        self.board.mark_trace("leave");
        self.output.write_all(self.board.take_trace().as_bytes())?;
        let end = self.board.now();
        self.summary.longest_call = self.summary.longest_call.max(end - start);
        // Even a call that does nothing takes some time on a real CPU.
        let earliest = start + Duration::from_micros(1);
        self.due = status
            .next_poll()
            .map(|wait| earliest.max(end + Duration::from_micros(wait.0.into())));
        Ok(status)
    }
}
