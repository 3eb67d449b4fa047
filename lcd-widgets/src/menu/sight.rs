//! What the user takes to be under the focus, so that a press never reaches something else.
//!
//! A draw records it. So does an input, since several may come with no draw between them. Only
//! what the firmware or the clock does can then leave the record behind.

use core::sync::atomic::Ordering::Relaxed;

use lcd_core::text::{Cell, Charset, Rom};

use super::position::{Mode, Position};
use super::store::{Blank, Store};
use super::tree::{Items, Keys, Tree};

// The first word is an item's number, which leaves two bits free, or one of these two.
const NOT_DRAWN: u16 = u16::MAX;
const COVERED: u16 = u16::MAX - 1;
/// The item has been selected, or with a level's number, the level is empty.
const INSIDE: u16 = 1 << 15;
/// The toggle is on, or with a level's number, the focus is in that level.
const ON: u16 = 1 << 14;

/// Atomic only because a draw has no more than `&Menu`, which must stay `Sync`.
pub(super) struct Sight<T: Tree>(<T::__Items as Items<T>>::Sight);

impl<T: Tree> Sight<T> {
    pub const NONE: Self = Self(Blank::BLANK);

    /// Whether there is a record. A menu that is never drawn has none.
    pub fn is_known(&self) -> bool {
        self.word(0) != NOT_DRAWN
    }

    pub fn forget(&self) {
        self.write(&[NOT_DRAWN]);
    }

    /// Records that a message hides the focus.
    pub fn cover(&self) {
        self.write(&[COVERED]);
    }

    pub fn record(&self, position: &Position<T>, state: &T::State) {
        if self.0.one().is_some() {
            let [which, length, letters, text] = details(position, state);
            self.write(&[subject(position, state), which, length, letters, text]);
        }
    }

    /// Whether the record is of what is under the focus now.
    pub fn matches(&self, position: &Position<T>, state: &T::State) -> bool {
        let holds = |index, word| index >= self.0.as_ref().len() || self.word(index) == word;
        let [which, length, letters, text] = details(position, state);
        // Figures in an entry may be live, so they count only if entries have come or gone.
        holds(0, subject(position, state))
            && holds(1, which)
            && holds(3, letters)
            && (holds(2, length) || holds(4, text))
    }

    fn word(&self, index: usize) -> u16 {
        (self.0.as_ref().get(index)).map_or(NOT_DRAWN, |word| word.load(Relaxed))
    }

    #[inline(always)]
    fn write(&self, words: &[u16]) {
        for (place, &word) in self.0.as_ref().iter().zip(words) {
            place.store(word, Relaxed);
        }
    }
}

#[inline(never)]
fn subject<T: Tree>(position: &Position<T>, state: &T::State) -> u16 {
    let at = position.focus.at;
    match position.mode {
        Mode::Resting if T::__Items::HAS_HOME => return 0,
        Mode::Resting | Mode::Browsing => {}
        _ => return at | INSIDE,
    }
    if T::__Items::SHIFTS {
        let level = position.level(state);
        if !level.shows(at) {
            return level.parent | ON | INSIDE;
        } else if level.is_list() {
            return level.parent | ON;
        }
    }
    if T::__Items::is_on(at, state) {
        at | ON
    } else {
        at
    }
}

/// Which element an item stands for. For an entry of a list, also the list's length, and digests
/// of the entry's letters and of all its text.
#[inline(always)]
fn details<T: Tree>(position: &Position<T>, state: &T::State) -> [u16; 4] {
    let mut keys = Keys::<T>::BLANK;
    if !T::__Items::HAS_LIST && keys.one().is_none() {
        return [0; 4];
    }
    let (at, level) = (position.focus.at, position.level(state));
    let browses = position.mode == Mode::Browsing
        || (position.mode == Mode::Resting && !T::__Items::HAS_HOME);
    if !browses || !level.shows(at) {
        return [0; 4];
    }
    if !level.is_list() {
        T::__Items::locate(at, state, keys.as_mut());
        let which = (keys.as_ref().iter()).fold(0, |sum, &key| mix(sum, key as u16));
        return [which, 0, 0, 0];
    }
    let (mut letters, mut all) = (0, 0);
    T::__Items::entry(level.parent, at, state, &mut |text| {
        Charset::new(Rom::Ascii).read(text, |cell| {
            if let Cell::Char(c) = cell {
                all = mix(all, c as u16);
                if c >= 'A' {
                    letters = mix(letters, c as u16);
                }
            }
        });
    });
    [at, level.end(), letters, all]
}

fn mix(digest: u16, word: u16) -> u16 {
    digest.wrapping_mul(251).wrapping_add(word)
}
