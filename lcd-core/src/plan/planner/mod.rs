//! The planner's state, and what the rest of the crate asks of it.

mod stages;

use super::controls::Controls;
use super::prices::Prices;
use super::repair::Repair;
use super::round::Round;
use super::shadow::{Planned, Shadow};
use crate::controller::{Direction, Start};
use crate::frame::{Cursor, Frame};
use crate::module::Module;

/// The time, and when there will be more to do.
#[derive(Debug)]
pub(crate) struct Time {
    pub(crate) now_us: u32,
    /// Set by a repair that has to wait.
    pub(crate) due_in_us: Option<u32>,
}

/// In the order that they come. Each moves on after a bounded number of ops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Start(Start),
    Home,
    Begin,
    Clear,
    /// Preparing the hidden column of this strip.
    Shift(Direction, u8),
    Write,
    Contrast,
    Backlight,
    /// Placing the cursor that the frame had when the stage began.
    Cursor(Option<Cursor>),
    Idle,
    Repair,
    /// Leaving the module as explicit commands left it.
    Held,
}

#[repr(C)]
pub(crate) struct Planner<M: Module> {
    stage: Stage,
    /// Whether another round is needed.
    again: bool,
    /// Whether the frame has changed since its glyphs were looked up.
    fresh: bool,
    shown: bool,
    /// Whether a repair may have one piece before the next round.
    repairs_turn: bool,
    /// Whether the cells are in doubt after a fault. A Clear would make a sound picture blink.
    recovering: bool,
    has_shifted: bool,
    round: Round,
    controls: Controls,
    pub(crate) prices: Prices,
    shadow: Shadow<M>,
    repair: Option<Repair<M>>,
}

impl<M: Module> Planner<M> {
    #[inline(never)]
    pub(crate) fn new(backlight: Option<u8>, prices: Prices) -> Self {
        Self {
            stage: Stage::Start(Start::Boot),
            again: true,
            fresh: true,
            shown: false,
            repairs_turn: false,
            recovering: false,
            has_shifted: false,
            round: Round::new(),
            controls: Controls {
                on: true,
                asleep: false,
                backlight,
                contrast: M::CONTRAST.map_or(0, |contrast| contrast.initial),
            },
            prices,
            repair: None,
            shadow: Shadow::new(),
        }
    }

    /// Notes that the frame or a control may have changed.
    pub(crate) fn touch(&mut self) {
        (self.again, self.fresh, self.shown) = (true, true, false);
        if self.stage == Stage::Held {
            self.stage = Stage::Start(Start::Boot);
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
        self.shadow.drop_job();
        self.stage = Stage::Start(cause);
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

    pub(crate) fn set_repair(&mut self, period_us: Option<u32>, now_us: u32) {
        self.repair = period_us.map(|period_us| Repair::new(period_us, now_us));
        self.touch();
    }

    /// Whether every op of the newest frame has been yielded.
    pub(crate) const fn is_shown(&self) -> bool {
        self.shown
    }

    /// If `next` is certain to yield nothing, the time until that changes by itself, if it does.
    #[inline]
    pub(crate) fn at_rest(&self, now_us: impl FnOnce() -> u32) -> Option<Option<u32>> {
        match &self.repair {
            _ if !self.shown => None,
            Some(repair) if !self.controls.asleep && !self.is_held() => {
                repair.rests_for_us(now_us()).map(Some)
            }
            _ => Some(None),
        }
    }

    /// The next op, which the shadow counts as done from now on.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn next(&mut self, frame: &Frame<M::Size>, time: &mut Time) -> Option<Planned> {
        loop {
            if self.shadow.has_job() {
                return Some(self.shadow.next_op(self.controls.lit(), self.prices));
            }
            let planned = match self.stage {
                Stage::Start(cause) => self.start(cause),
                Stage::Home => self.home(),
                Stage::Begin => self.begin(frame),
                Stage::Clear => self.clear(),
                Stage::Shift(direction, strip) => self.shift(frame, direction, strip),
                Stage::Write => self.write(frame),
                Stage::Contrast => self.contrast(),
                Stage::Backlight => self.backlight(frame),
                Stage::Cursor(cursor) => self.cursor(cursor),
                Stage::Idle => {
                    if !self.find_work(time) {
                        return None;
                    }
                    continue;
                }
                Stage::Repair => self.continue_repair(time),
                Stage::Held => return None,
            };
            if planned.is_some() {
                return planned;
            }
        }
    }
}
