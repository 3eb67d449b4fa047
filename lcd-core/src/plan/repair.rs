//! Sends again, a piece at a time, what the shadow says that the module holds.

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
    /// Nothing, for this many microseconds.
    Wait(u32),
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
    /// When the last pass began. If the clock wraps unseen, the next is up to a period late.
    began_us: u32,
    piece: u8,
    text: Sweep,
}

impl<M: Module> Repair<M> {
    pub(super) fn new(period_us: u32, now_us: u32) -> Self {
        Self {
            next: Self::step,
            period_us,
            began_us: now_us,
            piece: BETWEEN_PASSES,
            text: Sweep::DONE,
        }
    }

    pub(super) fn next(&mut self, shadow: &mut Shadow<M>, now_us: u32) -> Task {
        (self.next)(self, shadow, now_us)
    }

    /// The time until the next pass, if none is due or under way.
    #[inline]
    pub(super) fn rests_for_us(&self, now_us: u32) -> Option<u32> {
        let age_us = now_us.wrapping_sub(self.began_us);
        (self.piece == BETWEEN_PASSES && age_us < self.period_us).then(|| self.period_us - age_us)
    }

    /// The time until `next` has work.
    fn due_in_us(&self, shadow: &Shadow<M>, now_us: u32) -> u32 {
        let shows_cursor = shadow.modes.underline() || shadow.modes.blink();
        let due_us = match self.piece {
            BETWEEN_PASSES => self.period_us,
            // Each piece hides the cursor. Spread out, those moments are too short for the glass.
            piece if shows_cursor => (self.period_us >> 5) * u32::from(piece & 31),
            _ => 0,
        };
        due_us.saturating_sub(now_us.wrapping_sub(self.began_us))
    }

    fn step(&mut self, shadow: &mut Shadow<M>, now_us: u32) -> Task {
        if let due_in_us @ 1.. = self.due_in_us(shadow, now_us) {
            return Task::Wait(due_in_us);
        }
        if self.piece == BETWEEN_PASSES {
            (self.piece, self.began_us) = (1, now_us);
            self.text = Sweep {
                cell: 0,
                left: M::GEOMETRY.cells(),
            };
            return Task::Registers;
        }
        while self.piece < FIRST_TEXT_PIECE {
            let slot = self.piece - 1;
            self.piece += 1;
            if shadow.slots.is_known(slot << 3) {
                shadow.load_rows(slot, 0xFF);
                return Task::Finish;
            }
        }
        if self.text.left == 0 {
            // Even if the next pass is due already, so that a `flush` ends.
            self.piece = BETWEEN_PASSES;
            return Task::Wait(self.due_in_us(shadow, now_us));
        }
        shadow.write(self.text.cell, shadow.code_at(self.text.cell));
        self.text.pass::<M>(1);
        if !self.text.left.is_multiple_of(CELLS_A_PIECE) {
            return Task::Continue;
        }
        self.piece += 1;
        Task::Finish
    }
}
