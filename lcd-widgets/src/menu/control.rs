//! The menu's state, and what each input does to it.

use lcd_core::{Millis, UptimeMs};

use super::edit::{Edit, Request};
use super::event::Event;
use super::pace::Pace;
use super::position::{Mode, Position, is_list};
use super::question::{Answer, Verdict};
use super::sight::Sight;
use super::store::{Blank, Store};
use super::tree::{Id, Items, Keys, Kind, Slot, Status, Tree};
use crate::input::Input;

/// A running menu: where the user is, and the edit in progress.
///
/// Give it inputs with [`update`](Self::update), and draw it as you would a screen, with
/// `lcd.draw(&menu, &state)`. Its size does not depend on the number of items. See
/// [`menu!`](crate::menu!) for an example.
// In this order, what is used most lies in the first 64 bytes, which AVR reaches cheaply.
#[repr(C)]
pub struct Menu<T: Tree> {
    pub(super) pace: Pace,
    idle_timeout: Option<Millis>,
    /// The item that the draft belongs to.
    edited: Id,
    pub(super) position: Position<T>,
    pub(super) sight: Sight<T>,
    /// The elements that the draft belongs to.
    keys: Keys<T>,
    pub(super) answer: <T::__Items as Items<T>>::Answer,
    pub(super) draft: Slot<T>,
    pub(super) covers: <T::__Items as Items<T>>::Covers,
}

/// An [`Event`] without its details, and so small enough to be passed up cheaply.
#[derive(Clone, Copy)]
enum Outcome {
    Nothing,
    Changed,
    Preview,
    Action,
    Acknowledged(u8),
    WrongPin,
    Unused,
    Closed,
}

impl<T: Tree> Menu<T> {
    /// A menu on its home screen, or with none on its first item.
    #[inline(never)]
    pub const fn new() -> Self {
        Self {
            position: Position::TOP,
            draft: T::__Items::NO_DRAFT,
            sight: Sight::NONE,
            keys: Blank::BLANK,
            answer: Blank::BLANK,
            covers: Blank::BLANK,
            pace: Pace::STILL,
            idle_timeout: Some(Millis(30_000)),
            edited: 0,
        }
    }

    /// Sets how long without input closes the menu, in place of 30 seconds. `None` is never.
    #[must_use]
    pub const fn with_idle_timeout(mut self, timeout: Option<Millis>) -> Self {
        self.idle_timeout = timeout;
        self
    }

    /// Makes lists and numbers go round at their ends, so that one key for
    /// [`Input::Next`] reaches every item and value. A number pauses at its end while the key is
    /// held.
    #[must_use]
    pub const fn with_wrap_around(mut self) -> Self {
        self.pace.turn.wraps = true;
        self
    }

    /// Takes an input, if there is one, and lets time pass. Call it on every turn of the main
    /// loop, before drawing.
    ///
    /// A time-out that is due comes first, and the input is then dropped. So is a Select that was
    /// meant for something that has changed since the last draw.
    #[inline]
    pub fn update(
        &mut self,
        input: Option<Input>,
        state: &mut T::State,
        now: UptimeMs,
    ) -> Option<Event<T>> {
        self.pace.now = now;
        let outcome = self.step(input.as_ref(), state);
        self.event(outcome, input, state)
    }

    /// Leaves the home screen for the first item, as [`Input::Select`] does.
    pub fn open(&mut self, now: UptimeMs) {
        self.pace.now = now;
        let is_stale = self.has_timed_out();
        if is_stale && self.is_editing() {
            // Only `update` has the state, which cancelling needs.
            return;
        }
        if is_stale || self.position.mode == Mode::Resting {
            self.position.reset(Mode::Browsing);
            self.sight.forget();
        }
        self.pace.touch();
    }

    /// Goes back to the home screen. An edit is cancelled, which gives an [`Event::Preview`] if
    /// that puts a value back.
    pub fn close(&mut self, state: &mut T::State) -> Option<Event<T>> {
        let outcome = self.cancel(self.position.mode, state);
        self.rest();
        self.event(outcome, None, state)
    }

    /// Whether the user is in the menu, and not on the home screen.
    pub fn is_open(&self) -> bool {
        !T::__Items::HAS_HOME || self.position.mode != Mode::Resting
    }

    /// Whether an edit is in progress. The state may then hold a preview, so put off saving it.
    pub fn is_editing(&self) -> bool {
        self.position.mode == Mode::Editing
    }

    /// Covers the page with a message until `duration` has passed or any input comes.
    pub fn show(&mut self, message: T::Message, duration: Millis, now: UptimeMs) {
        self.pace.now = now;
        if let Some(covers) = self.covers.one_mut() {
            covers.show(T::__Items::message_number(message), duration, now);
        }
    }

