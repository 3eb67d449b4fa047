//! Gets a frame's glyphs into slots.

use super::{Next, Planner};
use crate::controller::{Controller, Op};
use crate::frame::Frame;
use crate::module::Module;
use crate::plan::slots::{FIRST_SLOT, bit};

/// What the rest of the planner wants of this part.
#[derive(Clone, Copy)]
enum Request {
    LookUp,
    LoadAhead,
    LoadFor(u8),
    NextRow,
}

type Serve<M> = fn(&mut Planner<M>, &Frame<<M as Module>::Size>, Request) -> Option<Next>;

pub(super) struct Glyphs<M: Module> {
    part: Option<Serve<M>>,
    /// Whether the frame has changed since its glyphs were looked up.
    pub(super) fresh: bool,
    /// The next glyph to load ahead of the round's cells.
    pub(super) next: u8,
    /// A bit for each row that is still to be sent, and the address of the one in bit 0.
    pub(super) rows: u8,
    row_address: u8,
}

impl<M: Module> Glyphs<M> {
    pub(super) const UNUSED: Self = Self {
        part: None,
        fresh: false,
        next: 0,
        rows: 0,
        row_address: 0,
    };

    pub(super) fn provide(&mut self) {
        self.part = Some(Planner::serve);
    }
}

impl<M: Module> Planner<M> {
    /// Finds the slots that already hold the glyphs of a frame that is new.
    pub(super) fn look_up_glyphs(&mut self, frame: &Frame<M::Size>) {
        if self.glyphs.fresh {
            self.ask(frame, Request::LookUp);
        }
    }

    /// Loading glyphs before the cells saves seeks. Says whether there was one to try.
    pub(super) fn load_ahead(&mut self, frame: &Frame<M::Size>) -> bool {
        let tries = self.glyphs.next < 8 && self.shadow.slots.missing != 0;
        if tries {
            self.ask(frame, Request::LoadAhead);
        } else {
            // From here on a glyph is loaded when its cell's turn comes.
            self.glyphs.next = 8;
        }
        tries
    }

    /// Deals with a cell whose turn has come, and whose glyph has no slot.
    pub(super) fn load_for(&mut self, cell: u8, frame: &Frame<M::Size>) -> Option<Next> {
        self.ask(frame, Request::LoadFor(cell))
    }

    pub(super) fn next_glyph_row(&mut self, frame: &Frame<M::Size>) -> Option<Next> {
        self.ask(frame, Request::NextRow)
    }

    /// Queues some rows of a slot, a bit for each.
    pub(super) fn queue_rows(&mut self, slot: u8, rows: u8) {
        (self.glyphs.row_address, self.glyphs.rows) = (slot << 3, rows);
        if M::Controller::WHOLE_GLYPHS {
            self.shadow.forget_counters();
        }
    }

    #[inline(never)]
    fn ask(&mut self, frame: &Frame<M::Size>, request: Request) -> Option<Next> {
        self.glyphs.part?(self, frame, request)
    }

    fn serve(&mut self, frame: &Frame<M::Size>, request: Request) -> Option<Next> {
        match request {
            Request::NextRow => {
                self.op = self.row_op();
                return Some(Next::Op);
            }
            Request::LookUp => {
                self.glyphs.fresh = false;
                self.shadow.slots.find(frame.glyphs(), frame.shapes());
            }
            Request::LoadAhead => {
                while let glyph @ 0..8 = self.glyphs.next {
                    self.glyphs.next += 1;
                    if self.shadow.slots.missing & bit(glyph) != 0 {
                        self.load(glyph, frame);
                        break;
                    }
                }
            }
            Request::LoadFor(cell) => {
                let (glyph, shown) = (
                    *frame.codes().get(usize::from(cell))?,
                    self.shadow.code_at(cell),
                );
                let code = self.load(glyph, frame).unwrap_or_else(|| {
                    // Every spare slot is still on the glass. A blank frees this cell's.
                    self.again = true;
                    if self.shadow.slots.is_in_the_way(shown) {
                        b' '
                    } else {
                        shown
                    }
                });
                if code != shown {
                    self.shadow.write_alone(cell, code);
                }
            }
        }
        Some(Next::Again)
    }

    /// Queues a frame's glyph for a slot, and returns the slot's code if one is free.
    #[inline(never)]
    fn load(&mut self, glyph: u8, frame: &Frame<M::Size>) -> Option<u8> {
        let shadow = &mut self.shadow;
        let absent = (0xFFu16 << M::GLYPH_SLOTS.min(8)) as u8;
        if shadow.in_doubt {
            return None;
        }
        let pinned = absent | shadow.slots.pinned(glyph, frame.codes(), shadow.cells());
        let shape = &frame.shapes()[usize::from(glyph & 7)];
        let (slot, rows) =
            (shadow.slots).assign(glyph, shape, pinned, M::Controller::WHOLE_GLYPHS)?;
        self.queue_rows(slot, rows);
        Some(FIRST_SLOT | slot)
    }

    fn row_op(&mut self) -> Op {
        let (job, shadow) = (&mut self.glyphs, &mut self.shadow);
        while job.rows & 1 == 0 {
            job.rows >>= 1;
            job.row_address += 1;
        }
        let (at, to) = (shadow.glyph_counter, job.row_address);
        shadow.forget_counters();
        // Rows that are written again must be this slot's, since another's may not be known.
        if at > to || to - at > self.prices.longest_gap.min(to & 7) {
            shadow.glyph_counter = to;
            return Op::SeekGlyph(to);
        }
        job.rows &= !u8::from(at == to);
        shadow.glyph_counter = at + 1;
        Op::WriteGlyph {
            row: at & 7,
            bits: shadow.slots.row(at),
        }
    }
}
