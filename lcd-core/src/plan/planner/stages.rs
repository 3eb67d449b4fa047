//! What each stage does. Each moves the planner on, and may yield an op or queue a write.

use super::{Planner, Stage, Time};
use crate::bus::Chips;
use crate::controller::{Direction, Modes, Op, Start};
use crate::frame::{Cursor, CursorStyle, Frame, Grid};
use crate::module::Module;
use crate::plan::repair::Task;
use crate::plan::shadow::{Planned, Shadow};
use crate::plan::shortcut::{self, Shortcut};
use crate::plan::slots::MISSING;
use crate::plan::sweep::Visit;

impl<M: Module> Planner<M> {
    pub(super) fn start(&mut self, cause: Start) -> Option<Planned> {
        if cause == Start::Repair {
            if let Some(hide) = self.shadow.hide_cursor(self.controls.lit()) {
                return Some(hide);
            }
            self.stage = Stage::Home;
        } else {
            self.shadow.forget_memories();
            (self.fresh, self.again) = (true, true);
            // Cancelling a shift in any other way would bring hidden cells into view.
            self.recovering = cause == Start::Recovery && !self.has_shifted;
            self.stage = if self.recovering {
                Stage::Home
            } else {
                Stage::Clear
            };
        }
        self.shadow.forget_registers();
        Some((
            Op::Start {
                cause,
                contrast: self.controls.contrast,
            },
            Chips::Both,
        ))
    }

    pub(super) fn home(&mut self) -> Option<Planned> {
        if self.recovering {
            self.begin_writing();
        } else {
            self.stage = Stage::Contrast;
        }
        self.recovering = false;
        Some((Op::Home, Chips::Both))
    }

    pub(super) fn begin(&mut self, frame: &Frame<M::Size>) -> Option<Planned> {
        self.look_up_glyphs(frame);
        (self.again, self.repairs_turn) = (false, true);
        // A repair cannot restore a shift without moving the picture, so it rules shifts out.
        let may_shift = self.repair.is_none();
        let shortcut = if self.controls.asleep {
            Shortcut::None
        } else if self.shadow.is_shifted() && !may_shift {
            Shortcut::Clear
        } else {
            shortcut::choose(frame, &self.shadow, self.prices, may_shift)
        };
        match shortcut {
            Shortcut::None => self.begin_writing(),
            Shortcut::Clear => self.stage = Stage::Clear,
            Shortcut::Shift(direction) => self.stage = Stage::Shift(direction, 0),
        }
        None
    }

    pub(super) fn clear(&mut self) -> Option<Planned> {
        // After a start the modes are unknown, and switching on now would show stale cells.
        if self.shadow.modes != Modes::UNKNOWN
            && let Some(hide) = self.shadow.hide_cursor(self.controls.lit())
        {
            return Some(hide);
        }
        let clear = self.shadow.clear();
        self.begin_writing();
        Some(clear)
    }

    pub(super) fn shift(
        &mut self,
        frame: &Frame<M::Size>,
        direction: Direction,
        strip: u8,
    ) -> Option<Planned> {
        let geometry = M::GEOMETRY;
        if geometry.ring == 0 || strip >= geometry.strips {
            self.has_shifted = true;
            self.begin_writing();
            return (geometry.ring != 0).then(|| self.shadow.shift(direction));
        }
        self.look_up_glyphs(frame);
        let first = strip * geometry.length;
        let (edge, hidden) = match direction {
            Direction::Left => (first + geometry.length - 1, geometry.length),
            Direction::Right => (first, geometry.ring - 1),
        };
        let code = frame
            .codes()
            .get(usize::from(edge))
            .map(|&wanted| self.shadow.slots.code(wanted));
        let code = code.filter(|&code| code != MISSING).unwrap_or(b' ');
        let address = self.shadow.in_ring(geometry.locate(first).0, hidden);
        self.shadow.write_at(address, code);
        self.shadow.incoming[usize::from(strip & 1)] = code;
        self.stage = Stage::Shift(direction, strip + 1);
        None
    }