    /// Says whether an alarm's cause is present. It can be called on every turn of the loop.
    ///
    /// The message covers everything until it is acknowledged with Select or Back, or the cause
    /// goes. It shows again only after the cause has gone and come back. Of several alarms, the
    /// one declared first shows first.
    pub fn set_alarm(&mut self, message: T::Message, active: bool, now: UptimeMs) {
        if let Some(covers) = self.covers.one_mut() {
            covers.set_alarm(T::__Items::message_number(message), active, now);
        }
    }

    /// Whether the menu will close itself.
    pub(super) fn times_out(&self) -> bool {
        let position = &self.position;
        let mut path = position.ancestors().iter();
        let stays = position.mode == Mode::Resting
            || (position.mode == Mode::Page && T::__Items::stays(position.focus.at))
            || path.any(|focus| T::__Items::stays(focus.at));
        !stays && self.idle_timeout.is_some()
    }

    /// How long until it does.
    pub(super) fn idle_left(&self) -> Millis {
        let idle_ms = self.pace.idle_ms();
        let timeout = self.idle_timeout.unwrap_or(Millis(0));
        Millis(timeout.0.saturating_sub(idle_ms))
    }

    fn has_timed_out(&self) -> bool {
        self.times_out() && self.idle_left() == Millis(0)
    }

    /// Inlined, so that details that the application ignores are never worked out.
    #[inline(always)]
    fn event(&self, outcome: Outcome, input: Option<Input>, state: &T::State) -> Option<Event<T>> {
        match outcome {
            Outcome::Nothing => None,
            Outcome::Changed => T::__Items::field(self.edited).map(Event::Changed),
            Outcome::Preview => T::__Items::field(self.edited).map(Event::Preview),
            Outcome::Action => {
                let (parent, at) = (self.position.parent(), self.position.focus.at);
                let (item, index) = if is_list::<T>(parent) {
                    (parent, at)
                } else {
                    (at, 0)
                };
                T::__Items::command(item, index, state).map(Event::Action)
            }
            Outcome::Acknowledged(number) => T::__Items::message(number).map(Event::Acknowledged),
            Outcome::WrongPin => Some(Event::WrongPin),
            Outcome::Unused => input.map(Event::Unused),
            Outcome::Closed => Some(Event::Closed),
        }
    }

    #[inline(never)]
    fn step(&mut self, input: Option<&Input>, state: &mut T::State) -> Outcome {
        let mode = self.position.mode;
        let displaced = self.position.settle(state);
        if mode != self.position.mode {
            // What the input was meant for has gone.
            self.pace.touch();
            return self.cancel(mode, state);
        }
        if self.has_timed_out() {
            // An edit is cancelled first, since it may have an event of its own.
            return match self.cancel(mode, state) {
                Outcome::Nothing => self.rest(),
                outcome => outcome,
            };
        }
        if (T::__Items::HAS_PREVIEW || self.keys.one().is_some()) && mode == Mode::Editing {
            self.edit(Request::Watch, state);
            if !self.is_editing() {
                return Outcome::Nothing;
            }
        }
        if let Some(covers) = self.covers.one_mut()
            && covers.message(self.pace.now).is_none()
        {
            covers.dismiss();
        }
        match input {
            Some(input) => self.take(input, displaced, state),
            None => Outcome::Nothing,
        }
    }

    /// Handles an input, unless it is a press that was meant for something else.
    fn take(&mut self, input: &Input, displaced: bool, state: &mut T::State) -> Outcome {
        let (request, more) = match *input {
            Input::Next | Input::Up => (Request::Turn, 1),
            Input::Previous | Input::Down => (Request::Turn, -1),
            Input::Step(0) => return Outcome::Nothing,
            Input::Step(steps) => (Request::Turn, steps),
            Input::Select => (Request::Select, 0),
            Input::Back => (Request::Cancel, 0),
        };
        self.pace.note(more, T::__Items::ACCELERATES);
        let is_drawn = self.sight.is_known();
        let (outcome, aware) = if let Some(outcome) = self.uncover(request) {
            let top = self
                .covers
                .one()
                .and_then(|covers| covers.top(self.pace.now));
            (outcome, top.is_none())
        } else {
            let aware = !self.is_open()
                || if is_drawn {
                    self.sight.matches(&self.position, state)
                } else {
                    !displaced
                };
            if !aware && request == Request::Select {
                return Outcome::Nothing;
            }
            (self.handle(input, request, state), aware)
        };
        // An edit that hides its own item is for the next update to find, as any other change is.
        if !matches!(outcome, Outcome::Changed | Outcome::Preview) {
            self.position.settle(state);
        }
        if aware && is_drawn {
            self.sight.record(&self.position, state);
        }
        outcome
    }

    /// Gives the input to the message or alarm that shows, if one does.
    fn uncover(&mut self, request: Request) -> Option<Outcome> {
        let covers = self.covers.one_mut()?;
        if covers.alarm().is_none() {
            return covers.dismiss().then_some(Outcome::Nothing);
        }
        let number = (request != Request::Turn).then(|| covers.acknowledge(self.pace.now));
        Some(
            number
                .flatten()
                .map_or(Outcome::Nothing, Outcome::Acknowledged),
        )
    }

