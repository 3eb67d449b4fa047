//! The state machine that a runner steps.

use super::call::Call;
use super::pacer::Pacer;
use super::queue::Queue;
use super::status::Status;
use crate::bus::{Bus, Chips, Kind, Wire, Word};
use crate::controller::{Controller, Start, Waits, Words};
use crate::frame::Frame;
use crate::module::Module;
use crate::plan::{Planner, Prices};
use crate::units::Micros;

/// The wait after a fault doubles with each one in a row, this many times.
const BACK_OFF_DOUBLINGS: u8 = 6;
const FIRST_BACK_OFF_US: u32 = 10_000;
/// The busy flag is read every eighth of the blind wait, and given up on after eight whole ones.
const PROBES: u8 = 64;
/// The counter changes this long after the busy flag has cleared.
const COUNTER_LAG_US: u32 = 8;

/// What the runner is to do next. After each but the first, it calls `stepped` or `fault`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// Return.
    Done(Status),
    /// Delay for this many microseconds.
    Pause(u32),
    /// Send the call's transfer.
    Send,
    /// Read the busy flag.
    Probe,
}

/// What came of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Paused,
    Sent,
    Busy,
    Ready,
}

impl Outcome {
    pub(crate) const fn of_probe(busy: bool) -> Self {
        if busy { Self::Busy } else { Self::Ready }
    }
}

/// The reads of the busy flag that stand in for a blind wait.
#[derive(Clone, Copy, Debug)]
struct Probes {
    /// 0 where the wait is blind.
    left: u8,
    long: bool,
}

#[repr(C)]
pub(crate) struct Scheduler<M: Module> {
    /// Set while the bus is in use, so that a dropped future is noticed.
    pub(crate) in_flight: bool,
    faults_in_a_row: u8,
    probes: Probes,
    queue: Queue,
    pacer: Pacer,
    pub(crate) planner: Planner<M>,
}

impl<M: Module> Scheduler<M> {
    #[inline(always)]
    pub(crate) fn new(backlight: Option<u8>, wire: &Wire, now_us: u32) -> Self {
        let waits = M::Controller::SAFE;
        Self {
            in_flight: false,
            faults_in_a_row: 0,
            probes: Probes {
                left: 0,
                long: false,
            },
            queue: Queue::new(waits),
            pacer: Pacer::new(now_us, M::Controller::POWER_ON_US),
            planner: Planner::new(backlight, Prices::new::<M::Controller>(wire, &waits)),
        }
    }

    pub(crate) const fn waits(&self) -> Waits {
        self.queue.waits
    }

    #[inline(always)]
    pub(crate) fn reprice(&mut self, wire: &Wire, waits: Waits) {
        self.queue.waits = waits;
        self.planner.prices = Prices::new::<M::Controller>(wire, &waits);
    }

    pub(crate) fn step<B: Bus>(
        &mut self,
        frame: &Frame<M::Size>,
        bus: &mut B,
        call: &mut Call,
        tick_us: u32,
    ) -> Step {
        let Some(word) = self.peek::<B>(frame, call) else {
            return self.done(call.time.due_in_us);
        };
        let wire = bus.wire();
        let mut busy_us = self.pacer.busy_us(Self::chips(word));
        let probes = B::BUSY_FLAG && self.probes.left > 0;
        if probes && !word.is_byte() {
            // The flag cannot be trusted just before a resync, so that wait is blind after all.
            self.wait(call.time.now_us, self.queue.waits.clear_us.into());
            busy_us = self.queue.waits.clear_us.into();
        }
        if word.is_byte() || word.kind == Kind::Wake {
            busy_us = busy_us.saturating_sub(wire.lead_us.into());
        }
        call.passed_us = self.pacer.passed_us(call.time.now_us, tick_us);
        let pause_us = busy_us.saturating_sub(call.passed_us);
        if !call.allowance.allows(pause_us, wire.least_us()) {
            return self.done(Some(if pause_us == 0 {
                0
            } else {
                pause_us.saturating_add(tick_us)
            }));
        }
        if pause_us > 0 {
            call.step_us = pause_us;
            return Step::Pause(pause_us);
        }
        self.in_flight = true;
        if probes && word.is_byte() {
            call.step_us = wire.least_us().into();
            return Step::Probe;
        }
        self.pack(word, frame, bus, call);
        Step::Send
    }

