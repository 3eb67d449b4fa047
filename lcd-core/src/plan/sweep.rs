//! One visit to every cell, in the order of the address counter.

use super::compare::first_difference;
use super::prices::Prices;
use super::shadow::Shadow;
use super::slots::MISSING;
use crate::frame::{Frame, Grid};
use crate::module::Module;

/// What a step of a sweep came to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Visit {
    /// Every cell has been visited.
    Done,
    /// A cell was dealt with. Its write, if it needs one, is queued.
    Served,
    /// A cell's glyph has to wait for a slot, so another round is needed.
    Blocked,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    pub(super) cell: u8,
    /// The cells not yet visited.
    pub(super) left: u8,
}

impl Sweep {
    pub(super) const DONE: Self = Self { cell: 0, left: 0 };

    /// Goes on to the next cell that differs, passing over those that are not urgent if asked to.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn step<M: Module>(
        &mut self,
        frame: &Frame<M::Size>,
        shadow: &mut Shadow<M>,
        prices: Prices,
        urgent_only: bool,
    ) -> Visit {
        let from = *self;
        let Some(wanted) = self.skip_unchanged(frame, shadow) else {
            return Visit::Done;
        };
        let (mut cell, gap) = (self.cell, from.left - self.left);
        let (mut code, mut visit) = (shadow.slots.code(wanted), Visit::Served);
        let mut writes = !urgent_only || is_urgent::<M>(frame, cell);
        if writes && code == MISSING {
            code = shadow.load(wanted, frame);
            let shown = shadow.code_at(cell);
            writes = code != shown;
            if code == MISSING {
                // Every spare slot is still on the glass. A blank frees this cell's.
                (code, visit, writes) = (b' ', Visit::Blocked, shadow.slots.is_in_the_way(shown));
            }
        } else if writes
            && gap > 0
            && prices.writes_through(gap)
            && runs_into(from.cell, gap, cell, shadow)
            && !shadow.needs_seek(code)
        {
            *self = from;
            (cell, code) = (from.cell, shadow.code_at(from.cell));
        }
        if writes {
            shadow.write(cell, code);
        }
        self.pass::<M>(1);
        visit
    }

    /// Passes `count` cells, at least one, that are all in one strip.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn pass<M: Module>(&mut self, count: u8) {
        self.cell = M::GEOMETRY.next(self.cell.wrapping_add(count).wrapping_sub(1));
        self.left = self.left.wrapping_sub(count);
    }

    /// Moves to the next cell that differs, and returns the frame's code for it.
    fn skip_unchanged<M: Module>(
        &mut self,
        frame: &Frame<M::Size>,
        shadow: &Shadow<M>,
    ) -> Option<u8> {
        while self.left > 0 {
            let run = self
                .left
                .min(M::GEOMETRY.length - M::GEOMETRY.locate(self.cell).1);
            let (from, end) = (usize::from(self.cell), usize::from(self.cell + run));
            let at = first_difference(frame.codes(), shadow.cells(), &shadow.slots, from, end);
            if at < end {
                self.left -= (at - from) as u8;
                self.cell = at as u8;
                return frame.codes().get(at).copied();
            }
            self.pass::<M>(run);
        }
        None
    }
}

/// Whether the counter is at cell `from`, and writing `gap` cells again would bring it to `to`.
fn runs_into<M: Module>(from: u8, gap: u8, to: u8, shadow: &Shadow<M>) -> bool {
    let (mut cell, mut address) = (from, shadow.address(from));
    if !shadow.counter_is_at(address) {
        return false;
    }
    for _ in 0..gap {
        if shadow.needs_seek(shadow.code_at(cell)) {
            return false;
        }
        (cell, address) = (M::GEOMETRY.next(cell), M::GEOMETRY.after(address));
    }
    address == shadow.address(to)
}

fn is_urgent<M: Module>(frame: &Frame<M::Size>, mut cell: u8) -> bool {
    for &[start, end] in frame.urgent() {
        match cell.checked_sub(M::Size::COLUMNS as u8) {
            Some(in_later_rows) => cell = in_later_rows,
            None => return start <= cell && cell < end,
        }
    }
    false
}
