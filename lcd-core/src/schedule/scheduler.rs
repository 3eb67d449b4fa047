//! The state machine that a runner steps.

use super::allowance::Allowance;
use super::pacer::{Pacer, Reading};
use super::queue::Queue;
use super::status::Status;
use crate::bus::{Bus, Chips, Kind, Transfer, Wire, Word};
use crate::controller::{Controller, Start, Waits, Words};
use crate::frame::__private::divide;
use crate::frame::Frame;
use crate::module::Module;
use crate::plan::{Controls, Planner, Prices};
use crate::units::Micros;

/// The wait after a fault doubles with each one in a row, this many times.
const BACK_OFF_DOUBLINGS: u8 = 6;
const FIRST_BACK_OFF_NS: u32 = 10_000_000;
/// The busy flag is read every eighth of a wait, and given up on after five whole waits.
const PROBE_SHIFT: u8 = 3;
const PROBES: u8 = 40;
/// The counter changes this long after the busy flag has cleared.
const COUNTER_LAG_NS: u32 = 8000;

/// What the runner is to do next.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// Return.
    Done(Status),
    /// Delay for this many nanoseconds, and then call `paused`.
    Pause(u32),
    /// Send the transfer, and then call `sent` or `fault`.
    Send,
    /// Read the busy flag, and then call `probed` or `fault`.
    Probe,
}

pub(crate) struct Scheduler<M: Module> {
    /// Set while the bus is in use, so that a dropped future is noticed.
    in_flight: bool,
    faults_in_a_row: u8,
    /// The reads of the busy flag left, or 0 where the wait is blind.
    probes_left: u8,
    /// The last whole word in the transfer that is being sent.
    last: Word,
    pacer: Pacer,
    queue: Queue,
    pub(crate) planner: Planner<M>,
}

impl<M: Module> Scheduler<M> {
    pub(crate) fn new(controls: Controls, wire: &Wire, now_us: u32) -> Self {
        let waits = M::Controller::SAFE;
        Self {
            in_flight: false,
            faults_in_a_row: 0,
            probes_left: 0,
            last: Word::new(Kind::Rest, 0, 0),
            pacer: Pacer::new(now_us, M::Controller::POWER_ON_NS),
            queue: Queue::new(waits),
            planner: Planner::new(controls, Prices::new::<M::Controller>(wire, &waits)),
        }
    }

    pub(crate) const fn waits(&self) -> Waits {
        self.queue.waits
    }

    pub(crate) fn reprice(&mut self, wire: &Wire, waits: Waits) {
        self.queue.waits = waits;
        self.planner.prices = Prices::new::<M::Controller>(wire, &waits);
    }

    pub(crate) const fn is_resting(&self) -> bool {
        self.planner.is_resting() && !self.in_flight
    }

    pub(crate) const fn was_dropped(&self) -> bool {
        self.in_flight
    }

    pub(crate) fn step<B: Bus>(
        &mut self,
        frame: &Frame<M::Size>,
        bus: &mut B,
        call: &mut Allowance,
        reading: Reading,
        transfer: &mut Transfer,
    ) -> Step {
        let Some(word) = self.peek::<B>(frame, call, reading) else {
            self.faults_in_a_row = 0;
            return self.done(self.planner.due_in_us());
        };
        let wire = bus.wire();
        let probes = B::BUSY_FLAG && self.probes_left > 0 && word.is_byte();
        let on_wire = word.is_byte() || word.kind == Kind::Wake;
        self.pacer.observe(reading);
        let busy_ns = self
            .pacer
            .remaining_ns(Self::chips(word), if probes { PROBE_SHIFT } else { 0 });
        let pause_ns = busy_ns.saturating_sub(if on_wire { wire.lead_ns() } else { 0 });
        if !call.allows(pause_ns, wire.least_ns()) {
            let later_us = if pause_ns == 0 {
                0
            } else {
                to_us(pause_ns).saturating_add(reading.tick_us)
            };
            return self.done(Some(later_us));
        }
        if pause_ns > 0 {
            call.spend(pause_ns);
            return Step::Pause(pause_ns);
        }
        self.in_flight = true;
        if probes {
            call.spend(wire.least_ns());
            return Step::Probe;
        }
        let room_ns = call.available_ns().saturating_sub(wire.overhead_ns);
        transfer.begin(word, wire.byte_ns, room_ns);
        self.last = Word { wait_ns: 0, ..word };
        let mut next = Some(word);
        while let Some(word) = next.filter(|&word| bus.pack(word, transfer)) {
            (self.last, self.queue.word) = (word, None);
            if !word.is_byte() || !wire.covers(word.wait_ns) {
                break;
            }
            next = self
                .peek::<B>(frame, call, reading)
                .filter(|word| word.is_byte());
        }
        call.spend(
            wire.overhead_ns
                .saturating_add(room_ns - transfer.left_ns()),
        );
        Step::Send
    }

