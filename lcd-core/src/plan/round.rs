//! The order in which a round's glyphs and cells are written.

use super::prices::Prices;
use super::shadow::Shadow;
use super::sweep::{Sweep, Visit};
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
    resume: u8,
}

impl Round {
    pub(super) const fn new() -> Self {
        Self {
            urgent: Sweep::DONE,
            urgent_wanted: false,
            urgent_holdoff: 0,
            next_glyph: 0,
            sweeps: [Sweep::DONE; 2],
            resume: 0,
        }
    }

    pub(super) fn note_new_frame<M: Module>(&mut self, frame: &Frame<M::Size>) {
        self.urgent_wanted = frame.urgent().iter().any(|[start, end]| start < end);
    }

    pub(super) fn begin<M: Module>(&mut self, shadow: &Shadow<M>) {
        (self.urgent.left, self.urgent_holdoff, self.next_glyph) = (0, 0, 0);
        let cells = M::GEOMETRY.cells();
        if M::GEOMETRY.two_chips {
            self.sweeps = [0, cells / 2].map(|cell| Sweep {
                cell,
                left: cells / 2,
            });
        } else {
            // Starting where the counter is saves a seek. Starting anywhere else may split a run.
            let stays =
                shadow.slots.missing == 0 && shadow.counter_is_at(shadow.address(self.resume));
            self.sweeps[0] = Sweep {
                cell: if stays { self.resume } else { 0 },
                left: cells,
            };
        }
    }

    pub(super) fn step<M: Module>(
        &mut self,
        frame: &Frame<M::Size>,
        shadow: &mut Shadow<M>,
        prices: Prices,
    ) -> Visit {
        if self.urgent_wanted && self.urgent.left == 0 && self.urgent_holdoff == 0 {
            self.urgent = Sweep {
                cell: 0,
                left: M::GEOMETRY.cells(),
            };
            (self.urgent_wanted, self.urgent_holdoff) = (false, WRITES_BETWEEN_URGENT_VISITS);
        }
        if self.urgent.left > 0 {
            // A cell that is blocked here is met again by the sweep of this round or the next.
            self.urgent.step(frame, shadow, prices, true);
            return Visit::Served;
        }
        let glyph = self.next_glyph;
        if glyph < 8 && shadow.slots.missing != 0 {
            self.next_glyph += 1;
            if shadow.slots.missing >> glyph & 1 != 0 {
                shadow.load(glyph, frame);
            }
            return Visit::Served;
        }
        // From here on a glyph is loaded when its cell's turn comes.
        self.next_glyph = 8;
        self.urgent_holdoff = self.urgent_holdoff.saturating_sub(1);
        let [sweep, other] = &mut self.sweeps;
        if M::GEOMETRY.two_chips && other.left > 0 {
            core::mem::swap(sweep, other);
        }
        match sweep.step(frame, shadow, prices, false) {
            Visit::Done if M::GEOMETRY.two_chips && other.left > 0 => Visit::Served,
            Visit::Done => Visit::Done,
            visit => {
                self.resume = sweep.cell;
                visit
            }
        }
    }
}
