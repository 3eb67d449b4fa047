//! Where in the tree the user is, and how that follows items as they come and go.

use core::ops::Range;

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

    /// The submenus that lead here, outermost first.
    pub fn ancestors(&self) -> &[Focus] {
        self.above.get(..self.depth.into()).unwrap_or_default()
    }

    pub fn parent(&self) -> Id {
        self.ancestors().last().map_or(0, |focus| focus.at)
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
        let Some(&focus) = self.ancestors().last() else {
            return false;
        };
        self.focus = focus;
        self.depth -= 1;
        self.mode = Mode::Browsing;
        true
    }

    /// Leaves whatever has been hidden or disabled, and puts the focus on something that shows.
    #[inline(never)]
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
        let nearest = Some(at).filter(|&at| level.shows(at));
        let nearest = nearest.or_else(|| level.beside(at, true));
        self.focus.at = nearest.or_else(|| level.beside(at, false)).unwrap_or(at);
        level
    }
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
        T::__Items::HAS_LIST && T::__Items::kind(self.parent) == Kind::List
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
                at.checked_add(1)?
            } else {
                at.checked_sub(1)?
            };
            if !self.contents.contains(&at) {
                return None;
            }
            if self.shows(at) {
                return Some(at);
            }
        }
    }

    /// Goes up to `steps` items one way, and says how many it went.
    #[inline(never)]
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
    #[inline(never)]
    pub fn window(&self, focus: Focus) -> (u16, u8) {
        let last_row = Self::ROWS.saturating_sub(1);
        let below = self.walk(&mut { focus.at }, true, last_row);
        let mut first = focus.at;
        let row = focus.row.max(last_row - below).min(last_row);
        let row = self.walk(&mut first, false, row);
        (first, row)
    }

    /// Moves the focus, scrolling only once it is at an edge of the display.
    #[inline(never)]
    pub fn advance(&self, focus: &mut Focus, steps: i16, wraps: bool) {
        let below = steps > 0;
        focus.row = self.window(*focus).1;
        for _ in 0..steps.unsigned_abs() {
            if let Some(next) = self.beside(focus.at, below) {
                focus.at = next;
                focus.row = focus.row.saturating_add_signed(if below { 1 } else { -1 });
            } else {
                while wraps && self.walk(&mut focus.at, !below, u8::MAX) != 0 {}
                break;
            }
        }
    }
}
