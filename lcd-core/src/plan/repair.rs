//! Sends again, a piece at a time, what the shadow says that the module holds.

use super::place::Place;
use super::shadow::Shadow;
use super::sweep::Sweep;
use crate::module::Module;

/// A real update waits for at most one piece: the registers, a glyph, or this many cells.
const CELLS_A_PIECE: u8 = 8;
/// The registers are piece 0, and the glyphs are the eight after it.
const FIRST_TEXT_PIECE: u8 = 9;
const BETWEEN_PASSES: u8 = u8::MAX;

/// What the planner is to do for a repair.
#[derive(Clone, Copy, Debug)]
pub(super) enum Task {
    /// Nothing, until `due_in_us` has passed.
    Wait,
    /// Restart the interface, and send every register again.
    Registers,
    /// Send what was queued in the shadow, and ask again.
    Continue,
    /// Send what was queued in the shadow, which ends a piece.
    Finish,
}

type Next<M> = fn(&mut Repair<M>, &mut Shadow<M>, u32) -> Task;

pub(super) struct Repair<M: Module> {
    /// A pointer, so that firmware that never turns repair on links none of this.
    next: Next<M>,
    period_us: u32,
    /// The time since this pass began, as of `seen_us`. Summed up, so that the clock may wrap.
    age_us: u32,
    seen_us: u32,
    piece: u8,
    text: Sweep,
}

impl<M: Module> Repair<M> {
    pub(super) fn new(period_us: u32, now_us: u32) -> Self {
        let text = Sweep::new(Place::ORIGIN, 0);
        Self {
            next: Self::step,
            period_us,
            age_us: 0,
            seen_us: now_us,
            piece: BETWEEN_PASSES,
            text,
        }
    }

    pub(super) fn next(&mut self, shadow: &mut Shadow<M>, now_us: u32) -> Task {
        (self.next)(self, shadow, now_us)
    }

    /// The time until `next` has work, as of its last call.
    pub(super) fn due_in_us(&self, shadow: &Shadow<M>) -> u32 {
        let shows_cursor = shadow
            .modes
            .is_some_and(|modes| modes.underline() || modes.blink());
        let due_us = match self.piece {
            BETWEEN_PASSES => self.period_us,
            // Each piece hides the cursor. Spread out, those moments are too short for the glass.
            piece if shows_cursor => (self.period_us >> 5) * u32::from(piece & 31),
            _ => 0,
        };
        due_us.saturating_sub(self.age_us)
    }

    fn step(&mut self, shadow: &mut Shadow<M>, now_us: u32) -> Task {
        self.age_us = self
            .age_us
            .saturating_add(now_us.wrapping_sub(self.seen_us));
        self.seen_us = now_us;
        if self.due_in_us(shadow) > 0 {
            return Task::Wait;
        }
        if self.piece == BETWEEN_PASSES {
            (self.piece, self.age_us) = (1, 0);
            self.text = Sweep::new(Place::ORIGIN, M::GEOMETRY.cells());
            return Task::Registers;
        }
        while self.piece < FIRST_TEXT_PIECE {
            let slot = self.piece - 1;
            self.piece += 1;
            if shadow.slots.is_known(slot) {
                shadow.load(slot, 0xFF);
                return Task::Finish;
            }
        }
        if self.text.left == 0 {
            // Even if the next pass is due already, so that a `flush` ends.
            self.piece = BETWEEN_PASSES;
            return Task::Wait;
        }
        shadow.write(self.text.at, shadow.code_at(self.text.at));
        self.text.advance::<M>(1);
        if !self.text.left.is_multiple_of(CELLS_A_PIECE) {
            return Task::Continue;
        }
        self.piece += 1;
        Task::Finish
    }
}