    fn handle(&mut self, input: &Input, request: Request, state: &mut T::State) -> Outcome {
        match (self.position.mode, request) {
            (Mode::Resting, Request::Select) if T::__Items::HAS_HOME => {
                self.position.reset(Mode::Browsing);
            }
            (Mode::Resting, _) if T::__Items::HAS_HOME => return Outcome::Unused,
            (Mode::Resting | Mode::Browsing, Request::Select) => return self.select(state),
            (Mode::Resting | Mode::Browsing, Request::Cancel) => return self.back(),
            (Mode::Resting | Mode::Browsing, _) => {
                // An arrow that makes a value larger goes up a list.
                let is_arrow = matches!(input, Input::Up | Input::Down);
                self.browse((self.pace.turn.steps > 0) != is_arrow, state);
            }
            (Mode::Editing, _) => return self.edit(request, state),
            (Mode::Page, Request::Select) | (_, Request::Cancel) => {
                self.position.mode = Mode::Browsing;
            }
            (Mode::Confirming | Mode::Unlocking, _) if self.answer.one().is_some() => {
                return self.ask(state);
            }
            _ => return Outcome::Unused,
        }
        Outcome::Nothing
    }

    fn browse(&mut self, below: bool, state: &T::State) {
        self.position.mode = Mode::Browsing;
        let level = self.position.level(state);
        level.advance(&mut self.position.focus, below, &self.pace.turn);
    }

    fn select(&mut self, state: &mut T::State) -> Outcome {
        self.position.mode = Mode::Browsing;
        let level = self.position.level(state);
        let item = self.position.focus.at;
        match level.status(item) {
            Status::Enabled => {}
            Status::Disabled => return Outcome::Nothing,
            // The level is empty, so there is nothing else that Select could mean.
            Status::Hidden => return self.back(),
        }
        if let Some(answer) = self.answer.one_mut() {
            *answer = Answer::BLANK;
        }
        match level.kind(item) {
            Kind::Submenu if T::__Items::pin(item, state).is_some() => {
                self.position.mode = Mode::Unlocking;
            }
            Kind::Submenu | Kind::List => self.position.descend(state),
            Kind::Back => return self.back(),
            Kind::Action => return Outcome::Action,
            Kind::Confirmed => self.position.mode = Mode::Confirming,
            Kind::Editor => {
                self.edited = item;
                return self.edit(Request::Open, state);
            }
            Kind::Page => self.position.mode = Mode::Page,
            Kind::Value => {}
        }
        Outcome::Nothing
    }

    fn back(&mut self) -> Outcome {
        if self.position.ascend() {
            Outcome::Nothing
        } else {
            self.rest()
        }
    }

    fn rest(&mut self) -> Outcome {
        self.position.reset(Mode::Resting);
        Outcome::Closed
    }

    /// Cancels the edit, if `mode` says that there was one.
    fn cancel(&mut self, mode: Mode, state: &mut T::State) -> Outcome {
        match mode {
            Mode::Editing => self.edit(Request::Cancel, state),
            _ => Outcome::Nothing,
        }
    }

    fn edit(&mut self, request: Request, state: &mut T::State) -> Outcome {
        let edit = Edit::<T> {
            request,
            turn: &self.pace.turn,
            slot: &mut self.draft,
            keys: &mut self.keys,
            state,
        };
        let progress = T::__Items::with_editor(self.edited, edit);
        self.position.mode = if progress.finished {
            Mode::Browsing
        } else {
            Mode::Editing
        };
        match progress.changed {
            false => Outcome::Nothing,
            true if progress.finished && request != Request::Cancel => Outcome::Changed,
            true => Outcome::Preview,
        }
    }

    /// Passes a turn or Select on to a confirmation or a PIN.
    fn ask(&mut self, state: &T::State) -> Outcome {
        let (Some(answer), turn) = (self.answer.one_mut(), self.pace.turn) else {
            return Outcome::Nothing;
        };
        if let Some((code, digits)) = T::__Items::pin(self.position.focus.at, state) {
            match answer.unlock(code, digits, turn) {
                Verdict::Open => {}
                Verdict::Yes => self.position.descend(state),
                Verdict::No => return Outcome::WrongPin,
            }
        } else if T::__Items::HAS_CONFIRM {
            let verdict = answer.confirm(turn);
            if verdict != Verdict::Open {
                self.position.mode = Mode::Browsing;
            }
            if verdict == Verdict::Yes {
                return Outcome::Action;
            }
        }
        Outcome::Nothing
    }
}

impl<T: Tree> Default for Menu<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Tree> core::fmt::Debug for Menu<T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Menu")
            .field("mode", &self.position.mode)
            .field("ancestors", &self.position.ancestors())
            .field("focus", &self.position.focus)
            .finish_non_exhaustive()
    }
}
