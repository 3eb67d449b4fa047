//! Buttons, knobs and ladders, handled as roughly as people do.

use std::cell::Cell;
use std::convert::Infallible;
use std::rc::Rc;

use embedded_hal::digital::{ErrorType, InputPin};
use lcd_widgets::input::Input::{Back, Down, Next, Previous, Select, Step, Up};
use lcd_widgets::input::{
    Button, ButtonPair, Detent, Encoder, Input, Key, KeyTiming, Ladder, Quadrature,
};
use lcd_widgets::{Millis, UptimeMs};
use proptest::prelude::*;

#[derive(Clone)]
pub struct Pin(Rc<Cell<bool>>);

impl ErrorType for Pin {
    type Error = Infallible;
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.get())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.0.get())
    }
}

const A: usize = 0;
const B: usize = 1;
const SWITCH: usize = 2;

/// An adaptor on pulled-up pins, polled every millisecond on a clock that soon wraps.
pub struct Hand {
    pins: [Pin; 3],
    poll: Box<dyn FnMut(UptimeMs) -> Option<Input>>,
    now: u32,
    seen: Vec<Input>,
}

impl Hand {
    fn on<F>(adaptor: impl FnOnce([Pin; 3]) -> F) -> Self
    where
        F: FnMut(UptimeMs) -> Option<Input> + 'static,
    {
        let pins = [(); 3].map(|()| Pin(Rc::new(Cell::new(true))));
        Self {
            poll: Box::new(adaptor(pins.clone())),
            pins,
            now: u32::MAX - 300,
            seen: Vec::new(),
        }
    }

    fn button(key: Key) -> Self {
        Self::on(|[pin, ..]| {
            let mut button = Button::new(pin, key);
            move |now| button.poll(now).unwrap()
        })
    }

    pub fn pair() -> Self {
        Self::on(|[a, b, _]| {
            let mut pair = ButtonPair::new(a, b);
            move |now| pair.poll(now).unwrap()
        })
    }

    pub fn knob(detent: Detent) -> Self {
        Self::on(|[a, b, switch]| {
            let mut knob = Encoder::new(a, b, switch, detent);
            move |now| knob.poll(now).unwrap()
        })
    }

    pub fn wait(&mut self, ms: u32) -> &mut Self {
        for _ in 0..ms {
            self.seen.extend((self.poll)(UptimeMs(self.now)));
            self.now = self.now.wrapping_add(1);
        }
        self
    }

    /// Changes a pin, which bounces twice before it settles.
    pub fn flip(&mut self, pin: usize) -> &mut Self {
        for _ in 0..5 {
            self.pins[pin].0.set(!self.pins[pin].0.get());
            self.wait(1);
        }
        self
    }

    pub fn push(&mut self, pin: usize, ms: u32) -> &mut Self {
        self.wait(200).flip(pin).wait(ms).flip(pin).wait(50)
    }

    pub fn flips(&mut self, pins: &[usize]) -> &mut Self {
        pins.iter().fold(self, |hand, &pin| hand.flip(pin))
    }

    pub fn take(&mut self) -> Vec<Input> {
        self.wait(200);
        std::mem::take(&mut self.seen)
    }
}

#[test]
fn three_detents_forward_and_one_back_with_bounce() {
    let kinds: [(_, &[usize], &[usize]); 2] = [
        (Detent::FourTransitions, &[A, B, A, B], &[B, A, B, A]),
        (Detent::TwoTransitions, &[A, B], &[B, A]),
    ];
    for (detent, forward, back) in kinds {
        let mut hand = Hand::knob(detent);
        hand.wait(5).flips(forward).flips(forward).flips(forward);
        assert_eq!(
            hand.flips(back).take(),
            [Step(1), Step(1), Step(1), Step(-1)]
        );
    }
}

#[test]
fn a_turn_that_springs_back_is_no_step() {
    let mut hand = Hand::knob(Detent::FourTransitions);
    assert_eq!(hand.wait(5).flips(&[A, B, A, A, B, A]).take(), []);
    assert_eq!(hand.flips(&[B, A, B, A]).take(), [Step(-1)]);
}

#[test]
fn a_knob_that_starts_between_detents_finds_them() {
    let mut hand = Hand::knob(Detent::FourTransitions);
    hand.pins[A].0.set(false);
    assert_eq!(hand.wait(5).flip(A).take(), []);
    assert_eq!(hand.flips(&[A, B, A, B]).take(), [Step(1)]);
}

#[test]
fn a_missed_reading_loses_no_detent() {
    let cycle = [(false, true), (false, false), (true, false), (true, true)];
    for missed in 0..3 {
        let mut knob = Quadrature::new(Detent::FourTransitions);
        knob.update(true, true);
        let seen = (0..4).filter(|&place| place != missed);
        let clicks: Vec<i8> = seen.map(|i| knob.update(cycle[i].0, cycle[i].1)).collect();
        assert_eq!(clicks, [0, 0, 1]);
    }
}

#[test]
fn a_knob_may_rest_low() {
    let mut knob = Quadrature::new(Detent::FourTransitionsRestingLow);
    let levels = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)];
    assert_eq!(
        levels.map(|(a, b)| knob.update(a == 1, b == 1)),
        [0, 0, 0, 0, 1]
    );
}

