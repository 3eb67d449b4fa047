//! The state machine that a runner steps.

use super::allowance::{Allowance, LONGEST_PAUSE_US};
use super::pacer::Pacer;
use super::probes::Probes;
use super::queue::Queue;
use crate::bus::{Bus, Chips, Kind, Transfer, Wire, Word};
use crate::clock::{Clock, lateness_us};
use crate::controller::{Controller, Start, Waits, Words};
use crate::frame::Frame;
use crate::module::Module;
use crate::plan::{Next, Planner, Prices};
use crate::small::reduced;

/// The wait after a fault doubles with each one in a row, this many times.
const BACK_OFF_DOUBLINGS: u8 = 6;
const FIRST_BACK_OFF_US: u32 = 10_000;
/// The counter changes this long after the busy flag has cleared.
const COUNTER_LAG_US: u32 = 8;

/// What the runner is to do next.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// Return, and have the next poll come after so many microseconds, or [`NEVER`](crate::plan::NEVER).
    Return(u32),
    /// Pause for so many microseconds. Then, if a word is due, probe or send a transfer.
    Use(u32),
}

/// What one poll or flush keeps to itself.
pub(crate) struct Call {
    /// A flush has no budget, and sleeps through every wait.
    limited: bool,
    /// Whether it has done anything. Its first step is taken however slow the processor is.
    moved: bool,
    /// Whether the planner has run out of work.
    drained: bool,
    /// The time since the pacer's stamp that has certainly passed when the pause ends.
    passed_us: u32,
}

#[repr(C)] // Small fields first, where AVR and Thumb reach them with the least code.
pub(crate) struct Scheduler<M: Module> {
    /// Set while the bus is in use, so that a dropped future is noticed.
    pub(crate) in_flight: bool,
    faults_in_a_row: u8,
    probes: Probes,
    queue: Queue,
    allowance: Allowance,
    /// No padding follows it. That would have the planner built aside and copied in.
    pacer: Pacer,
    pub(crate) planner: Planner<M>,
}

impl<M: Module> Scheduler<M> {
    #[inline(always)]
    pub(crate) fn new(bus: &impl Bus, clock: &impl Clock, now_us: u32) -> Self {
        let (waits, busy_us) = (M::Controller::SAFE, M::Controller::POWER_ON_US);
        let late_wire_us = lateness_us(clock, true) * u16::from(bus.__short_waits().min(16));
        Self {
            in_flight: false,
            faults_in_a_row: 0,
            probes: Probes::BLIND,
            queue: Queue::new(waits),
            allowance: Allowance::new(lateness_us(clock, false), late_wire_us),
            pacer: Pacer {
                stamp_us: now_us,
                busy_us,
                other_us: if M::GEOMETRY.two_chips { busy_us } else { 0 },
            },
            planner: Planner::new(Prices::new::<M>(&bus.wire(), &waits)),
        }
    }

    /// The least budget that works.
    #[inline(always)]
    pub(crate) const fn least_us(&self, wire: &Wire) -> u16 {
        wire.least_us().wrapping_add(self.allowance.late_wire_us)
    }

    pub(crate) const fn waits(&self) -> Waits {
        *self.queue.waits()
    }

    #[inline(always)]
    pub(crate) fn reprice(&mut self, wire: &Wire, waits: Waits) {
        self.queue.words.waits = waits;
        self.planner.set_prices(Prices::new::<M>(wire, &waits));
    }

    /// Whether a UART may not have sent all that it was given.
    pub(crate) const fn is_draining<B: Bus>(&self) -> bool {
        B::__BUFFERS && self.pacer.other_us != 0
    }

    pub(crate) const fn has_word(&self) -> bool {
        self.queue.has_word
    }

    /// Whether the busy flag is to be read before the word that is due.
    pub(crate) const fn must_probe<B: Bus>(&self) -> bool {
        B::BUSY_FLAG && self.probes.left > 0
    }

