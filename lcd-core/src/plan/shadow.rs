//! What the module will hold once every op planned so far has arrived.
//!
//! It runs ahead of the wire by at most one transfer. If that transfer fails or is dropped, all of
//! it is forgotten, so nothing is ever believed on the strength of a write that did not succeed.

use super::place::Place;
use super::prices::Prices;
use super::slots::{Slots, UNKNOWN};
use crate::bus::Chips;
use crate::controller::{Controller, Direction, Modes, Op};
use crate::frame::Grid;
use crate::module::Module;

/// An op, and the controllers that it is for.
pub(crate) type Planned = (Op, Chips);

/// Neither memory has this address.
const NOWHERE: u8 = 0xFF;

/// A glyph load and then a cell write, which the shadow already counts as done. It runs to its end
/// whatever is drawn meanwhile, so that no seek is wasted and no cell waits for ever for a shape.
#[derive(Debug)]
struct Job {
    /// The glyph address of the row in bit 0 of `rows`.
    row_address: u8,
    /// A bit for each row still to send.
    rows: u8,
    address: u8,
    code: u8,
}

pub(super) struct Shadow<M: Module> {
    job: Job,
    /// The text address that each chip's counter holds.
    counters: [u8; 2],
    /// The glyph address that every chip's counter holds.
    glyph_counter: u8,
    /// Net shifts to the left.
    offset: u8,
    pub(super) modes: Option<Modes>,
    pub(super) cursor_chips: Chips,
    pub(super) contrast: Option<u8>,
    pub(super) backlight: Option<u8>,
    /// Whether each custom cell gets a seek of its own.
    pub(super) seeks_glyphs: bool,
    pub(super) slots: Slots,
    cells: <M::Size as Grid>::Bytes,
}

impl<M: Module> Shadow<M> {
    pub(super) const fn new() -> Self {
        Self {
            job: Job {
                row_address: 0,
                rows: 0,
                address: NOWHERE,
                code: 0,
            },
            counters: [NOWHERE; 2],
            glyph_counter: NOWHERE,
            offset: 0,
            modes: None,
            cursor_chips: Chips::Both,
            contrast: None,
            backlight: None,
            seeks_glyphs: false,
            slots: Slots::new(),
            cells: M::Size::BLANK,
        }
    }

    /// Marks everything unknown. A Home or Clear must follow.
    pub(super) fn forget(&mut self) {
        self.offset = 0;
        self.forget_registers();
        self.slots.forget();
        M::Size::cells_mut(&mut self.cells).fill(UNKNOWN);
    }

    pub(super) fn drop_job(&mut self) {
        (self.job.rows, self.job.address) = (0, NOWHERE);
    }

    pub(super) fn forget_registers(&mut self) {
        self.forget_counters();
        self.cursor_chips = Chips::Both;
        (self.modes, self.contrast, self.backlight) = (None, None, None);
    }

    pub(super) fn forget_counters(&mut self) {
        (self.counters, self.glyph_counter) = ([NOWHERE; 2], NOWHERE);
    }

    pub(super) fn cells(&self) -> &[u8] {
        M::Size::cells(&self.cells)
    }

    pub(super) fn code_at(&self, place: Place) -> u8 {
        *self.cells().get(place.index::<M>()).unwrap_or(&b' ')
    }

    pub(super) const fn is_shifted(&self) -> bool {
        M::GEOMETRY.ring != 0 && self.offset != 0
    }

    /// The address of a place, whose column may be anywhere in the ring.
    pub(super) const fn address(&self, place: Place) -> u8 {
        let column = match M::GEOMETRY.ring {
            0 => place.column,
            ring if place.column + self.offset < ring => place.column + self.offset,
            ring => place.column + self.offset - ring,
        };
        M::GEOMETRY.start(place.strip).wrapping_add(column)
    }

    pub(super) const fn chips(address: u8) -> Chips {
        match (M::GEOMETRY.two_chips, address >> 7) {
            (false, _) => Chips::Both,
            (true, 0) => Chips::First,
            (true, _) => Chips::Second,
        }
    }

    pub(super) const fn counter_is_at(&self, address: u8) -> bool {
        let [first, second] = self.counters;
        address == first || M::GEOMETRY.two_chips && address == second
    }

    /// Whether writing this code takes a seek wherever the counter is.
    pub(super) const fn needs_seek(&self, code: u8) -> bool {
        M::Controller::WHOLE_GLYPHS && self.seeks_glyphs && code < 8
    }

    pub(super) fn seek(&mut self, address: u8) -> Planned {
        self.set_counter(address, address);
        (Op::Seek(address & 0x7F), Self::chips(address))
    }

