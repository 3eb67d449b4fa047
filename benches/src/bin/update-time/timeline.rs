//! Turns a probe's marks into times.

use std::time::Duration;

use anyhow::{Result, bail};
use lcd_sim::{Board, Glass};

use crate::mark;

/// A draw and the polls after it.
pub struct Turn {
    /// The time inside those calls.
    pub busy: Duration,
    /// What showed afterwards.
    pub glass: Glass,
}

#[derive(Default)]
pub struct Timeline {
    pub updates: Vec<Turn>,
    pub idle_turns: Vec<Turn>,
    pub longest_draw: Option<Duration>,
    pub longest_poll: Option<Duration>,
    pub is_finished: bool,
    /// The last mark, and when it came.
    last: (u8, Duration),
    /// Of the turn that is under way.
    busy: Duration,
}

impl Timeline {
    pub fn note(&mut self, value: u8, board: &Board) -> Result<()> {
        let (ended, since) = std::mem::replace(&mut self.last, (value, board.now()));
        let longest = match ended {
            mark::DRAW => Some(&mut self.longest_draw),
            mark::POLL => Some(&mut self.longest_poll),
            _ => None,
        };
        if let Some(longest) = longest {
            let time = board.now() - since;
            *longest = Some(time).max(*longest);
            self.busy += time;
        }
        let mut turn = || Turn {
            busy: std::mem::take(&mut self.busy),
            glass: board.glass(),
        };
        match value {
            mark::OUTSIDE | mark::DRAW | mark::POLL => {}
            mark::UPDATED => self.updates.push(turn()),
            mark::IDLED => self.idle_turns.push(turn()),
            mark::FINISHED => self.is_finished = true,
            _ => bail!("the probe wrote the unknown mark {value}"),
        }
        Ok(())
    }
}