    #[inline(always)]
    pub(crate) fn begin(
        &mut self,
        budget_us: Option<u16>,
        brightest: Option<u8>,
        clock: &mut impl Clock,
    ) -> Call {
        self.planner.equip(brightest);
        match budget_us {
            Some(budget_us) => self.allowance.begin(budget_us, clock.now_us()),
            None => self.allowance.begin(u16::MAX, 0),
        }
        Call {
            limited: budget_us.is_some(),
            moved: false,
            drained: false,
            passed_us: 0,
        }
    }

    /// Plans as far as the next word, during the module's wait for the last, and times it.
    #[inline(always)]
    pub(crate) fn step<B: Bus>(
        &mut self,
        frame: &Frame<M::Size>,
        bus: &B,
        clock: &mut impl Clock,
        call: &mut Call,
    ) -> Step {
        let now_us = self.plan::<B>(frame, clock, call, true);
        let (busy_us, wire_us) = match now_us {
            Some(now_us) if self.queue.has_word => {
                (self.ready_us(bus, now_us), bus.wire().least_us())
            }
            _ if !call.drained => return Step::Return(0),
            _ if self.is_draining::<B>() => (self.pacer.other_us, 0),
            _ => return Step::Return(self.planner.due_in_us()),
        };
        let (now_us, tick_us) = (now_us.unwrap_or_else(|| clock.now_us()), clock.tick().0);
        let mut pause_us = self.pacer.left_us(busy_us, now_us, tick_us);
        if M::GEOMETRY.two_chips || B::__BUFFERS {
            call.passed_us = self.pacer.passed_us(now_us, tick_us).max(busy_us);
        }
        if call.limited {
            let fits =
                pause_us <= LONGEST_PAUSE_US.into() && self.allowance.plan(pause_us as u8, wire_us);
            if !fits && pause_us > 0 {
                return Step::Return(pause_us.wrapping_add(tick_us));
            } else if !fits && call.moved {
                return Step::Return(0);
            }
        }
        // All that was done during the module's wait, so less of it is left.
        if pause_us > 0 {
            pause_us = pause_us.min(self.pacer.left_us(busy_us, clock.now_us(), tick_us));
        }
        Step::Use(pause_us)
    }

    /// Gets a word ready. Returns the time after that, unless there is no word or no time to plan.
    /// `is_stamped` says that nothing has happened since the last transfer, if the call has had one.
    #[inline(always)]
    fn plan<B: Bus>(
        &mut self,
        frame: &Frame<M::Size>,
        clock: &mut impl Clock,
        call: &mut Call,
        is_stamped: bool,
    ) -> Option<u32> {
        loop {
            if !self.queue.has_word {
                let is_writing = self.queue.index == 0 && self.planner.is_writing();
                let next = if self.queue.index != 0 {
                    Next::Op
                } else if call.drained
                    || call.limited
                        && call.moved
                        && !self.allowance.allows_planning(
                            !is_writing && self.planner.is_next_step_long(),
                            M::GEOMETRY.length * M::GEOMETRY.strips,
                        )
                {
                    return None;
                } else {
                    self.planner.next::<B>(frame, || clock.now_us())
                };
                match next {
                    Next::Op => self.queue.encode::<M, B>(self.planner.op()),
                    Next::Again => {}
                    Next::Idle => {
                        call.drained = true;
                        return None;
                    }
                }
                // One more op of a run takes too little time to be worth a look at the clock.
                if is_writing && is_stamped && call.moved && self.queue.has_word {
                    return Some(self.pacer.stamp_us);
                }
                call.moved = true;
            }
            let now_us = clock.now_us();
            if call.limited && call.moved {
                self.allowance.charge(now_us as u16);
            }
            if self.queue.has_word {
                return Some(now_us);
            }
        }
    }

    #[inline(always)]
    fn word(&self) -> Word {
        Word {
            chips: self.planner.chips(),
            ..self.queue.word()
        }
    }

