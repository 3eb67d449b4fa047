//! The planner's state, and what the rest of the crate asks of it.

mod cursor;
mod glyphs;
mod repair;
mod shift;
mod stages;
mod urgent;

use super::controls::Controls;
use super::prices::Prices;
use super::shadow::Shadow;
use super::sweep::Span;
use crate::bus::{Bus, Chips};
use crate::controller::{Op, Start};
use crate::frame::Frame;
use crate::frame::uses::Uses;
use crate::module::Module;

/// In place of the time until there is more to do.
pub(crate) const NEVER: u32 = u32::MAX;

/// What a step of planning came to.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Next {
    /// The planner's op is to be sent, and the shadow counts it as done.
    Op,
    /// Nothing yet, but it took some time.
    Again,
    /// There is nothing to do.
    Idle,
}

/// In the order that they come. Each moves on after a bounded number of ops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Start,
    Home,
    Clear,
    /// Marking what differs, where a shortcut has been taken already.
    MarkAgain,
    Mark,
    Price,
    Shift,
    Write,
    Contrast,
    Backlight,
    Cursor,
    Idle,
    /// Leaving the module as explicit commands left it.
    Held,
}

/// A part of the planner that is linked only where something asks for it. Like a stage, it gives
/// `None` to have the planner go on at once.
type Part<M> = Option<fn(&mut Planner<M>, &Frame<<M as Module>::Size>) -> Option<Next>>;

#[repr(C)] // What text needs comes first, where AVR and Thumb reach it with the least code.
pub(crate) struct Planner<M: Module> {
    prices: Prices,
    op: Op,
    stage: Stage,
    cause: Start,
    /// Whether another round is needed.
    again: bool,
    shown: bool,
    is_parked: bool,
    controls: Controls,
    /// The strip whose turn it is, and what is left of each, in the order of addresses.
    strip: u8,
    spans: [Span; 4],
    glyphs: glyphs::Glyphs<M>,
    urgent: urgent::Urgent<M>,
    cursor: cursor::Cursor<M>,
    shift: shift::Shift<M>,
    shadow: Shadow<M>,
    repair: repair::Repair<M>,
    brightest: Option<u8>,
    /// What the module has of these controls, where that is known.
    contrast: Option<u8>,
    backlight: Option<u8>,
}

impl<M: Module> Planner<M> {
    pub(crate) const ZERO: Self = Self {
        prices: Prices::ZERO,
        op: Op::Start {
            cause: Start::Boot,
            contrast: 0,
        },
        stage: Stage::Start,
        cause: Start::Boot,
        again: false,
        shown: false,
        is_parked: false,
        controls: Controls::ZERO,
        brightest: None,
        strip: 0,
        spans: [Span::EMPTY; 4],
        glyphs: glyphs::Glyphs::UNUSED,
        urgent: urgent::Urgent::UNUSED,
        cursor: cursor::Cursor::UNUSED,
        shift: shift::Shift::UNUSED,
        contrast: None,
        backlight: None,
        repair: repair::Repair::UNUSED,
        shadow: Shadow::new(),
    };

    /// Tells it the bus's prices, and the brightest level of the backlight if there is one.
    #[inline(always)]
    pub(crate) fn equip(&mut self, prices: &Prices, brightest: Option<u8>) {
        self.prices.copy_from(prices);
        if brightest.is_some() {
            self.brightest = brightest;
        }
    }

    /// Links and enables the parts that a picture may need. They stay, to undo what they did.
    #[inline(always)]
    pub(crate) fn provide(&mut self, uses: Uses) {
        if uses.glyphs_on(M::ROM) > 0 && M::GLYPH_SLOTS > 0 {
            self.glyphs.provide();
        }
        if uses.urgent {
            self.urgent.provide();
        }
        if uses.slides && M::GEOMETRY.ring != 0 {
            self.shift.provide();
        }
        if uses.cursor {
            self.cursor.provide();
        }
    }

    /// Notes that the frame or a control may have changed.
    pub(crate) fn touch(&mut self) {
        (self.again, self.shown) = (true, false);
        (self.glyphs.fresh, self.urgent.wanted) = (true, true);
        if self.stage == Stage::Held {
            (self.stage, self.cause) = (Stage::Start, Start::Boot);
        }
    }