    fn set_counter(&mut self, beside: u8, address: u8) {
        let [first, second] = &mut self.counters;
        *if Self::chips(beside) == Chips::Second {
            second
        } else {
            first
        } = address;
        self.glyph_counter = NOWHERE;
    }

    pub(super) fn clear(&mut self) -> Planned {
        M::Size::cells_mut(&mut self.cells).fill(b' ');
        self.offset = 0;
        self.forget_counters();
        if M::Controller::CLEAR_SEEKS {
            self.set_counter(0, 0);
        }
        (Op::Clear, Chips::Both)
    }

    /// Moves the picture, given the code that each strip's hidden column was prepared with.
    pub(super) fn shift(&mut self, direction: Direction, incoming: [u8; 2]) -> Planned {
        let strips =
            M::Size::cells_mut(&mut self.cells).chunks_mut(M::GEOMETRY.length.max(1).into());
        for (strip, mut carried) in strips.zip(incoming) {
            let carry = |cell: &mut u8| core::mem::swap(cell, &mut carried);
            match direction {
                Direction::Left => strip.iter_mut().rev().for_each(carry),
                Direction::Right => strip.iter_mut().for_each(carry),
            }
        }
        let ring = M::GEOMETRY.ring;
        self.offset += if direction == Direction::Left {
            1
        } else {
            ring.saturating_sub(1)
        };
        if self.offset >= ring {
            self.offset -= ring;
        }
        // The serial modules' datasheets say that the cursor moves too.
        self.forget_counters();
        (Op::Shift(direction), Chips::Both)
    }

    pub(super) fn set_modes(&mut self, modes: Modes, chips: Chips) -> Option<Planned> {
        let previous = self.modes.replace(modes);
        self.cursor_chips = chips;
        (previous != Some(modes)).then_some((Op::Modes { modes, previous }, chips))
    }

    /// Hides the cursor, which would otherwise run ahead of every write. A display that is to be
    /// switched off goes dark now, and one that is to be switched on waits for its picture.
    pub(super) fn hide_cursor(&mut self, lit: bool) -> Option<Planned> {
        let on = lit && self.modes.is_none_or(Modes::on);
        self.set_modes(Modes::new(on, false, false), Chips::Both)
    }

    /// Queues the write of a visible cell.
    pub(super) fn write(&mut self, place: Place, code: u8) {
        if let Some(cell) = M::Size::cells_mut(&mut self.cells).get_mut(place.index::<M>()) {
            *cell = code;
        }
        self.write_hidden(place, code);
    }

    /// Queues the write of a cell that the shadow does not hold.
    pub(super) fn write_hidden(&mut self, place: Place, code: u8) {
        (self.job.address, self.job.code) = (self.address(place), code);
        if self.needs_seek(code) {
            self.forget_counters();
        }
    }

    /// Queues some rows of a slot, a bit for each.
    pub(super) fn load(&mut self, slot: u8, rows: u8) {
        (self.job.row_address, self.job.rows) = (slot << 3, rows);
    }

    pub(super) const fn has_job(&self) -> bool {
        self.job.rows != 0 || self.job.address != NOWHERE
    }

    /// The next op of what is queued.
    pub(super) fn next_op(&mut self, prices: &Prices) -> Planned {
        if self.job.rows != 0 {
            return (self.next_glyph_op(prices), Chips::Both);
        }
        let address = self.job.address;
        if !self.counter_is_at(address) {
            return self.seek(address);
        }
        self.job.address = NOWHERE;
        self.set_counter(address, M::GEOMETRY.after(address));
        (Op::Write(self.job.code), Self::chips(address))
    }

    fn next_glyph_op(&mut self, prices: &Prices) -> Op {
        let job = &mut self.job;
        self.counters = [NOWHERE; 2];
        if M::Controller::WHOLE_GLYPHS {
            job.rows = 0;
            let slot = job.row_address >> 3;
            return Op::LoadGlyph {
                slot,
                rows: self.slots.shape(slot),
            };
        }
        while job.rows & 1 == 0 {
            job.rows >>= 1;
            job.row_address += 1;
        }
        let at = self.glyph_counter;
        if at > job.row_address
            || !prices.writes_through(job.row_address - at)
            || !self.slots.is_known(at >> 3)
        {
            self.glyph_counter = job.row_address;
            return Op::SeekGlyph(job.row_address);
        }
        job.rows &= !u8::from(at == job.row_address);
        self.glyph_counter += 1;
        Op::Write(self.slots.row(at))
    }
}
