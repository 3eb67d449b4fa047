//! The menu's state, and what each input does to it.

use lcd_core::units::Millis;

use super::covers::Covers;
use super::edit::{Edit, Request};
use super::editor::{Editor, Turn};
use super::editors::Pin;
use super::event::Event;
use super::pace::Pace;
use super::position::{Mode, Position};
use super::tree::{Id, Items, Kind, Slot, Status, Tree};
use crate::input::Input;

/// A running menu: where the user is, and the edit in progress.
///
/// Give it inputs with [`update`](Self::update), and draw it as you would a screen, with
/// `lcd.draw(&menu, &state)`. Its size does not depend on the number of items. See
/// [`menu!`](crate::menu!) for an example.
pub struct Menu<T: Tree> {
    pub(super) position: Position,
    pub(super) draft: Slot<T>,
    pub(super) answer: Answer,
    pub(super) covers: Covers,
    pub(super) pace: Pace,
    pub(super) now: Millis,
    idle_timeout: Option<Millis>,
    wraps: bool,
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
    pub const fn new() -> Self {
        Self {
            position: Position::TOP,
            draft: T::__Items::NO_DRAFT,
            answer: Answer::BLANK,
            covers: Covers::NONE,
            pace: Pace::STILL,
            now: Millis(0),
            idle_timeout: Some(Millis(30_000)),
            wraps: false,
        }
    }

    /// Sets how long without input closes the menu, in place of 30 seconds. `None` is never.
    #[must_use]
    pub const fn idle_timeout(mut self, timeout: Option<Millis>) -> Self {
        self.idle_timeout = timeout;
        self
    }

