//! The bookkeeping of explicit commands, which the two runners send word by word.

use super::Lcd;
use crate::bus::{Baud, Bus, I2cAddress, SerialI2c, SerialUart};
use crate::clock::Clock;
use crate::controller::Command;
use crate::module::Module;

impl<M: Module, B: Bus, K: Clock> Lcd<M, B, K> {
    /// Queues word `index` of a command, and says whether there was one. `rescue` is the parameter
    /// that makes the command harmless, for when it is cut short after its code.
    pub(super) fn queue(
        &mut self,
        command: &impl Command<M::Controller>,
        index: u8,
        rescue: Option<u8>,
    ) -> bool {
        self.scheduler.planner.hold();
        self.commanding = self
            .scheduler
            .queue_word::<B>(index, |words| command.encode(words));
        self.rescue = rescue.filter(|_| self.commanding && index > 0);
        self.commanding
    }

    /// After a command that changed neither picture nor modes, carries on where the planner was.
    fn resume(&mut self, was_held: bool) {
        if !was_held {
            self.scheduler.planner.resume();
        }
    }
}

impl<M: Module, U: embedded_io::ErrorType, K: Clock> Lcd<M, SerialUart<U>, K> {
    pub(super) fn follow_baud(&mut self, baud: Baud, retune: impl FnOnce(&mut U), was_held: bool) {
        self.bus.follow(baud, retune);
        self.scheduler
            .reprice(&self.bus.wire(), self.scheduler.waits());
        self.resume(was_held);
    }
}

impl<M: Module, I: embedded_hal::i2c::ErrorType, K: Clock> Lcd<M, SerialI2c<I>, K> {
    pub(super) fn follow_address(&mut self, address: I2cAddress, was_held: bool) {
        self.bus.follow(address);
        self.resume(was_held);
    }
}
