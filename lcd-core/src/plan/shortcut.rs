//! Whether a round is better begun with a Clear or a display shift.

use super::place::Place;
use super::prices::Prices;
use super::shadow::Shadow;
use crate::controller::{Controller, Direction};
use crate::module::Module;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shortcut {
    /// No cell differs.
    Unchanged,
    /// Writing the cells that differ is cheapest.
    None,
    Clear,
    Shift(Direction),
}

pub(super) fn choose<M: Module>(
    wanted: &[u8],
    shadow: &Shadow<M>,
    prices: &Prices,
    may_shift: bool,
) -> Shortcut {
    let cells = wanted.iter().zip(shadow.cells());
    let changed = cells.fold(0u8, |count, (&wanted, &shown)| {
        count + u8::from(shadow.slots.code(wanted) != shown)
    });
    if changed == 0 {
        return Shortcut::Unchanged;
    }
    let alone = prices.seek + prices.write;
    let may_shift = may_shift && M::GEOMETRY.ring != 0;
    let shift = alone * u32::from(M::GEOMETRY.strips)
        + prices.write * u32::from(M::Controller::COMMAND_WORDS);
    let shift = if may_shift { shift } else { u32::MAX };
    // Most frames change too little for either to pay.
    if alone.wrapping_mul(changed.into()) <= prices.clear.min(shift) {
        return Shortcut::None;
    }
    let [patch, redraw] = sweep_prices(wanted, shadow, prices);
    let redraw = redraw.saturating_add(prices.clear);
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

/// The price of writing the cells that differ, and that of writing those that are not blank.
fn sweep_prices<M: Module>(wanted: &[u8], shadow: &Shadow<M>, prices: &Prices) -> [u32; 2] {
    let mut totals = [0u32; 2];
    // The cheaper of a seek and writing through, from the last cell written.
    let mut reaches = [
        prices.seek,
        if M::Controller::CLEAR_SEEKS {
            0
        } else {
            prices.seek
        },
    ];
    let mut place = Place::ORIGIN;
    for _ in 0..M::GEOMETRY.cells() {
        let code = shadow
            .slots
            .code(*wanted.get(place.index::<M>()).unwrap_or(&b' '));
        let next = place.plus::<M>(1);
        let runs_on = M::GEOMETRY.after(shadow.address(place)) == shadow.address(next);
        for ((total, reach), held) in totals
            .iter_mut()
            .zip(&mut reaches)
            .zip([shadow.code_at(place), b' '])
        {
            if code == held {
                *reach = prices.seek.min(*reach + prices.write);
            } else {
                *total = total.saturating_add(*reach + prices.write);
                *reach = 0;
            }
            if !runs_on {
                *reach = prices.seek;
            }
        }
        place = next;
    }
    totals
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