    /// How long after the pacer's stamp a transfer of the word that is due may begin.
    #[inline(always)]
    fn ready_us<B: Bus>(&mut self, bus: &B, now_us: u32) -> u32 {
        let word = self.word();
        if self.must_probe::<B>() && !word.is_byte() {
            // The flag cannot be trusted just before a resync, so that wait is blind after all.
            self.wait(now_us, self.waits().clear_us.into());
        }
        let mut busy_us = self.pacer.busy_us;
        if M::GEOMETRY.two_chips {
            busy_us = self.pacer.ready_us(word.chips);
        }
        if word.is_byte() || word.kind == Kind::Wake {
            busy_us = reduced(busy_us, bus.wire().lead_us.into());
        }
        if B::__BUFFERS {
            busy_us = busy_us.saturating_add(self.pacer.other_us);
        }
        busy_us
    }

    /// An empty transfer for the word that is due. The step has paid for the shortest already.
    #[inline(always)]
    pub(crate) fn open(&self, wire: &Wire) -> Transfer {
        let Allowance {
            left_us,
            step_us,
            slip_us,
            ..
        } = self.allowance;
        let spare_us = left_us.saturating_sub(step_us).saturating_sub(2 * slip_us);
        let room_us = spare_us.saturating_add(wire.least_us()) - wire.overhead_us;
        Transfer::new(self.word(), wire.byte_us, room_us)
    }

    /// Fills the transfer with as many words as the bus takes in one.
    #[inline(always)]
    pub(crate) fn pack<B: Bus>(
        &mut self,
        transfer: &mut Transfer,
        frame: &Frame<M::Size>,
        bus: &mut B,
        clock: &mut impl Clock,
        call: &mut Call,
    ) {
        let wire = bus.wire();
        call.moved = true;
        while bus.pack(self.word(), transfer) {
            let word = self.word();
            self.queue.has_word = false;
            transfer.end_with_wait(word.wait_us);
            if !word.is_byte()
                || !wire.covers(word.wait_us)
                || !self.plan_within::<B>(transfer, &wire, frame, clock, call)
            {
                break;
            }
        }
        if call.limited {
            let bytes_us = wire.byte_us.saturating_mul(transfer.bytes().len() as u16);
            let more_us = wire
                .overhead_us
                .saturating_add(bytes_us)
                .saturating_sub(wire.least_us());
            self.allowance.step_us = self.allowance.step_us.saturating_add(more_us);
        }
    }

    /// Plans in the time that a transfer has left, and says whether that gave another word for it.
    fn plan_within<B: Bus>(
        &mut self,
        transfer: &mut Transfer,
        wire: &Wire,
        frame: &Frame<M::Size>,
        clock: &mut impl Clock,
        call: &mut Call,
    ) -> bool {
        let (allowance, room_us) = (&mut self.allowance, transfer.left_us());
        if call.limited {
            // The pause is over, and the wire's time is still to come.
            allowance.step_us = allowance.step_us.saturating_sub(wire.least_us());
            transfer.shorten(allowance.charge(clock.now_us() as u16));
        }
        let left_us = core::mem::replace(&mut allowance.left_us, room_us);
        let has_word = self.plan::<B>(frame, clock, call, false).is_some();
        let planning_us = room_us - self.allowance.left_us;
        transfer.shorten(planning_us);
        (self.allowance.left_us, self.allowance.step_us) =
            (left_us.saturating_sub(planning_us), wire.least_us());
        has_word && self.word().is_byte()
    }