    fn peek<B: Bus>(
        &mut self,
        frame: &Frame<M::Size>,
        call: &mut Allowance,
        reading: Reading,
    ) -> Option<Word> {
        if call.drained {
            return None;
        }
        let word = self
            .queue
            .peek::<M, B>(&mut self.planner, frame, reading.now_us);
        call.drained = word.is_none();
        word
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

    pub(crate) const fn paused(&mut self, ns: u32) {
        self.pacer.pass(ns);
    }

    pub(crate) fn sent<B: Bus>(&mut self, call: &mut Allowance, now_us: u32) {
        let last = self.last;
        self.pacer.restart(now_us, Self::chips(last), last.wait_ns);
        if B::BUSY_FLAG {
            // Longer waits than Clear's are for voltages, which the flag knows nothing of.
            let flagged = last.is_byte() && last.wait_ns <= self.queue.waits.clear_ns;
            self.probes_left = if flagged { PROBES } else { 0 };
        }
        self.in_flight = false;
        call.settle(now_us);
    }

    /// Takes the busy flag's value, and says whether the module is still worth waiting for.
    pub(crate) fn probed(&mut self, busy: bool, call: &mut Allowance, now_us: u32) -> bool {
        if busy {
            self.probes_left = self.probes_left.saturating_sub(1);
            self.pacer.repeat(now_us);
        } else {
            self.wait(
                now_us,
                if self.last.kind == Kind::Data {
                    COUNTER_LAG_NS
                } else {
                    1000
                },
            );
        }
        self.in_flight = false;
        call.settle(now_us);
        !busy || self.probes_left > 0
    }

    /// Starts a blind wait.
    pub(crate) fn wait(&mut self, now_us: u32, wait_ns: u32) {
        self.probes_left = 0;
        self.pacer = Pacer::new(now_us, wait_ns);
    }

    /// How long until the module is certainly ready.
    pub(crate) fn busy_ns(&self) -> u32 {
        self.pacer.remaining_ns(Chips::First, 0)
    }

    /// Gives up on whatever was being sent, and recovers after a back-off, beginning with `first`.
    pub(crate) fn fault(&mut self, bus: &mut impl Bus, now_us: u32, first: Option<Word>) {
        let back_off_ns = FIRST_BACK_OFF_NS << self.faults_in_a_row;
        self.faults_in_a_row = BACK_OFF_DOUBLINGS.min(self.faults_in_a_row + 1);
        self.restart(bus, Start::Recovery, now_us, back_off_ns);
        self.queue.replace(first);
    }

    /// Drops whatever is queued, and starts the module again after `wait_ns`.
    pub(crate) fn restart(&mut self, bus: &mut impl Bus, cause: Start, now_us: u32, wait_ns: u32) {
        self.in_flight = false;
        bus.forget();
        self.queue.replace(None);
        self.planner.restart(cause);
        self.wait(now_us, wait_ns.max(self.queue.waits.clear_ns));
    }

    /// Queues word `index` of those that `list` gives, and says whether there is one.
    /// The planner must be held.
    pub(crate) fn queue_word<B: Bus>(
        &mut self,
        index: u8,
        list: impl FnOnce(&mut Words<'_>),
    ) -> bool {
        let (word, _) = Words::pick(self.queue.setup::<M, B>(), index, list);
        self.queue.replace(word);
        word.is_some()
    }
}

/// Rounded up.
pub(crate) fn to_us(ns: u32) -> u32 {
    let (us, rest) = divide(ns, 1000);
    us + u32::from(rest != 0)
}