    pub(crate) const fn controls(&self) -> &Controls {
        &self.controls
    }

    pub(crate) fn controls_mut(&mut self) -> &mut Controls {
        self.touch();
        &mut self.controls
    }

    /// Starts the module again, and assumes nothing about it.
    pub(crate) fn restart(&mut self, cause: Start) {
        self.touch();
        (self.shadow.run.left, self.glyphs.rows) = (0, 0);
        self.cursor.forget();
        self.repair.interrupt();
        (self.stage, self.cause) = (Stage::Start, cause);
    }

    /// Plans nothing more until the next `touch`, which restarts the module. Call it when idle.
    pub(crate) fn hold(&mut self) {
        self.stage = Stage::Held;
    }

    pub(crate) fn is_held(&self) -> bool {
        self.stage == Stage::Held
    }

    /// Ends a hold in which nothing changed but perhaps the counter.
    pub(crate) fn resume(&mut self) {
        self.stage = Stage::Idle;
        self.shadow.forget_counters();
        self.touch();
    }

    pub(crate) fn seek_before_glyphs(&mut self) {
        self.shadow.seeks_glyphs = true;
    }

    /// Whether every op of the newest frame has been yielded.
    pub(crate) const fn is_shown(&self) -> bool {
        self.shown
    }

    /// Whether there is nothing to do until the next change.
    pub(crate) const fn is_at_rest(&self) -> bool {
        self.shown && self.repair.part.is_none()
    }

    /// The op that was last yielded.
    pub(crate) const fn op(&self) -> &Op {
        &self.op
    }

    /// The controllers that it is for.
    pub(crate) const fn chips(&self) -> Chips {
        match self.shadow.chip {
            Some(chip) if M::GEOMETRY.two_chips => chip,
            _ => Chips::Both,
        }
    }

    /// Whether the next step may look at every cell, and not at a row or less.
    #[inline(always)]
    pub(crate) fn is_next_step_long(&self) -> bool {
        let is_writing = self.shadow.run.left | self.glyphs.rows != 0;
        !is_writing && (self.again || self.stage != Stage::Write || self.shadow.slots.missing != 0)
    }

    /// Takes one step. Only repair needs the time.
    #[inline(always)]
    pub(crate) fn next<B: Bus>(
        &mut self,
        frame: &Frame<M::Size>,
        now_us: impl FnOnce() -> u32,
    ) -> Next {
        let next = self.next_of_round::<B>(frame);
        match (next, self.repair.part) {
            (Next::Idle, Some(repair)) => repair(self, now_us()),
            _ => next,
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn next_of_round<B: Bus>(&mut self, frame: &Frame<M::Size>) -> Next {
        let has_backlight = B::BACKLIGHT_STEPS > 0 || M::BACKLIGHT_STEPS > 0;
        loop {
            if M::GEOMETRY.two_chips {
                self.shadow.chip = None;
            }
            let next = match self.stage {
                _ if self.shadow.run.left | self.glyphs.rows != 0 => self.continue_writing(frame),
                Stage::Start => self.start(),
                Stage::Home => self.home(),
                Stage::Clear => self.clear(),
                Stage::MarkAgain | Stage::Mark => self.mark(frame),
                Stage::Price => self.price(frame),
                Stage::Shift => self.call(self.shift.part, frame),
                Stage::Write => self.write(frame),
                Stage::Contrast if M::CONTRAST.is_some() => self.contrast(),
                Stage::Contrast | Stage::Backlight if has_backlight => self.backlight(),
                Stage::Contrast | Stage::Backlight | Stage::Cursor => self.cursor(frame),
                // Repair has a turn between two rounds.
                Stage::Idle if self.again && self.repair.is_owed_a_turn() => Some(Next::Idle),
                Stage::Idle => self.idle(),
                Stage::Held => Some(Next::Idle),
            };
            if let Some(next) = next {
                return next;
            }
        }
    }

    #[inline(always)]
    fn emit(&mut self, op: Op) -> Option<Next> {
        self.op = op;
        Some(Next::Op)
    }

    #[inline(always)]
    fn call(&mut self, part: Part<M>, frame: &Frame<M::Size>) -> Option<Next> {
        part?(self, frame)
    }
}