    /// Accounts for a transfer that began with `sent`, and that a UART needs `owed_us` to finish.
    #[inline(always)]
    pub(crate) fn sent<B: Bus>(
        &mut self,
        sent: Word,
        owed_us: u32,
        clock: &mut impl Clock,
        call: &mut Call,
    ) {
        let mut wait_us = sent.wait_us;
        if B::BUSY_FLAG {
            self.probes = Probes::after(sent, self.queue.waits());
            if self.probes.left > 0 {
                wait_us = self.probes.gap_us(self.queue.waits());
            }
        }
        if M::GEOMETRY.two_chips {
            let chips = if B::BUSY_FLAG {
                Chips::Both
            } else {
                sent.chips
            };
            self.pacer.occupy(chips, wait_us, call.passed_us);
        } else {
            self.pacer.busy_us = wait_us;
        }
        if B::__BUFFERS {
            self.pacer.other_us = owed_us;
        }
        if sent.kind == Kind::Data {
            self.faults_in_a_row = 0;
        }
        self.stamp(clock, call);
    }

    /// Accounts for a reading of the busy flag. Returns false if it has timed out.
    pub(crate) fn probed(&mut self, busy: bool, clock: &mut impl Clock, call: &mut Call) -> bool {
        self.stamp(clock, call);
        let mut probes = self.probes;
        if busy {
            probes.left -= 1;
            self.wait(self.pacer.stamp_us, probes.gap_us(self.queue.waits()));
            self.probes = probes;
        } else {
            self.wait(self.pacer.stamp_us, COUNTER_LAG_US);
        }
        probes.left > 0
    }

    /// Accounts for a pause in which a UART has sent its last byte.
    pub(crate) fn drained(&mut self, clock: &mut impl Clock, call: &mut Call) {
        let ready_us = self
            .pacer
            .busy_us
            .saturating_add(core::mem::take(&mut self.pacer.other_us));
        self.pacer.busy_us = ready_us.saturating_sub(call.passed_us);
        self.stamp(clock, call);
    }

    #[inline(always)]
    fn stamp(&mut self, clock: &mut impl Clock, call: &mut Call) {
        self.pacer.stamp_us = clock.now_us();
        call.moved = true;
        if call.limited {
            (self.allowance).charge_transfer(self.pacer.stamp_us as u16, clock.tick().0 as u16);
        }
    }

    /// Starts a blind wait.
    #[inline(always)]
    pub(crate) fn wait(&mut self, now_us: u32, wait_us: u32) {
        self.probes = Probes::BLIND;
        (self.pacer.stamp_us, self.pacer.busy_us) = (now_us, wait_us);
        if M::GEOMETRY.two_chips {
            self.pacer.other_us = wait_us;
        }
    }

    /// Gives up on whatever was being sent, and recovers after a back-off, beginning with `first`.
    pub(crate) fn fault<B: Bus>(&mut self, bus: &mut B, now_us: u32, first: Option<Word>) {
        let back_off_us = FIRST_BACK_OFF_US << self.faults_in_a_row;
        self.faults_in_a_row = BACK_OFF_DOUBLINGS.min(self.faults_in_a_row + 1);
        self.restart(bus, Start::Recovery, now_us, back_off_us);
        if let Some(word) = first {
            self.queue
                .pick::<M, B>(0, |words| words.push(word.kind, word.value, word.wait_us));
        }
        if B::__BUFFERS {
            // All of the transfer may still be in the FIFO.
            self.pacer.other_us = Transfer::longest_us(bus.wire().byte_us).into();
        }
    }

    /// Drops whatever is queued, and starts the module again after `wait_us`.
    pub(crate) fn restart(&mut self, bus: &mut impl Bus, cause: Start, now_us: u32, wait_us: u32) {
        (self.in_flight, self.queue.has_word, self.queue.index) = (false, false, 0);
        bus.forget();
        self.planner.restart(cause);
        self.wait(now_us, wait_us.max(self.waits().clear_us.into()));
    }

    /// Queues word `index` of those that `list` gives, and says whether there is one.
    /// The planner must be held.
    pub(crate) fn queue_word<B: Bus>(&mut self, index: u8, list: impl FnOnce(&mut Words)) -> bool {
        self.queue.pick::<M, B>(index, list);
        self.queue.has_word
    }
}
