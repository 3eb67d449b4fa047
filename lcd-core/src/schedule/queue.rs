//! Turns the planner's ops into words, one at a time.

use crate::bus::{Bus, Chips, Kind, Word};
use crate::controller::{Controller, Op, Setup, Waits, Words};
use crate::frame::Frame;
use crate::module::Module;
use crate::plan::{Planned, Planner, Time};

#[derive(Debug)]
pub(super) struct Queue {
    /// The word that is due, until all of it has been packed.
    pub(super) word: Option<Word>,
    /// The op that has more words, and the index of the next.
    op: Option<Planned>,
    index: u8,
    pub(super) waits: Waits,
}

impl Queue {
    pub(super) const fn new(waits: Waits) -> Self {
        Self {
            word: None,
            op: None,
            index: 0,
            waits,
        }
    }

    /// Drops what is queued, and queues `word` instead.
    pub(super) const fn replace(&mut self, word: Option<Word>) {
        (self.word, self.op) = (word, None);
    }

    pub(super) const fn setup<M: Module, B: Bus>(&self) -> Setup {
        Setup {
            waits: self.waits,
            four_bit: B::FOUR_BIT,
            reset_pin: B::RESET_PIN,
            lines: M::GEOMETRY.lines,
        }
    }

    /// Fetches the next word, planning more if need be.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn refill<M: Module, B: Bus>(
        &mut self,
        planner: &mut Planner<M>,
        frame: &Frame<M::Size>,
        time: &mut Time,
    ) {
        while self.word.is_none() {
            if self.op.is_none() {
                (self.op, self.index) = (planner.next(frame, time), 0);
            }
            let Some((op, chips)) = self.op else { return };
            let (word, last) = match op {
                Op::Backlight(level) if B::BACKLIGHT_STEPS > 0 => {
                    (Some(Word::new(Kind::Backlight, level, 0)), true)
                }
                _ => Words::pick(self.setup::<M, B>(), self.index, |words| {
                    M::CONTROLLER.encode(op, words)
                }),
            };
            let chips = if M::GEOMETRY.two_chips {
                chips
            } else {
                Chips::Both
            };
            self.word = word.map(|word| Word { chips, ..word });
            self.index = self.index.wrapping_add(1);
            if last {
                self.op = None;
            }
        }
    }
}
