//! One visit to every cell, in the order of the address counter.

use super::place::Place;
use super::prices::Prices;
use super::shadow::Shadow;
use super::slots::{Cells, MISSING};
use crate::controller::Controller;
use crate::frame::Frame;
use crate::module::Module;

#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    pub(super) at: Place,
    /// The cells not yet visited.
    pub(super) left: u8,
    /// Whether it passes over cells outside the frame's urgent areas.
    pub(super) urgent_only: bool,
    /// Whether it met a cell whose glyph had to wait for a slot.
    pub(super) blocked: bool,
}

impl Sweep {
    pub(super) const fn new(at: Place, left: u8) -> Self {
        Self {
            at,
            left,
            urgent_only: false,
            blocked: false,
        }
    }

    /// Queues the next write, and says whether there was one.
    pub(super) fn step<M: Module>(
        &mut self,
        frame: &Frame<M::Size>,
        shadow: &mut Shadow<M>,
        prices: &Prices,
    ) -> bool {
        loop {
            let (from, left) = (self.at, self.left);
            let Some(wanted) = self.skip_unchanged(frame, shadow) else {
                return false;
            };
            let (place, gap) = (self.at, left - self.left);
            self.advance::<M>(1);
            if self.urgent_only && !is_urgent::<M>(frame, place) {
                continue;
            }
            let mut code = shadow.slots.code(wanted);
            if code == MISSING {
                code = load(wanted, frame, shadow);
            } else if gap > 0
                && prices.writes_through(gap)
                && !shadow.needs_seek(code)
                && runs_into(from, gap, place, shadow)
            {
                (self.at, self.left) = (from, left);
                self.advance::<M>(1);
                shadow.write(from, shadow.code_at(from));
                return true;
            }
            let shown = shadow.code_at(place);
            if code == MISSING {
                // Every spare slot is still on the glass. A blank frees this cell's.
                self.blocked = true;
                if !shadow.slots.is_in_the_way(shown) {
                    continue;
                }
                code = b' ';
            }
            if code != shown {
                shadow.write(place, code);
            }
            return true;
        }
    }

    pub(super) fn advance<M: Module>(&mut self, count: u8) {
        self.at = self.at.plus::<M>(count);
        self.left = self.left.saturating_sub(count);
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
                .min(M::GEOMETRY.length.saturating_sub(self.at.column));
            let first = self.at.index::<M>();
            let range = first..first + usize::from(run);
            let cells = frame
                .codes()
                .get(range.clone())?
                .iter()
                .zip(shadow.cells().get(range)?);
            for (skipped, (&wanted, &shown)) in cells.enumerate() {
                if shadow.slots.code(wanted) != shown {
                    self.advance::<M>(skipped as u8);
                    return Some(wanted);
                }
            }
            self.advance::<M>(run);
        }
        None
    }
}

/// Queues a frame's glyph for a slot, and returns the slot, or `MISSING` if none is free yet.
pub(super) fn load<M: Module>(glyph: u8, frame: &Frame<M::Size>, shadow: &mut Shadow<M>) -> u8 {
    let Some(shape) = frame.shapes().get(usize::from(glyph)) else {
        return MISSING;
    };
    let cells = Cells {
        wanted: frame.codes(),
        shown: shadow.cells(),
    };
    let by_row = !M::Controller::WHOLE_GLYPHS;
    let Some(slot) = shadow
        .slots
        .choose(glyph, shape, cells, M::GLYPH_SLOTS, by_row)
    else {
        return MISSING;
    };
    let rows = shadow.slots.assign(slot, glyph, shape);
    shadow.load(slot, rows);
    slot
}

/// Whether the counter is at `from`, and writing `gap` cells again would bring it to `to`.
fn runs_into<M: Module>(from: Place, gap: u8, to: Place, shadow: &Shadow<M>) -> bool {
    let (mut place, mut address) = (from, shadow.address(from));
    if !shadow.counter_is_at(address) {
        return false;
    }
    for _ in 0..gap {
        if shadow.needs_seek(shadow.code_at(place)) {
            return false;
        }
        (place, address) = (place.plus::<M>(1), M::GEOMETRY.after(address));
    }
    address == shadow.address(to)
}

fn is_urgent<M: Module>(frame: &Frame<M::Size>, place: Place) -> bool {
    let (row, column) = place.row_and_column::<M>();
    frame
        .urgent()
        .get(usize::from(row))
        .is_some_and(|&[start, end]| (start..end).contains(&column))
}