    /// Fills the call's transfer, beginning with `first`.
    fn pack<B: Bus>(&mut self, first: Word, frame: &Frame<M::Size>, bus: &mut B, call: &mut Call) {
        let wire = bus.wire();
        let room_us = call.allowance.available_us - wire.overhead_us;
        call.transfer.begin(first, wire.byte_us, room_us);

        let mut next = Some(first);
        while let Some(word) = next.filter(|&word| bus.pack(word, &mut call.transfer)) {
            self.queue.word = None;
            call.transfer.end_with_wait(word.wait_us);
            if !word.is_byte() || !wire.covers(word.wait_us) {
                break;
            }
            next = self.peek::<B>(frame, call).filter(|word| word.is_byte());
        }
        call.step_us = (call.allowance.available_us - call.transfer.left_us()).into();
    }

    fn peek<B: Bus>(&mut self, frame: &Frame<M::Size>, call: &mut Call) -> Option<Word> {
        if self.queue.word.is_none() && !call.drained {
            self.queue
                .refill::<M, B>(&mut self.planner, frame, &mut call.time);
            call.drained = self.queue.word.is_none();
        }
        self.queue.word
    }

    /// A constant on most modules, which lets the compiler drop the second chip's bookkeeping.
    const fn chips(word: Word) -> Chips {
        if M::GEOMETRY.two_chips {
            word.chips
        } else {
            Chips::First
        }
    }

    fn done(&self, later_us: Option<u32>) -> Step {
        Step::Done(Status {
            shown: self.planner.is_shown(),
            next_poll: later_us.map(Micros),
        })
    }

    /// Accounts for a step that has just ended. Returns false if the busy flag has timed out.
    pub(crate) fn stepped<B: Bus>(
        &mut self,
        outcome: Outcome,
        call: &mut Call,
        now_us: u32,
    ) -> bool {
        self.in_flight = false;
        call.allowance.charge(call.step_us as u16, now_us);
        let paused_us = if outcome == Outcome::Paused {
            call.step_us
        } else {
            0
        };
        self.pacer.advance(
            now_us,
            call.passed_us.saturating_add(paused_us),
            M::GEOMETRY.two_chips,
        );
        let (sent, waits) = (call.transfer.first(), self.queue.waits);
        if outcome == Outcome::Sent {
            self.pacer.occupy(Self::chips(sent), sent.wait_us);
            if sent.kind == Kind::Data {
                self.faults_in_a_row = 0;
            }
        }
        if !B::BUSY_FLAG {
            return true;
        }
        match outcome {
            Outcome::Paused => return true,
            // Longer waits than Clear's are for voltages, which the flag knows nothing of.
            Outcome::Sent if !sent.is_byte() || sent.wait_us > waits.clear_us.into() => {
                return true;
            }
            Outcome::Sent => {
                self.probes = Probes {
                    left: PROBES,
                    long: sent.wait_us > waits.data_us.into(),
                }
            }
            Outcome::Busy => self.probes.left -= 1,
            Outcome::Ready => {
                self.wait(now_us, COUNTER_LAG_US);
                return true;
            }
        }
        let gap_us = if self.probes.long {
            waits.clear_us >> 3
        } else {
            waits.data_us >> 3
        };
        self.pacer.occupy(Chips::Both, u32::from(gap_us) + 1);
        self.probes.left > 0
    }

    /// Starts a blind wait.
    pub(crate) fn wait(&mut self, now_us: u32, wait_us: u32) {
        self.probes.left = 0;
        self.pacer = Pacer::new(now_us, wait_us);
    }

    /// Gives up on whatever was being sent, and recovers after a back-off, beginning with `first`.
    pub(crate) fn fault(&mut self, bus: &mut impl Bus, now_us: u32, first: Option<Word>) {
        let back_off_us = FIRST_BACK_OFF_US << self.faults_in_a_row;
        self.faults_in_a_row = BACK_OFF_DOUBLINGS.min(self.faults_in_a_row + 1);
        self.restart(bus, Start::Recovery, now_us, back_off_us);
        self.queue.word = first;
    }

    /// Drops whatever is queued, and starts the module again after `wait_us`.
    pub(crate) fn restart(&mut self, bus: &mut impl Bus, cause: Start, now_us: u32, wait_us: u32) {
        self.in_flight = false;
        bus.forget();
        self.queue.replace(None);
        self.planner.restart(cause);
        self.wait(now_us, wait_us.max(self.queue.waits.clear_us.into()));
    }

    /// Queues word `index` of those that `list` gives, and says whether there is one.
    /// The planner must be held.
    pub(crate) fn queue_word<B: Bus>(&mut self, index: u8, list: impl FnOnce(&mut Words)) -> bool {
        let (word, _) = Words::pick(self.queue.setup::<M, B>(), index, list);
        self.queue.replace(word);
        word.is_some()
    }
}
