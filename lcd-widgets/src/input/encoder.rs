use embedded_hal::digital::InputPin;
use lcd_core::UptimeMs;

use super::{Button, Detent, Input, Key, KeyTiming, Quadrature};

/// A knob with a push switch, which alone reaches everything.
///
/// A click is an [`Input::Step`], a push is [`Input::Select`], and a long push is
/// [`Input::Back`]. Pushing a knob tends to turn it, so clicks are dropped while the switch is
/// down and for 120 ms after. If the knob runs the wrong way, exchange `a` and `b`.
///
/// ```
/// # use embedded_hal::digital::InputPin;
/// # use lcd_widgets::{Millis, UptimeMs};
/// use lcd_widgets::input::{Detent, Encoder};
///
/// # fn main_loop<P: InputPin>(a: P, b: P, switch: P, now: UptimeMs) -> Result<(), P::Error> {
/// let mut knob = Encoder::new(a, b, switch, Detent::FourTransitions);
/// let input = knob.poll(now)?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct Encoder<A, B = A, S = A> {
    a: A,
    b: B,
    switch: Button<S>,
    quadrature: Quadrature,
}

impl<A, B, S> Encoder<A, B, S>
where
    A: InputPin,
    B: InputPin<Error = A::Error>,
    S: InputPin<Error = A::Error>,
{
    /// A knob whose contacts and switch close to ground, on pulled-up pins.
    pub const fn new(a: A, b: B, switch: S, detent: Detent) -> Self {
        Self {
            a,
            b,
            switch: Button::new(switch, Key::with_long_press(Input::Select, Input::Back)),
            quadrature: Quadrature::new(detent),
        }
    }

    /// For a switch that drives its pin high.
    #[must_use]
    pub fn with_active_high(mut self) -> Self {
        self.switch = self.switch.with_active_high();
        self
    }

    /// Replaces [`KeyTiming::DEFAULT`] for the switch.
    #[must_use]
    pub fn with_timing(mut self, timing: KeyTiming) -> Self {
        self.switch = self.switch.with_timing(timing);
        self
    }

    /// Reads the pins. Call it about every millisecond; where the loop is slower than that, run a
    /// [`Quadrature`] in an interrupt, and give its clicks to [`Button::poll_with_clicks`].
    ///
    /// # Errors
    /// The pins' own.
    pub fn poll(&mut self, now: UptimeMs) -> Result<Option<Input>, A::Error> {
        let (a, b) = (self.a.is_high()?, self.b.is_high()?);
        let clicks = self.quadrature.update(a, b);
        self.switch.poll_with_clicks(clicks.into(), now)
    }

    /// Gives back the pins A, B and switch.
    pub fn release(self) -> (A, B, S) {
        (self.a, self.b, self.switch.release())
    }
}
