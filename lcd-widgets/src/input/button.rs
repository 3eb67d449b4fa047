use embedded_hal::digital::InputPin;
use lcd_core::{Millis, UptimeMs};

use super::{Debouncer, Input, Key, KeyTiming};

/// How long after its release the fingers may still drag a knob round.
const LETTING_GO: Millis = Millis(120);

/// One debounced button, between a pulled-up pin and ground.
///
/// ```
/// # use embedded_hal::digital::InputPin;
/// # use lcd_widgets::UptimeMs;
/// use lcd_widgets::input::{Button, Input, Key};
///
/// # fn main_loop<P: InputPin>(pin: P, now: UptimeMs) -> Result<(), P::Error> {
/// let mut ok = Button::new(pin, Key::with_long_press(Input::Select, Input::Back));
/// let input: Option<Input> = ok.poll(now)?;
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct Button<P> {
    pin: P,
    key: Key,
    active_high: bool,
    /// It is down, or is still being let go of.
    gripped: bool,
    debouncer: Debouncer,
}

impl<P: InputPin> Button<P> {
    /// A button that acts as `key`.
    pub const fn new(pin: P, key: Key) -> Self {
        Self {
            pin,
            key,
            active_high: false,
            gripped: false,
            debouncer: Debouncer::new(),
        }
    }

    /// For a button that drives its pin high.
    #[must_use]
    pub const fn with_active_high(mut self) -> Self {
        self.active_high = true;
        self
    }

    /// Replaces [`KeyTiming::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: KeyTiming) -> Self {
        self.debouncer = Debouncer::new().with_timing(timing);
        self
    }

    /// Reads the pin. Call it at least every 20 ms.
    ///
    /// # Errors
    /// The pin's own.
    pub fn poll(&mut self, now: UptimeMs) -> Result<Option<Input>, P::Error> {
        let down = self.pin.is_high()? == self.active_high;
        let input = self.debouncer.update(down.then_some(self.key), now);
        self.gripped = down || (self.gripped && !self.debouncer.has_lasted(LETTING_GO));
        Ok(input)
    }

    /// Reads the switch of a knob, given the clicks that a [`Quadrature`](super::Quadrature) has
    /// counted since the last call. They come back as an [`Input::Step`]. Pushing a knob tends to
    /// turn it, so they are dropped while the switch is down and for 120 ms after.
    ///
    /// # Errors
    /// The pin's own.
    pub fn poll_with_clicks(
        &mut self,
        clicks: i16,
        now: UptimeMs,
    ) -> Result<Option<Input>, P::Error> {
        let press = self.poll(now)?;
        Ok(press.or((clicks != 0 && !self.gripped).then_some(Input::Step(clicks))))
    }

    /// Gives the pin back.
    pub fn release(self) -> P {
        self.pin
    }
}

/// Two buttons that reach everything, each between a pulled-up pin and ground.
///
/// One is [`Input::Previous`] and the other [`Input::Next`], and they repeat when held. Both
/// together are [`Input::Select`], and both held are [`Input::Back`]. The two need not go down or
/// come up at the same moment.
#[derive(Debug)]
pub struct ButtonPair<A, B> {
    previous: A,
    next: B,
    active_high: bool,
    chord: bool,
    debouncer: Debouncer,
}

impl<A: InputPin, B: InputPin<Error = A::Error>> ButtonPair<A, B> {
    /// A pair on these pins.
    pub const fn new(previous: A, next: B) -> Self {
        Self {
            previous,
            next,
            active_high: false,
            chord: false,
            debouncer: Debouncer::new(),
        }
    }

    /// For buttons that drive their pins high.
    #[must_use]
    pub const fn with_active_high(mut self) -> Self {
        self.active_high = true;
        self
    }

    /// Replaces [`KeyTiming::DEFAULT`].
    #[must_use]
    pub const fn with_timing(mut self, timing: KeyTiming) -> Self {
        self.debouncer = Debouncer::new().with_timing(timing);
        self
    }

    /// Reads the pins. Call it at least every 20 ms.
    ///
    /// # Errors
    /// The pins' own.
    pub fn poll(&mut self, now: UptimeMs) -> Result<Option<Input>, A::Error> {
        let previous = self.previous.is_high()? == self.active_high;
        let next = self.next.is_high()? == self.active_high;
        // A chord lasts until both have been up long enough to be believed.
        self.chord = (previous && next) || (self.chord && !self.debouncer.is_at_rest());
        let key = match (previous, next) {
            (false, false) => None,
            _ if self.chord => Some(Key::with_long_press(Input::Select, Input::Back)),
            (true, _) => Some(Key::repeating(Input::Previous).on_release()),
            (false, true) => Some(Key::repeating(Input::Next).on_release()),
        };
        Ok(self.debouncer.update(key, now))
    }

    /// Gives the pins back.
    pub fn release(self) -> (A, B) {
        (self.previous, self.next)
    }
}
