//! What the models have to say: violations, and the operations that they executed.

use std::fmt;
use std::time::Duration;

/// The kind of rule that a [`Violation`] breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// Nothing may be sent until the module has started, after power-on or reset.
    PowerOn,
    /// The longer waits of the start-up sequence.
    StartUp,
    /// Nothing may be sent while the last operation executes.
    Busy,
    /// RS and R/W are stable before E rises, and data before it falls.
    Setup,
    /// RS, R/W and data are stable until after E has fallen.
    Hold,
    /// E and reset pulses have a least width, and E a least cycle.
    Pulse,
    /// A read needs released data pins, its access time, an address and a port that can be read.
    Read,
    /// The parts of one byte or command belong together.
    Framing,
    /// The bus clock or baud rate suits the module.
    Clock,
    /// Data goes only to addresses that exist.
    Address,
    /// Only defined commands, parameters and modes are used.
    Command,
}

/// Something that a datasheet forbids. It prints as a sentence with its time.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The time on the board's clock.
    pub at: Duration,
    /// The kind of rule.
    pub rule: Rule,
    /// What happened, in words.
    pub message: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}: {}", self.at, self.message)
    }
}

impl std::error::Error for Violation {}

/// A byte that a module accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Byte {
    /// With RS low.
    Instruction(u8),
    /// With RS high.
    Data(u8),
    /// By a serial front end, which has no RS.
    Serial(u8),
}

impl Byte {
    /// The eight bits.
    pub fn value(self) -> u8 {
        let (Self::Instruction(value) | Self::Data(value) | Self::Serial(value)) = self;
        value
    }

    pub(crate) fn new(rs: bool, value: u8) -> Self {
        if rs {
            Self::Data(value)
        } else {
            Self::Instruction(value)
        }
    }
}

impl fmt::Display for Byte {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = match self {
            Self::Instruction(_) => "instruction",
            Self::Data(_) => "data",
            Self::Serial(_) => "byte",
        };
        write!(f, "{kind} {:#04x}", self.value())
    }
}

/// An entry of the log of executed operations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operation {
    /// When it took effect.
    pub at: Duration,
    /// 1 for the lower half of a 40x4 module, otherwise 0.
    pub chip: usize,
    /// What was executed.
    pub byte: Byte,
}

/// A driver that is wrong once is usually wrong on every byte; the first ones say it all.
const MOST_VIOLATIONS: usize = 1000;

/// Handed down to the models with each event: its time, and where to report.
#[derive(Default)]
pub(crate) struct Report {
    pub now: u64,
    pub violations: Vec<Violation>,
    pub operations: Option<Vec<Operation>>,
    pub executed: u64,
}

impl Report {
    pub fn violation(&mut self, rule: Rule, message: fmt::Arguments<'_>) {
        if self.violations.len() < MOST_VIOLATIONS {
            let at = Duration::from_nanos(self.now);
            self.violations.push(Violation {
                at,
                rule,
                message: message.to_string(),
            });
        }
    }

    /// Reports `what` unless `least` ns have passed since `since`.
    pub fn at_least(&mut self, rule: Rule, what: &str, since: Option<u64>, least: u64) {
        let Some(passed) = since.map(|since| self.now.saturating_sub(since)) else {
            return;
        };
        if passed < least {
            let (passed, least) = (Duration::from_nanos(passed), Duration::from_nanos(least));
            self.violation(
                rule,
                format_args!("{what} was {passed:?}, but must be {least:?} or more"),
            );
        }
    }

    pub fn executed(&mut self, chip: usize, byte: Byte) {
        self.executed += 1;
        if let Some(operations) = &mut self.operations {
            operations.push(Operation {
                at: Duration::from_nanos(self.now),
                chip,
                byte,
            });
        }
    }
}

/// A duration on the models' clock, which counts ns and stops after about 290 years.
pub(crate) fn ns(duration: Duration) -> u64 {
    duration.as_nanos().min(u128::from(u64::MAX / 2)) as u64
}
