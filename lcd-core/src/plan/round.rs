//! The order in which a round's glyphs and cells are written.

use super::place::Place;
use super::prices::Prices;
use super::shadow::Shadow;
use super::sweep::{Sweep, load};
use crate::frame::Frame;
use crate::module::Module;

/// The writes that the rest of the picture gets between two visits to the urgent areas.
const WRITES_BETWEEN_URGENT_VISITS: u8 = 8;

/// Urgent cells first, then the glyphs that have a slot free, then every other cell.
#[derive(Debug)]
pub(super) struct Round {
    urgent: Sweep,
    urgent_wanted: bool,
    urgent_holdoff: u8,
    next_glyph: u8,
    /// One for each chip. They take turns, so that the chips' waits overlap.
    sweeps: [Sweep; 2],
    /// The cell after the last one written, where the counter may still be.
    resume: Place,
}

impl Round {
    pub(super) const fn new() -> Self {
        let done = Sweep::new(Place::ORIGIN, 0);
        Self {
            urgent: done,
            urgent_wanted: false,
            urgent_holdoff: 0,
            next_glyph: 0,
            sweeps: [done; 2],
            resume: Place::ORIGIN,
        }
    }

    pub(super) fn note_new_frame<M: Module>(&mut self, frame: &Frame<M::Size>) {
        self.urgent_wanted = frame.urgent().iter().any(|[start, end]| start < end);
    }

    pub(super) fn begin<M: Module>(&mut self, shadow: &Shadow<M>) {
        (self.urgent.left, self.urgent_holdoff, self.next_glyph) = (0, 0, 0);
        let cells = M::GEOMETRY.cells();
        if M::GEOMETRY.two_chips {
            let second = Place {
                strip: 2,
                column: 0,
            };
            self.sweeps = [
                Sweep::new(Place::ORIGIN, cells / 2),
                Sweep::new(second, cells / 2),
            ];
        } else {
            // Starting where the counter is saves a seek. Starting anywhere else may split a run.
            let stays =
                shadow.counter_is_at(shadow.address(self.resume)) && !shadow.slots.any_missing();
            self.sweeps[0] = Sweep::new(if stays { self.resume } else { Place::ORIGIN }, cells);
        }
    }

    /// Whether a cell was passed over because its glyph had no slot yet.
    pub(super) const fn was_blocked(&self) -> bool {
        self.sweeps[0].blocked || self.sweeps[1].blocked
    }

    /// Queues the next write, and says whether the round had one left.
    pub(super) fn step<M: Module>(
        &mut self,
        frame: &Frame<M::Size>,
        shadow: &mut Shadow<M>,
        prices: &Prices,
    ) -> bool {
        if self.urgent_wanted && self.urgent.left == 0 && self.urgent_holdoff == 0 {
            self.urgent = Sweep {
                urgent_only: true,
                ..Sweep::new(Place::ORIGIN, M::GEOMETRY.cells())
            };
            (self.urgent_wanted, self.urgent_holdoff) = (false, WRITES_BETWEEN_URGENT_VISITS);
        }
        if self.urgent.left > 0 && self.urgent.step(frame, shadow, prices) {
            return true;
        }
        self.urgent_holdoff = self.urgent_holdoff.saturating_sub(1);
        while shadow.slots.any_missing() && self.next_glyph < 8 {
            let glyph = self.next_glyph;
            self.next_glyph += 1;
            if shadow.slots.is_missing(glyph) {
                load(glyph, frame, shadow);
                return true;
            }
        }
        // From here on a glyph is loaded when its cell's turn comes.
        self.next_glyph = 8;
        let [first, second] = &mut self.sweeps;
        if M::GEOMETRY.two_chips {
            core::mem::swap(first, second);
            return first.step(frame, shadow, prices) || second.step(frame, shadow, prices);
        }
        let wrote = first.step(frame, shadow, prices);
        if wrote {
            self.resume = first.at;
        }
        wrote
    }
}
