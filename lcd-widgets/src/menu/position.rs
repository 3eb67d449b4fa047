//! Where in the tree the user is, and how that follows items as they come and go.

use core::ops::Range;

use super::editor::Turn;
use super::tree::{Id, Items, Kind, Status, Tree};

/// How many levels a menu may have, the top one included. `menu!` checks it.
const MAX_LEVELS: usize = 8;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Focus {
    /// An item, or in a list an index.
    pub at: u16,
    /// The row that it would like to be on.
    pub row: u8,
}

/// What the focused item is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    /// On the home screen. A menu with none is at its top, untouched.
    Resting,
    Browsing,
    Editing,
    Confirming,
    Unlocking,
    Page,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Position {
    pub mode: Mode,
    pub focus: Focus,
    /// The focus of each level above this one.
    above: [Focus; MAX_LEVELS - 1],
    depth: u8,
}

impl Position {
    pub const TOP: Self = Self {
        mode: Mode::Resting,
        focus: Focus { at: 0, row: 0 },
        above: [Focus { at: 0, row: 0 }; MAX_LEVELS - 1],
        depth: 0,
    };

    /// Goes to the first item of the top level.
    pub fn reset(&mut self, mode: Mode) {
        (self.mode, self.focus, self.depth) = (mode, Focus::default(), 0);
    }

    /// The submenus that lead here, outermost first.
    pub fn ancestors(&self) -> &[Focus] {
        self.above.get(..self.depth.into()).unwrap_or_default()
    }

    pub fn parent(&self) -> Id {
        self.nearest_ancestor().map_or(0, |focus| focus.at)
    }

    fn nearest_ancestor(&self) -> Option<&Focus> {
        self.above.get(usize::from(self.depth.wrapping_sub(1)))
    }

    pub fn descend(&mut self) {
        if let Some(slot) = self.above.get_mut(usize::from(self.depth)) {
            *slot = core::mem::take(&mut self.focus);
            self.depth += 1;
        }
        self.mode = Mode::Browsing;
    }

    /// Returns `false` at the top.
    pub fn ascend(&mut self) -> bool {
        let Some(&focus) = self.nearest_ancestor() else {
            return false;
        };
        self.focus = focus;
        self.depth -= 1;
        self.mode = Mode::Browsing;
        true
    }

    /// Leaves whatever has been hidden or disabled, and puts the focus on something that shows.
    pub fn settle<'a, T: Tree>(&mut self, state: &'a T::State) -> Level<'a, T> {
        let closed = |focus: &Focus| {
            T::__Items::HAS_CONDITIONS && T::__Items::status(focus.at, state) != Status::Enabled
        };
        while self.ancestors().iter().any(closed) {
            self.ascend();
        }
        if self.mode != Mode::Resting && closed(&self.focus) {
            self.mode = Mode::Browsing;
        }
        let parent = self.parent();
        let level = Level {
            parent,
            contents: T::__Items::contents(parent, state),
            state,
        };
        let at = self.focus.at.max(level.contents.start);
        self.focus.at = at;
        if (T::__Items::HAS_CONDITIONS || T::__Items::HAS_LIST) && !level.shows(at) {
            let nearest = level.beside(at, true).or_else(|| level.beside(at, false));
            self.focus.at = nearest.unwrap_or(at);
        }
        level
    }
}

pub(super) fn is_list<T: Tree>(item: Id) -> bool {
    T::__Items::HAS_LIST && T::__Items::kind(item) == Kind::List
}

/// The items of a submenu or the entries of a list, as they are now.
pub(super) struct Level<'a, T: Tree> {
    pub parent: Id,
    contents: Range<u16>,
    pub state: &'a T::State,
}

impl<T: Tree> Level<'_, T> {
    /// The rows that items have.
    pub const ROWS: u8 =
        <T::Size as lcd_core::frame::Grid>::ROWS as u8 - T::__Items::HAS_TITLE as u8;

    pub fn is_list(&self) -> bool {
        is_list::<T>(self.parent)
    }

    /// An entry of a list is an action.
    pub fn kind(&self, at: u16) -> Kind {
        if self.is_list() {
            Kind::Action
        } else {
            T::__Items::kind(at)
        }
    }

    #[inline(never)]
    pub fn status(&self, at: u16) -> Status {
        if !self.contents.contains(&at) {
            Status::Hidden
        } else if self.is_list() {
            Status::Enabled
        } else {
            T::__Items::status(at, self.state)
        }
    }

    pub fn shows(&self, at: u16) -> bool {
        self.status(at) != Status::Hidden
    }

    /// The nearest item that shows, below `at` or above it.
    #[inline(never)]
    pub fn beside(&self, at: u16, below: bool) -> Option<u16> {
        let mut at = at.min(self.contents.end);
        loop {
            at = if below {
                at.saturating_add(1)
            } else {
                at.wrapping_sub(1)
            };
            if !self.contents.contains(&at) {
                return None;
            }
            if !T::__Items::HAS_CONDITIONS || self.shows(at) {
                return Some(at);
            }
        }
    }

    /// Goes up to `steps` items one way, and says how many it went.
    fn walk(&self, at: &mut u16, below: bool, steps: u8) -> u8 {
        let mut gone = 0;
        while gone < steps {
            let Some(next) = self.beside(*at, below) else {
                break;
            };
            *at = next;
            gone += 1;
        }
        gone
    }

    /// The first item on the display, and the row that the focus is really on: no row is left
    /// empty while an item is out of sight.
    pub fn window(&self, focus: Focus) -> (u16, u8) {
        let last_row = Self::ROWS.saturating_sub(1);
        let below = self.walk(&mut { focus.at }, true, last_row);
        let mut first = focus.at;
        let row = focus.row.max(last_row - below).min(last_row);
        let row = self.walk(&mut first, false, row);
        (first, row)
    }

    /// Moves the focus, scrolling only once it is at an edge of the display.
    pub fn advance(&self, focus: &mut Focus, below: bool, turn: &Turn) {
        focus.row = self.window(*focus).1;
        for _ in 0..turn.count() {
            if self.walk(&mut focus.at, below, 1) == 0 {
                while turn.wraps && self.walk(&mut focus.at, !below, u8::MAX) != 0 {}
                break;
            }
            match below {
                true if focus.row < Self::ROWS => focus.row += 1,
                false if focus.row > 0 => focus.row -= 1,
                _ => {}
            }
        }
    }
}
