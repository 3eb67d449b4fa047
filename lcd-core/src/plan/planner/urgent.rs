//! Sends the areas that a frame marks as urgent before the rest.

use super::{Next, Planner};
use crate::frame::{Frame, Grid};
use crate::module::Module;
use crate::plan::sweep::Span;

pub(super) struct Urgent {
    /// Whether the frame has changed since the last visit began.
    pub(super) wanted: bool,
    /// Whether the other cells are owed a run before the next visit.
    pub(super) holdoff: bool,
    /// The cells, counted back from the last in reading order, that a visit has still to pass.
    left: u8,
}

impl Urgent {
    pub(super) const UNUSED: Self = Self {
        wanted: false,
        holdoff: false,
        left: 0,
    };
}

impl<M: Module> Planner<M> {
    /// `None` leaves the turn to the other cells.
    pub(super) fn visit_urgent(&mut self, frame: &Frame<M::Size>) -> Option<Next> {
        let (urgent, geometry) = (&mut self.urgent, M::GEOMETRY);
        if urgent.left == 0 {
            if core::mem::take(&mut urgent.holdoff) || !urgent.wanted {
                return None;
            }
            (urgent.wanted, urgent.left) = (false, geometry.cells());
        }
        let (at, mut row_start) = (geometry.cells() - urgent.left, 0);
        for &[start, end] in frame.urgent().iter().take(M::Size::ROWS) {
            let (cell, end) = (at.max(row_start + start), row_start + end);
            if cell < end {
                let left = (end - cell).min(geometry.length - geometry.locate(cell).1);
                let mut span = Span { cell, left };
                let waiting = span.next_run(frame, &mut self.shadow);
                (urgent.left, urgent.holdoff) = (geometry.cells() - span.cell, true);
                return self.end_of_run(waiting, frame).or(Some(Next::Again));
            }
            row_start += M::Size::COLUMNS as u8;
        }
        (urgent.left, urgent.holdoff) = (0, false);
        None
    }
}