    fn look_up_glyphs(&mut self, frame: &Frame<M::Size>) {
        if self.fresh {
            self.take_in(frame);
        }
    }

    #[inline(never)] // Or its loads are hoisted out of the planner's loop, and made for every op.
    fn take_in(&mut self, frame: &Frame<M::Size>) {
        self.fresh = false;
        self.shadow.slots.find(frame.glyphs(), frame.shapes());
        self.round.note_new_frame::<M>(frame);
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn begin_writing(&mut self) {
        self.again = false;
        self.round.begin(&self.shadow);
        self.stage = if self.controls.asleep {
            Stage::Contrast
        } else {
            Stage::Write
        };
    }

    pub(super) fn write(&mut self, frame: &Frame<M::Size>) -> Option<Planned> {
        self.look_up_glyphs(frame);
        match self.round.step(frame, &mut self.shadow, self.prices) {
            Visit::Served => {}
            Visit::Blocked => self.again = true,
            Visit::Done => self.stage = Stage::Contrast,
        }
        None
    }

    pub(super) fn contrast(&mut self) -> Option<Planned> {
        self.stage = Stage::Backlight;
        let wanted =
            (M::CONTRAST.is_some() && !self.controls.asleep).then_some(self.controls.contrast)?;
        (self.shadow.contrast.replace(wanted) != Some(wanted))
            .then_some((Op::Contrast(wanted), Chips::Both))
    }

    pub(super) fn backlight(&mut self, frame: &Frame<M::Size>) -> Option<Planned> {
        self.stage = Stage::Cursor(frame.cursor());
        let wanted = self.controls.backlight_level()?;
        (self.shadow.backlight.replace(wanted) != Some(wanted))
            .then_some((Op::Backlight(wanted), Chips::Both))
    }

    pub(super) fn cursor(&mut self, cursor: Option<Cursor>) -> Option<Planned> {
        let lit = self.controls.lit();
        let plain = Modes::new(lit, false, false);
        let Some(Cursor { column, row, style }) = cursor.filter(|_| lit) else {
            self.stage = Stage::Idle;
            return self.shadow.set_modes(plain, Chips::Both);
        };
        let address = self.shadow.address(row * M::Size::COLUMNS as u8 + column);
        let chips = Shadow::<M>::chips(address);
        // Both chips are switched on, and the other's cursor off, before this one's shows.
        if M::GEOMETRY.two_chips
            && self.shadow.cursor_chips != chips
            && let Some(both) = self.shadow.set_modes(plain, Chips::Both)
        {
            return Some(both);
        }
        if !self.shadow.counter_is_at(address) {
            return Some(self.shadow.seek(address));
        }
        self.stage = Stage::Idle;
        let modes = Modes::new(
            true,
            style != CursorStyle::Blink,
            style != CursorStyle::Underline,
        );
        self.shadow.set_modes(modes, chips)
    }

    /// Between rounds: starts a piece of a repair or another round, and says whether it did.
    pub(super) fn find_work(&mut self, time: &mut Time) -> bool {
        self.shown |= !self.again;
        let repairs_turn = core::mem::take(&mut self.repairs_turn) || !self.again;
        if repairs_turn && self.repair_step(time) {
            return true;
        }
        if self.again {
            self.stage = Stage::Begin;
        }
        self.again
    }

    pub(super) fn continue_repair(&mut self, time: &mut Time) -> Option<Planned> {
        if !self.repair_step(time) {
            self.stage = Stage::Contrast;
        }
        None
    }

    fn repair_step(&mut self, time: &mut Time) -> bool {
        let Some(repair) = &mut self.repair else {
            return false;
        };
        if self.controls.asleep || self.shadow.is_shifted() {
            return false;
        }
        self.stage = match repair.next(&mut self.shadow, time.now_us) {
            Task::Wait(us) => {
                time.due_in_us = Some(us);
                return false;
            }
            Task::Registers => Stage::Start(Start::Repair),
            Task::Continue => Stage::Repair,
            Task::Finish => Stage::Contrast,
        };
        true
    }
}
