//! Whether a round is better begun with a Clear or a display shift.

use super::prices::{Prices, WRITE};
use super::shadow::Shadow;
use crate::controller::{Controller, Direction};
use crate::module::Module;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shortcut {
    /// Writing the cells that differ is cheapest.
    None,
    Clear,
    Shift(Direction),
}

#[inline(never)]
pub(super) fn choose<M: Module>(
    wanted: &[u8],
    shadow: &Shadow<M>,
    prices: Prices,
    may_shift: bool,
) -> Shortcut {
    let alone = prices.seek + WRITE;
    let shift =
        alone * u16::from(M::GEOMETRY.strips) + WRITE * u16::from(M::Controller::COMMAND_WORDS);
    let shift = if may_shift && M::GEOMETRY.ring != 0 {
        shift
    } else {
        u16::MAX
    };
    // Most frames change too little for either to pay. Glyphs' codes are compared as they are,
    // which at worst leads on to the exact count below.
    let cells = wanted.iter().zip(shadow.cells());
    let changed = cells.fold(0u8, |count, (&wanted, &shown)| {
        count + u8::from((wanted != shown) | (wanted < 8))
    });
    if alone * u16::from(changed) <= prices.clear.min(shift) {
        return Shortcut::None;
    }
    let patch = price(wanted, shadow, prices, false);
    let redraw = if patch > prices.clear {
        prices.clear + price(wanted, shadow, prices, true)
    } else {
        patch
    };
    if shift < patch.min(redraw) {
        for direction in [Direction::Left, Direction::Right] {
            if has_moved(direction, wanted, shadow) {
                return Shortcut::Shift(direction);
            }
        }
    }
    if redraw < patch {
        Shortcut::Clear
    } else {
        Shortcut::None
    }
}

/// The price of writing the cells that differ from the shadow's, or from a cleared display's.
#[inline(never)]
fn price<M: Module>(wanted: &[u8], shadow: &Shadow<M>, prices: Prices, cleared: bool) -> u16 {
    // The counter is taken to run on between strips where it does so after the first.
    let (start, length) = (M::GEOMETRY.locate(0).0, M::GEOMETRY.length);
    let second = M::GEOMETRY.locate(M::GEOMETRY.next(length - 1)).0;
    let runs_on = M::GEOMETRY.after(start + length - 1) == second;
    // `reach` is the cheaper of a seek and writing through, from the last cell written.
    let mut reach = if cleared && M::Controller::CLEAR_SEEKS {
        0
    } else {
        prices.seek
    };
    let (mut total, mut cell) = (0, 0);
    for _ in 0..M::GEOMETRY.cells() {
        let code = shadow
            .slots
            .code(*wanted.get(usize::from(cell)).unwrap_or(&b' '));
        if code == if cleared { b' ' } else { shadow.code_at(cell) } {
            reach = prices.seek.min(reach + WRITE);
        } else {
            total += reach + WRITE;
            reach = 0;
        }
        cell = M::GEOMETRY.next(cell);
        if !runs_on && M::GEOMETRY.locate(cell).1 == 0 {
            reach = prices.seek;
        }
    }
    total
}

/// Whether every cell that stays on the glass through a shift lands where the frame wants it.
fn has_moved<M: Module>(direction: Direction, wanted: &[u8], shadow: &Shadow<M>) -> bool {
    let length = M::GEOMETRY.length.max(1).into();
    let left = usize::from(direction == Direction::Left);
    wanted
        .chunks(length)
        .zip(shadow.cells().chunks(length))
        .all(|(wanted, shown)| {
            let mut pairs = wanted.iter().skip(1 - left).zip(shown.iter().skip(left));
            pairs.all(|(&wanted, &shown)| shadow.slots.code(wanted) == shown)
        })
}
