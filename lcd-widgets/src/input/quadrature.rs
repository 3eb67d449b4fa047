/// Where a knob comes to rest, and so how many transitions lie between two clicks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Detent {
    /// Four transitions a click, at rest with both pins high. Most knobs with as many clicks as
    /// pulses are of this kind.
    FourTransitions,
    /// Four transitions a click, at rest with both pins low.
    FourTransitionsRestingLow,
    /// Two transitions a click, at rest whenever the pins are equal.
    TwoTransitions,
}

/// Decodes a knob's two levels into clicks. It needs no clock, so it can run in an interrupt.
///
/// A click counts when the knob arrives at a rest position going the way in which it left the
/// last one. So contact bounce and a half turn that springs back count for nothing, and a missed
/// reading cannot leave the count out of step with the clicks.
///
/// If the knob has a switch, pass the clicks through
/// [`Button::poll_with_clicks`](super::Button::poll_with_clicks), which drops those that a push
/// causes.
///
/// ```
/// use lcd_widgets::input::{Detent, Quadrature};
///
/// let mut knob = Quadrature::new(Detent::TwoTransitions);
/// assert_eq!(knob.update(true, true), 0);
/// assert_eq!(knob.update(false, true), 0);
/// assert_eq!(knob.update(false, false), 1);
/// ```
#[derive(Clone, Debug)]
pub struct Quadrature {
    detent: Detent,
    /// The place in the cycle of four levels, from the last reading.
    place: Option<u8>,
    /// The way the knob left its rest: 0 if that was missed, `None` if it has not yet been at rest.
    left: Option<i8>,
}

impl Quadrature {
    /// A decoder for a knob of this kind.
    pub const fn new(detent: Detent) -> Self {
        Self {
            detent,
            place: None,
            left: None,
        }
    }

    /// Takes the levels of pins A and B, `true` for high. Returns 1 for a click in which A changed
    /// first, -1 for one in which B did, and otherwise 0.
    pub fn update(&mut self, a: bool, b: bool) -> i8 {
        let place: u8 = match (a, b) {
            (true, true) => 0,
            (false, true) => 1,
            (false, false) => 2,
            (true, false) => 3,
        };
        let Some(before) = self.place.replace(place) else {
            return 0;
        };
        let way = match place.wrapping_sub(before) & 3 {
            0 => return 0,
            1 => 1,
            3 => -1,
            // Both pins changed, so a reading was missed, and this one says nothing of the way.
            _ => 0,
        };
        match (self.rests_at(before), self.rests_at(place)) {
            (true, false) => {
                self.left = Some(way);
                0
            }
            (false, true) => self.left.map_or(0, |left| (left + way).signum()),
            _ => 0,
        }
    }

    fn rests_at(&self, place: u8) -> bool {
        match self.detent {
            Detent::FourTransitions => place == 0,
            Detent::FourTransitionsRestingLow => place == 2,
            Detent::TwoTransitions => place & 1 == 0,
        }
    }
}
