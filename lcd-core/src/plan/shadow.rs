//! What the module will hold once every op planned so far has arrived.
//!
//! It runs ahead of the wire by at most one transfer. If that transfer fails or is dropped, all of
//! it is forgotten, so nothing is ever believed on the strength of a write that did not succeed.

use super::prices::Prices;
use super::slots::{MISSING, Slots, UNKNOWN};
use crate::bus::Chips;
use crate::controller::{Controller, Direction, Modes, Op};
use crate::frame::{Frame, Grid};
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
    writes: bool,
    address: u8,
    code: u8,
}

/// Cells are numbered in reading order. The sizes of the small fields leave the slots' shapes and
/// the cells on word boundaries with no padding, which takes less flash and fewer loads.
#[repr(C)]
pub(super) struct Shadow<M: Module> {
    job: Job,
    /// The text address that each chip's counter holds.
    counters: [u8; 2],
    /// The glyph address that every chip's counter holds.
    glyph_counter: u8,
    /// Net shifts to the left.
    offset: u8,
    /// What each strip's hidden column was given, for the shift that is being prepared.
    pub(super) incoming: [u8; 2],
    pub(super) modes: Modes,
    pub(super) cursor_chips: Chips,
    pub(super) contrast: Option<u8>,
    pub(super) backlight: Option<u8>,
    /// Whether each custom cell gets a seek of its own.
    pub(super) seeks_glyphs: bool,
    pub(super) slots: Slots,
    cells: <M::Size as Grid>::Bytes,
}

impl<M: Module> Shadow<M> {
    /// Meaningless until `forget`.
    pub(super) const fn new() -> Self {
        Self {
            job: Job {
                row_address: 0,
                rows: 0,
                writes: false,
                address: 0,
                code: 0,
            },
            counters: [0; 2],
            glyph_counter: 0,
            offset: 0,
            incoming: [0; 2],
            modes: Modes::new(false, false, false),
            cursor_chips: Chips::Both,
            contrast: None,
            backlight: None,
            seeks_glyphs: false,
            slots: Slots::new(),
            cells: M::Size::BLANK,
        }
    }

    /// Marks both memories unknown. A Home or Clear must follow.
    pub(super) fn forget_memories(&mut self) {
        self.slots.forget();
        self.fill(UNKNOWN);
    }

    pub(super) fn forget_registers(&mut self) {
        self.forget_counters();
        (self.modes, self.cursor_chips) = (Modes::UNKNOWN, Chips::Both);
        (self.contrast, self.backlight) = (None, None);
    }

    pub(super) fn forget_counters(&mut self) {
        (self.counters, self.glyph_counter) = ([NOWHERE; 2], NOWHERE);
    }

