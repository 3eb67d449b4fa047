//! A menu under test: send inputs, let time pass, assert rows.

use std::fmt;
use std::time::Duration;

use lcd_core::bus::Bus;
use lcd_core::frame::Fits;
use lcd_core::module::Accepts;
use lcd_core::{Millis, UptimeMs};
use lcd_widgets::input::Input;
use lcd_widgets::menu::{Event, Menu, Tree};

use crate::{Board, Glass, Simulated, connect};

/// Slow enough that no number accelerates, and an alarm or a question has been read.
const UNHURRIED: Millis = Millis(500);

/// The turn of the main loop while nobody touches anything.
const TICK_MS: u32 = 50;

type Draw<T> = dyn FnMut(&Menu<T>, &<T as Tree>::State);

/// Runs a menu on the real driver and a simulated module, in virtual time.
///
/// ```
/// use lcd_sim::MenuScript;
/// use lcd_widgets::module::Hd44780_16x2;
/// use lcd_widgets::prelude::*;
///
/// menu! {
///     Setup(volume: &mut u8): 16 x 2 {
///         "Volume" => number(*volume, range: 0..=11),
///     }
/// }
///
/// let mut script = MenuScript::new(Hd44780_16x2, Menu::<Setup>::new(), 10);
/// let events = script.send([Input::Select, Input::Next, Input::Select]);
/// assert_eq!(events, [Event::Changed(SetupField::Volume)]);
/// script.assert_rows([">Volume      11"]);
/// ```
pub struct MenuScript<T: Tree> {
    /// The menu.
    pub menu: Menu<T>,
    /// The application's state, which a test may change at any time.
    pub state: T::State,
    board: Board,
    elapsed: Duration,
    draw: Box<Draw<T>>,
}

impl<T: Tree> MenuScript<T> {
    /// Starts `module` and draws `menu` on it.
    ///
    /// # Panics
    /// Here and in the other methods, if the driver reports an error or breaks a rule of the
    /// module's datasheet.
    pub fn new<M>(module: M, menu: Menu<T>, state: T::State) -> Self
    where
        M: Simulated + Accepts<<M::Bus as Bus>::Interface>,
        T::Size: Fits<M::Size>,
    {
        let (mut lcd, board) = connect(module);
        let watched = board.clone();
        let draw = move |menu: &Menu<T>, state: &T::State| {
            lcd.draw(menu, state);
            assert!(lcd.flush().is_ok(), "the driver could not show the menu");
            watched.assert_no_violations();
        };
        let mut script = Self {
            menu,
            state,
            board,
            elapsed: Duration::ZERO,
            draw: Box::new(draw),
        };
        script.glass();
        script.elapsed = Duration::from_millis(script.board.now().as_millis() as u64 + 1);
        script
    }

    /// Sends the inputs as an unhurried person would, each after half a second, and returns the
    /// events that came.
    pub fn send(&mut self, inputs: impl IntoIterator<Item = Input>) -> Vec<Event<T>> {
        self.send_every(UNHURRIED, inputs)
    }

    /// Sends each input after `pause`, and returns the events that came.
    pub fn send_every(
        &mut self,
        pause: Millis,
        inputs: impl IntoIterator<Item = Input>,
    ) -> Vec<Event<T>> {
        let mut events = Vec::new();
        for input in inputs {
            events.extend(self.wait(pause));
            events.extend(self.turn(Some(input)));
        }
        events
    }

    /// Runs the main loop with no input, and returns the events that came.
    pub fn wait(&mut self, time: Millis) -> Vec<Event<T>> {
        let mut events = Vec::new();
        for spent in (0..time.0).step_by(TICK_MS as usize) {
            self.elapsed += Duration::from_millis(TICK_MS.min(time.0 - spent).into());
            (self.board).advance(self.elapsed.saturating_sub(self.board.now()));
            events.extend(self.turn(None));
        }
        events
    }

    /// The time, as the menu's own methods want it.
    pub fn now(&self) -> UptimeMs {
        UptimeMs(self.elapsed.as_millis() as u32)
    }

    /// Draws the menu, and returns what the module shows.
    pub fn glass(&mut self) -> Glass {
        (self.draw)(&self.menu, &self.state);
        self.board.glass()
    }

    /// Draws the menu, and checks the rows as [`Glass::assert_rows`] does.
    ///
    /// # Panics
    /// If the module shows something else.
    #[track_caller]
    pub fn assert_rows<S: AsRef<str>>(&mut self, rows: impl IntoIterator<Item = S>) {
        self.glass().assert_rows(rows);
    }

    fn turn(&mut self, input: Option<Input>) -> Option<Event<T>> {
        let now = self.now();
        let event = self.menu.update(input, &mut self.state, now);
        (self.draw)(&self.menu, &self.state);
        event
    }
}

impl<T: Tree> fmt::Debug for MenuScript<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuScript")
            .field("menu", &self.menu)
            .field("elapsed", &self.elapsed)
            .finish_non_exhaustive()
    }
}
