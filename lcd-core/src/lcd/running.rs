//! What the blocking and the async runner share.

use super::Lcd;
use crate::bus::{Bus, Kind, Transfer, Word};
use crate::clock::Clock;
use crate::controller::STORE_NS;
use crate::error::Error;
use crate::module::Accepts;
use crate::schedule::{Allowance, Reading, Step, to_us};
use crate::units::Micros;

impl<M: Accepts<B::Interface>, B: Bus, K: Clock> Lcd<M, B, K> {
    /// Whether a poll would have nothing to do.
    pub(super) const fn is_resting(&self) -> bool {
        self.scheduler.is_resting() && !self.commanding
    }

    /// Begins a call from outside: refuses a bus that cannot work, and notices a dropped future.
    pub(super) fn enter(&mut self, budget: Option<Micros>) -> Result<Allowance, Error<B::Error>> {
        self.bus.check(M::MAX_CLOCK)?;
        if self.scheduler.was_dropped() || self.commanding {
            self.fault();
        }
        let call = Allowance::new(budget, self.clock.now_us());
        let least_ns = self.bus.wire().least_ns();
        if call.available_ns() < least_ns {
            return Err(Error::BudgetTooSmall {
                least: Micros(to_us(least_ns)),
            });
        }
        Ok(call)
    }

    pub(super) fn step(&mut self, call: &mut Allowance, transfer: &mut Transfer) -> Step {
        let reading = Reading {
            now_us: self.clock.now_us(),
            tick_us: self.clock.tick().0,
        };
        self.scheduler
            .step(&self.frame, &mut self.bus, call, reading, transfer)
    }

    pub(super) fn sent(
        &mut self,
        result: Result<(), B::Error>,
        call: &mut Allowance,
    ) -> Result<(), Error<B::Error>> {
        self.check(result)?;
        self.scheduler.sent::<B>(call, self.clock.now_us());
        self.rescue = self.rescue.filter(|_| self.commanding);
        Ok(())
    }

    pub(super) fn probed(
        &mut self,
        busy: Result<bool, B::Error>,
        call: &mut Allowance,
    ) -> Result<(), Error<B::Error>> {
        let busy = self.check(busy)?;
        if self.scheduler.probed(busy, call, self.clock.now_us()) {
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

    fn fault(&mut self) {
        self.commanding = false;
        let rescue = self
            .rescue
            .map(|byte| Word::new(Kind::Data, byte, STORE_NS));
        self.scheduler
            .fault(&mut self.bus, self.clock.now_us(), rescue);
    }
}