    pub(super) fn drop_job(&mut self) {
        (self.job.rows, self.job.writes) = (0, false);
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn fill(&mut self, code: u8) {
        self.offset = 0;
        self.forget_counters();
        M::Size::cells_mut(&mut self.cells).fill(code);
    }

    pub(super) fn cells(&self) -> &[u8] {
        M::Size::cells(&self.cells)
    }

    pub(super) fn code_at(&self, cell: u8) -> u8 {
        *self.cells().get(usize::from(cell)).unwrap_or(&b' ')
    }

    pub(super) const fn is_shifted(&self) -> bool {
        M::GEOMETRY.ring != 0 && self.offset != 0
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) const fn address(&self, cell: u8) -> u8 {
        let (start, column) = M::GEOMETRY.locate(cell);
        self.in_ring(start, column)
    }

    /// The address of a column of the strip at `start`, which may be a hidden one.
    pub(super) const fn in_ring(&self, start: u8, column: u8) -> u8 {
        start.wrapping_add(match M::GEOMETRY.ring {
            0 => column,
            ring if column + self.offset < ring => column + self.offset,
            ring => column + self.offset - ring,
        })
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
        self.set_counter(address);
        (Op::Seek(address & 0x7F), Self::chips(address))
    }

    fn set_counter(&mut self, address: u8) {
        let [first, second] = &mut self.counters;
        *if Self::chips(address) == Chips::Second {
            second
        } else {
            first
        } = address;
        self.glyph_counter = NOWHERE;
    }

    pub(super) fn clear(&mut self) -> Planned {
        self.fill(b' ');
        if M::Controller::CLEAR_SEEKS {
            self.set_counter(0);
        }
        (Op::Clear, Chips::Both)
    }

    /// Moves the picture, once its hidden columns have been prepared.
    pub(super) fn shift(&mut self, direction: Direction) -> Planned {
        let (cells, length) = (M::Size::cells_mut(&mut self.cells), M::GEOMETRY.length);
        let left = direction == Direction::Left;
        for (first, mut carried) in [0, length].into_iter().zip(self.incoming) {
            // From the edge at which the new column comes in.
            for column in 0..length {
                let cell = first + if left { length - 1 - column } else { column };
                if let Some(code) = cells.get_mut(usize::from(cell)) {
                    core::mem::swap(code, &mut carried);
                }
            }
        }
        let step = if left {
            1
        } else {
            M::GEOMETRY.ring.saturating_sub(1)
        };
        self.offset = self.in_ring(0, step);
        // The serial modules' datasheets say that the cursor moves too.
        self.forget_counters();
        (Op::Shift(direction), Chips::Both)
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn set_modes(&mut self, modes: Modes, chips: Chips) -> Option<Planned> {
        let previous = core::mem::replace(&mut self.modes, modes);
        self.cursor_chips = chips;
        (previous != modes).then_some((
            Op::Modes {
                modes,
                changed: modes.changed(previous),
            },
            chips,
        ))
    }

    /// Hides the cursor, which would otherwise run ahead of every write. A display that is to be
    /// switched off goes dark now, and one that is to be switched on waits for its picture.
    pub(super) fn hide_cursor(&mut self, lit: bool) -> Option<Planned> {
        self.set_modes(
            Modes::new(lit && self.modes.on(), false, false),
            Chips::Both,
        )
    }

    /// Queues the write of a visible cell.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn write(&mut self, cell: u8, code: u8) {
        if let Some(shown) = M::Size::cells_mut(&mut self.cells).get_mut(usize::from(cell)) {
            *shown = code;
        }
        self.write_at(self.address(cell), code);
    }

    /// Queues a write that the shadow does not record.
    pub(super) fn write_at(&mut self, address: u8, code: u8) {
        if self.needs_seek(code) || !M::Controller::may_follow(self.job.code, code) {
            self.forget_counters();
        }
        (self.job.writes, self.job.address, self.job.code) = (true, address, code);
    }

    /// Queues a frame's glyph for a slot, and returns the slot, or `MISSING` if none is free yet.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn load(&mut self, glyph: u8, frame: &Frame<M::Size>) -> u8 {
        let absent = (0xFFu16 << M::GLYPH_SLOTS.min(8)) as u8;
        let pinned = absent | self.slots.pinned(glyph, frame.codes(), self.cells());
        let shape = &frame.shapes()[usize::from(glyph & 7)];
        let Some((slot, rows)) =
            self.slots
                .assign(glyph, shape, pinned, M::Controller::WHOLE_GLYPHS)
        else {
            return MISSING;
        };
        self.load_rows(slot, rows);
        slot
    }

    /// Queues some rows of a slot, a bit for each.
    pub(super) fn load_rows(&mut self, slot: u8, rows: u8) {
        (self.job.row_address, self.job.rows) = (slot << 3, rows);
        if M::Controller::WHOLE_GLYPHS {
            self.forget_counters();
        }
    }

    pub(super) const fn has_job(&self) -> bool {
        self.job.rows != 0 || self.job.writes
    }

    /// The next op of what is queued.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(super) fn next_op(&mut self, lit: bool, prices: Prices) -> Planned {
        // Nothing may come between the rows of a whole glyph.
        let loading = M::Controller::WHOLE_GLYPHS && self.glyph_counter != NOWHERE;
        if self.modes != Modes::new(lit, false, false)
            && !loading
            && let Some(hide) = self.hide_cursor(lit)
        {
            return hide;
        }
        if self.job.rows != 0 {
            return (self.next_glyph_op(prices), Chips::Both);
        }
        let address = self.job.address;
        if !self.counter_is_at(address) {
            return self.seek(address);
        }
        self.job.writes = false;
        self.set_counter(M::GEOMETRY.after(address));
        (Op::Write(self.job.code), Self::chips(address))
    }

    fn next_glyph_op(&mut self, prices: Prices) -> Op {
        let job = &mut self.job;
        self.counters = [NOWHERE; 2];
        while job.rows & 1 == 0 {
            job.rows >>= 1;
            job.row_address += 1;
        }
        let at = self.glyph_counter;
        if at > job.row_address
            || !prices.writes_through(job.row_address - at)
            || !self.slots.is_known(at)
        {
            self.glyph_counter = job.row_address;
            return Op::SeekGlyph(job.row_address);
        }
        job.rows &= !u8::from(at == job.row_address);
        self.glyph_counter += 1;
        Op::WriteGlyph {
            row: at & 7,
            bits: self.slots.row(at),
        }
    }
}
