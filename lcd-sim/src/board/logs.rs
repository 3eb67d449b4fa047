//! What a board keeps about the past.

use std::fmt;
use std::time::Duration;

use super::Board;
use crate::glass::Glass;
use crate::report::{Operation, Violation};
use crate::world::Counters;

/// A record that a board keeps only when asked, because it grows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Log {
    /// For [`Board::take_operations`].
    Operations,
    /// For [`Board::take_trace`].
    Trace,
    /// For [`Board::take_history`].
    History,
}

impl Board {
    /// Starts a log, or empties it if it is running.
    pub fn record(&self, log: Log) {
        let mut world = self.0.world();
        match log {
            Log::Operations => world.report.operations = Some(Vec::new()),
            Log::Trace => world.trace = Some(String::new()),
            Log::History => {
                world.history = Some(Vec::new());
                world.last_glass = Some(world.module.glass());
            }
        }
    }

    /// Takes the bytes that the module has executed.
    ///
    /// # Panics
    /// Unless [`Log::Operations`] is being recorded, so that no test passes on an empty log.
    #[track_caller]
    pub fn take_operations(&self) -> Vec<Operation> {
        take(&mut self.0.world().report.operations, Log::Operations)
    }

    /// Takes the wire trace: a line for each pin write and bus transfer, with its time in ns.
    ///
    /// # Panics
    /// Unless [`Log::Trace`] is being recorded.
    #[track_caller]
    pub fn take_trace(&self) -> String {
        take(&mut self.0.world().trace, Log::Trace)
    }

    /// Adds a line of the caller's own to the trace, after the present time.
    pub fn mark_trace(&self, event: impl fmt::Display) {
        let mut world = self.0.world();
        let now = world.now();
        world.trace(now, format_args!("{event}"));
    }

    /// Takes every state that the glass has changed to, however briefly, with its time.
    ///
    /// # Panics
    /// Unless [`Log::History`] is being recorded.
    #[track_caller]
    pub fn take_history(&self) -> Vec<(Duration, Glass)> {
        take(&mut self.0.world().history, Log::History)
    }

    /// Takes the violations, of which the first 1000 since the last call are kept.
    pub fn take_violations(&self) -> Vec<Violation> {
        std::mem::take(&mut self.0.world().report.violations)
    }

    /// Checks that no violation has happened since they were last taken.
    ///
    /// # Panics
    /// If any has, with the first few in words.
    #[track_caller]
    pub fn assert_no_violations(&self) {
        let violations = self.take_violations();
        let first: Vec<_> = violations
            .iter()
            .take(5)
            .map(Violation::to_string)
            .collect();
        let count = violations.len();
        assert!(
            count == 0,
            "datasheet violations ({count}):\n  {}",
            first.join("\n  ")
        );
    }

    /// The totals so far.
    pub fn counters(&self) -> Counters {
        let world = self.0.world();
        Counters {
            executed: world.report.executed,
            ..world.counters
        }
    }
}

#[track_caller]
fn take<T: Default>(records: &mut Option<T>, log: Log) -> T {
    match records {
        Some(records) => std::mem::take(records),
        None => panic!("call Board::record(Log::{log:?}) first"),
    }
}