#[test]
fn a_knob_that_slips_while_it_is_pushed_only_selects() {
    let mut hand = Hand::knob(Detent::TwoTransitions);
    hand.wait(5).flip(SWITCH).flips(&[A, B]).wait(100);
    hand.flip(SWITCH).wait(40).flips(&[A, B]);
    assert_eq!(hand.take(), [Select]);
    assert_eq!(hand.flips(&[A, B]).take(), [Step(1)]);
}

#[test]
fn a_knob_counted_in_an_interrupt_that_slips_while_it_is_pushed_only_selects() {
    for key in [Key::once(Select), Key::with_long_press(Select, Back)] {
        let mut hand = Hand::on(|[a, b, switch]| {
            let mut knob = Quadrature::new(Detent::TwoTransitions);
            let (mut button, mut clicks) = (Button::new(switch, key), 0);
            move |now| {
                clicks += i16::from(knob.update(a.0.get(), b.0.get()));
                let is_read = now.0.is_multiple_of(16);
                is_read.then(|| {
                    button
                        .poll_with_clicks(std::mem::take(&mut clicks), now)
                        .unwrap()
                })?
            }
        });
        hand.wait(50).flip(SWITCH).flips(&[A, B]).wait(100);
        hand.flip(SWITCH).wait(40).flips(&[A, B]);
        assert_eq!(hand.take(), [Select]);
        assert_eq!(hand.flips(&[A, B]).take(), [Step(1)]);
    }
}

#[test]
fn a_long_push_is_back_and_not_also_select() {
    let mut hand = Hand::knob(Detent::FourTransitions);
    assert_eq!(hand.push(SWITCH, 3000).take(), [Back]);
    assert_eq!(hand.push(SWITCH, 400).take(), [Select]);
}

#[test]
fn a_bouncing_button_is_one_press_and_a_spike_is_none() {
    let mut hand = Hand::button(Key::once(Select));
    assert_eq!(hand.push(A, 2000).take(), [Select]);
    assert_eq!(hand.push(A, 5).take(), []);
}

#[test]
fn a_held_button_repeats() {
    // Once on the press, then at 600, 700, 800 and 900 ms.
    assert_eq!(
        Hand::button(Key::repeating(Up)).push(A, 980).take(),
        [Up; 5]
    );
}

#[test]
fn a_button_held_at_start_up_does_nothing() {
    let mut hand = Hand::button(Key::with_long_press(Select, Back));
    hand.pins[A].0.set(false);
    assert_eq!(hand.wait(2000).flip(A).take(), []);
    assert_eq!(hand.push(A, 80).take(), [Select]);
}

#[test]
fn polarity_and_timing_can_be_set() {
    let mut timing = KeyTiming::DEFAULT;
    timing.hold = Millis(100);
    let mut hand = Hand::on(|[pin, ..]| {
        pin.0.set(false);
        let key = Key::with_long_press(Select, Back);
        let mut button = Button::new(pin, key).with_active_high().with_timing(timing);
        move |now| button.poll(now).unwrap()
    });
    assert_eq!(hand.push(A, 60).push(A, 200).take(), [Select, Back]);
}

#[test]
fn two_buttons_give_all_four_intents_though_the_fingers_are_not_together() {
    let mut hand = Hand::pair();
    assert_eq!(hand.push(A, 80).push(B, 80).take(), [Previous, Next]);
    assert_eq!(hand.push(B, 780).take(), [Next, Next]);
    for (held, meant) in [(100, Select), (1500, Back)] {
        hand.flip(A).wait(150).flip(B).wait(held);
        assert_eq!(hand.flip(A).wait(150).flip(B).take(), [meant]);
    }
    assert_eq!(hand.push(A, 80).take(), [Previous]);
}

#[test]
fn the_keypad_shield_reads_both_resistor_sets_and_ignores_passing_levels() {
    for levels in [[0, 99, 255, 409, 639], [0, 144, 329, 504, 741]] {
        let mut ladder = Ladder::keypad_shield();
        let (mut now, mut seen) = (0, Vec::new());
        for level in levels {
            let slope = [700, 450, 300, 120]
                .into_iter()
                .filter(|&passing| passing > level);
            let slope: Vec<u16> = slope.collect();
            let held = (0..100).map(|noise| level + noise % 9);
            let readings = [1023; 50].into_iter().chain(slope.clone()).chain(held);
            for reading in readings.chain(slope.into_iter().rev()) {
                now += 1;
                seen.extend(ladder.update(reading, UptimeMs(now)));
            }
        }
        assert_eq!(seen, [Select, Up, Down, Back, Select]);
    }
}

proptest! {
    #![proptest_config(crate::seeded(256))]

    #[test]
    fn however_a_knob_wanders_the_clicks_add_up_to_where_it_rests(
        moves in prop::collection::vec(any::<bool>(), 0..200),
    ) {
        for (detent, transitions) in [(Detent::FourTransitions, 4), (Detent::TwoTransitions, 2)] {
            let mut knob = Quadrature::new(detent);
            knob.update(true, true);
            let (mut place, mut clicks) = (0i32, 0);
            for &forward in &moves {
                place += if forward { 1 } else { -1 };
                let phase = place.rem_euclid(4);
                clicks += i32::from(knob.update(matches!(phase, 0 | 3), matches!(phase, 0 | 1)));
                if place % transitions == 0 {
                    prop_assert_eq!(clicks, place / transitions);
                }
            }
        }
    }
}
