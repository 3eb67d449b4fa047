//! The menu's state, and what each input does to it.

use lcd_core::{Millis, UptimeMs};

use super::covers::Covers;
use super::edit::{Edit, Request};
use super::editor::Editor;
use super::editors::Pin;
use super::event::Event;
use super::pace::Pace;
use super::position::{Mode, Position, is_list};
use super::tree::{Id, Items, Kind, Slot, Status, Tree};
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
    pub(super) position: Position,
    pub(super) answer: Answer,
    pub(super) draft: Slot<T>,
    pub(super) covers: Covers,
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

/// What has been entered so far, for a confirmation or a PIN.
#[derive(Clone, Copy, Debug)]
pub(super) struct Answer {
    pub value: i32,
    pub caret: u8,
    pub was_wrong: bool,
}

impl Answer {
    const BLANK: Self = Self {
        value: 0,
        caret: 0,
        was_wrong: false,
    };
}

impl<T: Tree> Menu<T> {
    /// A menu on its home screen, or with none on its first item.
    #[inline(never)]
    pub const fn new() -> Self {
        Self {
            position: Position::TOP,
            draft: T::__Items::NO_DRAFT,
            answer: Answer::BLANK,
            covers: Covers::NONE,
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
        if self.position.mode == Mode::Resting {
            self.position.reset(Mode::Browsing);
        }
        self.pace.now = now;
        self.pace.note(0);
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
        (self.covers).show(T::__Items::message_number(message), duration, now);
    }

    /// Says whether an alarm's cause is present. It can be called on every turn of the loop.
    ///
    /// The message covers everything until it is acknowledged with Select or Back, or the cause
    /// goes. It shows again only after the cause has gone and come back. Of several alarms, the
    /// one declared first shows first.
    pub fn set_alarm(&mut self, message: T::Message, active: bool, now: UptimeMs) {
        (self.covers).set_alarm(T::__Items::message_number(message), active, now);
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

    fn step(&mut self, input: Option<&Input>, state: &mut T::State) -> Outcome {
        let mode = self.position.mode;
        if T::__Items::HAS_CONDITIONS || T::__Items::HAS_LIST {
            self.position.settle::<T>(state);
        }
        if mode != self.position.mode {
            // What the input was meant for has gone.
            self.pace.note(0);
            return self.cancel(mode, state);
        }
        if T::__Items::HAS_MESSAGES && self.covers.message(self.pace.now).is_none() {
            self.covers.dismiss();
        }
        match input {
            Some(input) => self.handle(input, state),
            // An edit is cancelled first, since it may have an event of its own.
            None if self.times_out() && self.idle_left() == Millis(0) => {
                match self.cancel(mode, state) {
                    Outcome::Nothing => self.rest(),
                    outcome => outcome,
                }
            }
            None => Outcome::Nothing,
        }
    }

    fn handle(&mut self, input: &Input, state: &mut T::State) -> Outcome {
        let (request, more) = match *input {
            Input::Next | Input::Up => (Request::Turn, 1),
            Input::Previous | Input::Down => (Request::Turn, -1),
            Input::Step(0) => return Outcome::Nothing,
            Input::Step(steps) => (Request::Turn, steps),
            Input::Select => (Request::Select, 0),
            Input::Back => (Request::Cancel, 0),
        };
        self.pace.note(more);
        if T::__Items::HAS_MESSAGES {
            if self.covers.alarm().is_some() {
                let pressed = request != Request::Turn;
                let number = pressed.then(|| self.covers.acknowledge(self.pace.now));
                return number
                    .flatten()
                    .map_or(Outcome::Nothing, Outcome::Acknowledged);
            }
            if self.covers.dismiss() {
                return Outcome::Nothing;
            }
        }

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
            (Mode::Confirming, _) if T::__Items::HAS_CONFIRM => return self.confirm(),
            (Mode::Unlocking, _) if T::__Items::HAS_PIN => return self.unlock(state),
            _ => return Outcome::Unused,
        }
        Outcome::Nothing
    }

    fn browse(&mut self, below: bool, state: &T::State) {
        self.position.mode = Mode::Browsing;
        let level = self.position.settle::<T>(state);
        level.advance(&mut self.position.focus, below, &self.pace.turn);
    }

    fn select(&mut self, state: &mut T::State) -> Outcome {
        self.position.mode = Mode::Browsing;
        let level = self.position.settle::<T>(state);
        let item = self.position.focus.at;
        match level.status(item) {
            Status::Enabled => {}
            Status::Disabled => return Outcome::Nothing,
            // The level is empty, so there is nothing else that Select could mean.
            Status::Hidden => return self.back(),
        }
        if T::__Items::HAS_CONFIRM || T::__Items::HAS_PIN {
            self.answer = Answer::BLANK;
        }
        match level.kind(item) {
            Kind::Submenu if T::__Items::pin(item, state).is_some() => {
                self.position.mode = Mode::Unlocking;
            }
            Kind::Submenu | Kind::List => self.position.descend(),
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

    /// A turn of no steps is Select.
    fn confirm(&mut self) -> Outcome {
        let steps = self.pace.turn.steps;
        self.answer.value ^= i32::from(steps & 1);
        if steps == 0 {
            self.position.mode = Mode::Browsing;
            if self.answer.value != 0 {
                return Outcome::Action;
            }
        }
        Outcome::Nothing
    }

    /// A turn of no steps is Select.
    fn unlock(&mut self, state: &T::State) -> Outcome {
        let Some((code, digits)) = T::__Items::pin(self.position.focus.at, state) else {
            return Outcome::Nothing;
        };
        let (editor, answer, turn) = (Pin { digits }, &mut self.answer, self.pace.turn);
        answer.was_wrong = false;
        if turn.steps != 0 {
            editor.turn(&mut answer.value, &mut answer.caret, turn);
        } else if editor.select(&mut answer.value, &mut answer.caret) {
            if answer.value != code {
                *answer = Answer::BLANK;
                answer.was_wrong = true;
                return Outcome::WrongPin;
            }
            self.position.descend();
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
            .field("position", &self.position)
            .finish_non_exhaustive()
    }
}
