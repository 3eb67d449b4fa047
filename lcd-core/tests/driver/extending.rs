//! A controller, a bus and a module defined outside the crate, through the public traits alone.

use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use lcd_core::bus::{BlockingBus, Bus, Kind, Transfer, Wire};
use lcd_core::controller::{Controller, Op, Waits, Words};
use lcd_core::frame::Size;
use lcd_core::module::{Accepts, Geometry, Module};
use lcd_core::text::Rom;
use lcd_core::{Lcd, Micros};

use crate::rig::{Rig, SECOND, micros};

/// A made-up vacuum-fluorescent chip: instruction 0xC0 clears, and any other is an address.
struct Tube;

impl Controller for Tube {
    const SAFE: Waits = Waits::new(100, 100, 5000);
    const TYPICAL: Waits = Self::SAFE;

    fn encode(&self, op: Op, words: &mut Words) {
        match op {
            Op::Clear => words.long_instruction(0xC0),
            Op::Seek(address) => words.instruction(address),
            Op::Write(code) => words.data(code),
            _ => {}
        }
    }
}

enum TubePort {}

struct Tube6x2;

impl Module for Tube6x2 {
    type Size = Size<6, 2>;
    type Controller = Tube;
    const CONTROLLER: Tube = Tube;
    const GEOMETRY: Geometry = Geometry::lines(6, &[0x00, 0x08]);
    const ROM: Rom = Rom::Ascii;
    const GLYPH_SLOTS: u8 = 0;
}

impl Accepts<TubePort> for Tube6x2 {}

/// A latch that takes 10 us a byte, with the chip's memory behind it.
struct Latch {
    memory: [u8; 16],
    counter: usize,
}

impl Latch {
    const SPOILED: Self = Self {
        memory: [b'#'; 16],
        counter: 0,
    };
}

impl Bus for Latch {
    type Error = Infallible;
    type Interface = TubePort;

    fn wire(&self) -> Wire {
        Wire::new(10)
    }
}

impl BlockingBus for Latch {
    fn send(&mut self, transfer: &Transfer, delay: &mut impl DelayNs) -> Result<(), Infallible> {
        delay.delay_us(10);
        match (transfer.first().kind, transfer.bytes()[0]) {
            (Kind::Data, code) => {
                self.memory[self.counter] = code;
                self.counter += 1;
            }
            (_, 0xC0) => self.memory.fill(b' '),
            (_, address) => self.counter = address.into(),
        }
        Ok(())
    }
}

#[test]
fn a_controller_and_a_bus_of_ones_own_get_diffing_and_budgets() {
    let board = Rig::named("hd44780-16x2", "gpio4").board;
    let mut lcd = Lcd::new(Tube6x2, Latch::SPOILED, board.clock());
    lcd.canvas().text(0, 0, &"Tube");
    lcd.canvas().text(1, 1, &"12:00");
    let run = board.run(SECOND, || lcd.poll(Micros(150)));
    assert!(run.shown && run.longest_call <= micros(Micros(150)));

    let start = board.now();
    lcd.canvas().set(5, 1, '1');
    lcd.flush().unwrap();
    assert_eq!(
        board.now() - start,
        micros(Micros(120)),
        "a seek, its wait and a character"
    );
    assert_eq!(&lcd.release().0.memory, b"Tube     12:01  ");
}

/// Its cells do not make up whole words.
struct Tube7x1;

impl Module for Tube7x1 {
    type Size = Size<7, 1>;
    type Controller = Tube;
    const CONTROLLER: Tube = Tube;
    const GEOMETRY: Geometry = Geometry::lines(7, &[0x00]);
    const ROM: Rom = Rom::Ascii;
    const GLYPH_SLOTS: u8 = 0;
}

impl Accepts<TubePort> for Tube7x1 {}

#[test]
fn a_change_is_found_in_each_cell_of_an_odd_size() {
    for column in 0..7 {
        let board = Rig::named("hd44780-16x2", "gpio4").board;
        let mut lcd = Lcd::new(Tube7x1, Latch::SPOILED, board.clock());
        lcd.flush().unwrap();
        lcd.canvas().set(column, 0, 'x');
        lcd.flush().unwrap();
        let mut expected = [b' '; 16];
        expected[usize::from(column)] = b'x';
        assert_eq!(lcd.release().0.memory, expected);
    }
}