    /// Makes lists and numbers go round at their ends, so that one key for
    /// [`Input::Next`] reaches every item and value. A number pauses at its end while the key is
    /// held.
    #[must_use]
    pub const fn wrap_around(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Takes an input, if there is one, and lets time pass. Call it on every turn of the main
    /// loop, before drawing.
    #[inline(never)]
    pub fn update(
        &mut self,
        input: Option<Input>,
        state: &mut T::State,
        now: Millis,
    ) -> Option<Event<T>> {
        self.now = now;
        let before = (self.position.mode, self.position.focus.at);
        self.position.settle::<T>(state);
        if before.0 != self.position.mode {
            // What the input was meant for has gone.
            self.pace.note(0, now);
            return self.cancel(before, state);
        }
        if T::__Items::HAS_MESSAGES && self.covers.message(now).is_none() {
            self.covers.dismiss();
        }
        match input {
            Some(input) => self.handle(input, state),
            // An edit is cancelled first, since it may have an event of its own.
            None if self.idle_left() == Some(Millis(0)) => {
                self.cancel(before, state).or_else(|| self.rest())
            }
            None => None,
        }
    }

    /// Leaves the home screen for the first item, as [`Input::Select`] does.
    pub fn open(&mut self, now: Millis) {
        if self.position.mode == Mode::Resting {
            self.position = Position::TOP;
            self.position.mode = Mode::Browsing;
        }
        self.now = now;
        self.pace.note(0, now);
    }

    /// Goes back to the home screen. An edit is cancelled, which gives an [`Event::Preview`] if
    /// that puts a value back.
    pub fn close(&mut self, state: &mut T::State) -> Option<Event<T>> {
        let event = self.cancel((self.position.mode, self.position.focus.at), state);
        self.rest();
        event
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
    pub fn show(&mut self, message: T::Message, duration: Millis, now: Millis) {
        self.now = now;
        (self.covers).show(T::__Items::message_number(message), duration, now);
    }

    /// Says whether an alarm's cause is present. It can be called on every turn of the loop.
    ///
    /// The message covers everything until it is acknowledged with Select or Back, or the cause
    /// goes. It shows again only after the cause has gone and come back. Of several alarms, the
    /// one declared first shows first.
    pub fn set_alarm(&mut self, message: T::Message, active: bool, now: Millis) {
        (self.covers).set_alarm(T::__Items::message_number(message), active, now);
    }

    /// How long until the menu closes itself, if it will.
    #[inline(never)]
    pub(super) fn idle_left(&self) -> Option<Millis> {
        let position = &self.position;
        let mut path = position.ancestors().iter();
        let stays = position.mode == Mode::Resting
            || (position.mode == Mode::Page && T::__Items::stays(position.focus.at))
            || path.any(|focus| T::__Items::stays(focus.at));
        let timeout = self.idle_timeout.filter(|_| !stays)?;
        Some(Millis(
            timeout.0.saturating_sub(self.pace.idle_ms(self.now)),
        ))
    }

    #[inline(never)]
    fn handle(&mut self, input: Input, state: &mut T::State) -> Option<Event<T>> {
        let (down, more) = match input {
            Input::Next => (1, 1),
            Input::Previous => (-1, -1),
            Input::Up => (-1, 1),
            Input::Down => (1, -1),
            Input::Step(0) => return None,
            Input::Step(steps) => (steps, steps),
            Input::Select | Input::Back => (0, 0),
        };
        let turn = Turn {
            steps: more,
            momentum: self.pace.note(more, self.now),
            wraps: self.wraps,
        };
        if T::__Items::HAS_MESSAGES {
            if self.covers.alarm().is_some() {
                let pressed = more == 0;
                let number = pressed.then(|| self.covers.acknowledge(self.now))??;
                return T::__Items::message(number).map(Event::Acknowledged);
            }
            if self.covers.dismiss() {
                return None;
            }
        }

        let item = self.position.focus.at;
        match (self.position.mode, input) {
            (Mode::Resting, Input::Select) if T::__Items::HAS_HOME => {
                self.open(self.now);
                None
            }
            (Mode::Resting, _) if T::__Items::HAS_HOME => Some(Event::Unused(input)),
            (Mode::Resting | Mode::Browsing, _) => self.browse(input, down, state),
            (Mode::Editing, Input::Back) => self.edit(item, Request::Cancel, state),
            (Mode::Editing, Input::Select) => self.edit(item, Request::Select, state),
            (Mode::Editing, _) => self.edit(item, Request::Turn(turn), state),
            (Mode::Page, Input::Select) | (_, Input::Back) => {
                self.position.mode = Mode::Browsing;
                None
            }
            (Mode::Confirming, _) if T::__Items::HAS_CONFIRM => self.confirm(item, turn, state),
            (Mode::Unlocking, _) if T::__Items::HAS_PIN => self.unlock(item, turn, state),
            _ => Some(Event::Unused(input)),
        }
    }

    #[inline(never)]
    fn browse(&mut self, input: Input, down: i16, state: &mut T::State) -> Option<Event<T>> {
        self.position.mode = Mode::Browsing;
        let level = self.position.settle::<T>(state);
        let item = self.position.focus.at;
        match input {
            Input::Back => return self.back(),
            Input::Select => {}
            _ => {
                level.advance(&mut self.position.focus, down, self.wraps);
                return None;
            }
        }
        match level.status(item) {
            Status::Enabled => {}
            Status::Disabled => return None,
            // The level is empty, so there is nothing else that Select could mean.
            Status::Hidden => return self.back(),
        }
        if level.is_list() {
            return T::__Items::command(level.parent, item, state).map(Event::Action);
        }
        self.answer = Answer::BLANK;
        match T::__Items::kind(item) {
            Kind::Submenu if T::__Items::pin(item, state).is_some() => {
                self.position.mode = Mode::Unlocking;
            }
            Kind::Submenu | Kind::List => self.position.descend(),
            Kind::Back => return self.back(),
            Kind::Action => return T::__Items::command(item, 0, state).map(Event::Action),
            Kind::Confirmed => self.position.mode = Mode::Confirming,
            Kind::Editor => return self.edit(item, Request::Open, state),
            Kind::Page => self.position.mode = Mode::Page,
            Kind::Value => {}
        }
        None
    }

    fn back(&mut self) -> Option<Event<T>> {
        if self.position.ascend() {
            None
        } else {
            self.rest()
        }
    }

    fn rest(&mut self) -> Option<Event<T>> {
        self.position = Position::TOP;
        Some(Event::Closed)
    }

    fn cancel(&mut self, (mode, item): (Mode, Id), state: &mut T::State) -> Option<Event<T>> {
        (mode == Mode::Editing).then(|| self.edit(item, Request::Cancel, state))?
    }

    #[inline(never)]
    fn edit(&mut self, item: Id, request: Request, state: &mut T::State) -> Option<Event<T>> {
        let mut edit = Edit::<T> {
            request,
            slot: &mut self.draft,
            state,
            finished: false,
            changed: false,
        };
        T::__Items::with_editor(item, &mut edit);
        self.position.mode = if edit.finished {
            Mode::Browsing
        } else {
            Mode::Editing
        };
        let field = T::__Items::field(item).filter(|_| edit.changed)?;
        Some(if edit.finished && !matches!(request, Request::Cancel) {
            Event::Changed(field)
        } else {
            Event::Preview(field)
        })
    }

    /// A turn of no steps is Select.
    fn confirm(&mut self, item: Id, turn: Turn, state: &T::State) -> Option<Event<T>> {
        self.answer.value ^= i32::from(turn.steps & 1);
        if turn.steps != 0 {
            return None;
        }
        self.position.mode = Mode::Browsing;
        (self.answer.value != 0).then(|| T::__Items::command(item, 0, state).map(Event::Action))?
    }

    /// A turn of no steps is Select.
    fn unlock(&mut self, item: Id, turn: Turn, state: &T::State) -> Option<Event<T>> {
        let (code, digits) = T::__Items::pin(item, state)?;
        let (editor, answer) = (Pin { digits }, &mut self.answer);
        answer.was_wrong = false;
        if turn.steps != 0 {
            editor.turn(&mut answer.value, &mut answer.caret, turn);
        } else if editor.select(&mut answer.value, &mut answer.caret) {
            if answer.value != code {
                *answer = Answer::BLANK;
                answer.was_wrong = true;
                return Some(Event::WrongPin);
            }
            self.position.descend();
        }
        None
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
