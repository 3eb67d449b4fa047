//! What the blocking and the async runner share.

use super::Lcd;
use crate::bus::{Bus, Kind, Word};
use crate::clock::Clock;
use crate::controller::STORE_US;
use crate::error::{Error, Parameter};
use crate::module::Accepts;
use crate::schedule::{Call, Outcome, Status, Step};
use crate::units::Micros;

impl<M: Accepts<B::Interface>, B: Bus, K: Clock> Lcd<M, B, K> {
    /// The result of a poll that has nothing to do and nothing to refuse.
    #[inline]
    pub(super) fn at_rest(&mut self, Micros(budget_us): Micros) -> Option<Status> {
        let interrupted = self.scheduler.in_flight || self.commanding;
        if interrupted || budget_us < self.bus.wire().least_us().into() {
            return None;
        }
        let next_poll = self
            .scheduler
            .planner
            .at_rest(|| self.clock.now_us())?
            .map(Micros);
        Some(Status {
            shown: true,
            next_poll,
        })
    }

    /// Begins a call from outside: refuses what cannot work, and notices a dropped future.
    pub(super) fn enter(&mut self, call: &Call) -> Result<(), Error<B::Error>> {
        let wire = self.bus.wire();
        self.bus.check()?;
        Parameter::BusClock.check(
            wire.clock.0,
            wire.slowest().0,
            M::MAX_CLOCK.min(B::MAX_CLOCK).0,
        )?;
        if !call.allowance.allows(0, wire.least_us()) {
            return Err(Error::BudgetTooSmall {
                least: Micros(wire.least_us().into()),
            });
        }
        if self.scheduler.in_flight || self.commanding {
            self.fault();
        }
        Ok(())
    }

    pub(super) fn step(&mut self, call: &mut Call) -> Step {
        call.time.now_us = self.clock.now_us();
        self.scheduler
            .step(&self.frame, &mut self.bus, call, self.clock.tick().0)
    }

    pub(super) fn stepped(
        &mut self,
        outcome: Result<Outcome, B::Error>,
        call: &mut Call,
    ) -> Result<(), Error<B::Error>> {
        let outcome = self.check(outcome)?;
        if outcome == Outcome::Sent && !self.commanding {
            self.rescue = None;
        }
        if self
            .scheduler
            .stepped::<B>(outcome, call, self.clock.now_us())
        {
            return Ok(());
        }
        self.fault();
        Err(Error::NoResponse)
    }

    /// Starts the recovery if the bus failed.
    pub(super) fn check<T>(&mut self, result: Result<T, B::Error>) -> Result<T, Error<B::Error>> {
        result.map_err(|error| {
            self.fault();
            Error::Bus(error)
        })
    }

    #[inline(never)]
    fn fault(&mut self) {
        self.commanding = false;
        let rescue = self
            .rescue
            .map(|byte| Word::new(Kind::Data, byte, STORE_US));
        self.scheduler
            .fault(&mut self.bus, self.clock.now_us(), rescue);
    }
}
