//! When a chip will listen again.

use std::time::Duration;

use crate::report::{Byte, Report, Rule};

#[derive(Clone, Copy)]
pub(crate) enum Cause {
    PowerOn,
    Reset,
    Executing(Byte),
    Reading,
    /// The work of a program that ran before the MCU restarted.
    Leftover,
    /// An injected fault, of which the driver cannot know: what it sends is lost without blame.
    Fault,
}

#[derive(Clone, Copy)]
pub(crate) struct Busy {
    pub until: u64,
    pub cause: Cause,
}

impl Busy {
    /// Whether the chip listens now. What a premature write does is undefined, so it is lost.
    pub fn accepts(self, report: &mut Report) -> bool {
        if report.now >= self.until {
            return true;
        }
        let (rule, doing) = match self.cause {
            Cause::Fault => return false,
            Cause::PowerOn => (Rule::PowerOn, "starting after power-on".into()),
            Cause::Reset if self.until == u64::MAX => {
                report.violation(
                    Rule::PowerOn,
                    format_args!("the module was accessed while held in reset"),
                );
                return false;
            }
            Cause::Reset => (Rule::PowerOn, "starting after a reset".into()),
            Cause::Executing(byte) => (Rule::Busy, format!("busy with {byte}")),
            Cause::Reading => (Rule::Busy, "busy with a read".into()),
            Cause::Leftover => (Rule::Busy, "busy from before the MCU restarted".into()),
        };
        let early = Duration::from_nanos(self.until - report.now);
        report.violation(
            rule,
            format_args!(
                "an access came {early:?} too early and was lost: the module was still {doing}"
            ),
        );
        false
    }
}
