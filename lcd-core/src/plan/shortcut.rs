//! Whether a round is better begun with a Clear or a display shift.

use super::compare::most_blanked;
use super::prices::{Prices, WRITE};
use super::shadow::Shadow;
use crate::controller::{Controller, Direction};
use crate::frame::Frame;
use crate::module::Module;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shortcut {
    /// Writing the cells that differ is cheapest.
    None,
    Clear,
    Shift(Direction),
}

#[cfg_attr(target_os = "none", inline(never))]
pub(super) fn choose<M: Module>(
    frame: &Frame<M::Size>,
    shadow: &Shadow<M>,
    prices: Prices,
    may_shift: bool,
) -> Shortcut {
    // Taken here and not passed in, so that the compiler knows them to be aligned.
    let wanted = frame.codes();
    let alone = prices.seek + WRITE;
    let moved = |&direction: &Direction| has_moved(direction, wanted, shadow);
    let directions = [Direction::Left, Direction::Right];
    let shift = if may_shift && M::GEOMETRY.ring != 0 {
        directions.into_iter().find(moved)
    } else {
        None
    };
    // All that a Clear can save is the blanking of cells, and most frames blank too few.
    let blanked = most_blanked(wanted, shadow.cells());
    if shift.is_none() && alone * u16::from(blanked) <= prices.clear {
        return Shortcut::None;
    }
    let patch = price(wanted, shadow, prices, false);
    let redraw = prices.clear + price(wanted, shadow, prices, true);
    let shifting =
        alone * u16::from(M::GEOMETRY.strips) + WRITE * u16::from(M::Controller::COMMAND_WORDS);
    match shift {
        Some(direction) if shifting < patch.min(redraw) => Shortcut::Shift(direction),
        _ if redraw < patch => Shortcut::Clear,
        _ => Shortcut::None,
    }
}

/// The price of writing the cells that differ from the shadow's, or from a cleared display's.
#[cfg_attr(target_os = "none", inline(never))]
fn price<M: Module>(wanted: &[u8], shadow: &Shadow<M>, prices: Prices, cleared: bool) -> u16 {
    // The counter is taken to run on between strips where it does so after the first.
    let (start, length) = (M::GEOMETRY.locate(0).0, M::GEOMETRY.length);
    let second = M::GEOMETRY.locate(M::GEOMETRY.next(length - 1)).0;
    let runs_on = M::GEOMETRY.after(start.wrapping_add(length - 1)) == second;
    // `reach` is the cheaper of a seek and writing through, from the last cell written.
    let mut reach = if cleared && M::Controller::CLEAR_SEEKS {
        0
    } else {
        prices.seek
    };
    let (mut total, mut cell) = (0, 0);
    for _ in 0..M::GEOMETRY.cells() {
        let code = wanted_code(wanted, cell, shadow);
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
#[cfg_attr(target_os = "none", inline(never))]
fn has_moved<M: Module>(direction: Direction, wanted: &[u8], shadow: &Shadow<M>) -> bool {
    let (length, left) = (M::GEOMETRY.length, u8::from(direction == Direction::Left));
    let mut column = 0;
    // Each pair of neighbours, by its left cell.
    (0..M::GEOMETRY.cells() - 1).all(|cell| {
        column = if column == length { 1 } else { column + 1 };
        column == length
            || wanted_code(wanted, cell + 1 - left, shadow) == shadow.code_at(cell + left)
    })
}

fn wanted_code<M: Module>(wanted: &[u8], cell: u8, shadow: &Shadow<M>) -> u8 {
    shadow
        .slots
        .code(*wanted.get(usize::from(cell)).unwrap_or(&b' '))
}
