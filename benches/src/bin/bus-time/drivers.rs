//! Each driver on a simulated 20x4 module. The peers keep no picture, so they send every row.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use hd44780_driver::{HD44780, bus::DataBus};
use i2c_character_display::{CharacterDisplayPCF8574T, LcdDisplayType};
use lcd_benches::frames::Picture;
use lcd_sim::{Board, Line};
use lcd_widgets::bus::{BlockingBus, DataPins, interface::Parallel};
use lcd_widgets::prelude::*;

use crate::old_hal::Old;

const ADDRESS: u8 = 0x27;
const WORKS: &str = "the simulated bus does not fail";

/// Puts a picture on the module, and times each call into the library.
type Show = Box<dyn FnMut(&Picture, &mut Stopwatch)>;

pub struct Driver {
    pub name: &'static str,
    pub start: fn(&Board) -> Show,
    /// Whether it claims to keep the datasheet's timing on an infinitely fast processor.
    pub keeps_timing: bool,
}

const fn ours(name: &'static str, start: fn(&Board) -> Show) -> Driver {
    Driver {
        name,
        start,
        keeps_timing: true,
    }
}

const fn peer(name: &'static str, start: fn(&Board) -> Show) -> Driver {
    Driver {
        keeps_timing: false,
        ..ours(name, start)
    }
}

pub const ON_GPIO: &[Driver] = &[
    ours("Ours, `flush`", |b| start_ours(b, gpio(b), None)),
    ours("Ours, `poll(Micros(50))`", |b| {
        start_ours(b, gpio(b), Some(Micros(50)))
    }),
    peer("`lcd` 0.4", start_lcd),
    peer("`hd44780-driver` 0.4", |board| {
        let (rs, e) = (Old(board.pin(Line::Rs)), Old(board.pin(Line::E)));
        let [d4, d5, d6, d7] = board.data_pins().map(Old);
        let lcd = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut Old(board.clock()));
        run_hd44780_driver(board, lcd.expect(WORKS))
    }),
];

pub const ON_BACKPACK: &[Driver] = &[
    ours("Ours, `flush`", |b| start_ours(b, backpack(b), None)),
    ours("Ours, `poll(Micros(1000))`", |b| {
        start_ours(b, backpack(b), Some(Micros(1000)))
    }),
    peer("`i2c-character-display` 0.6", start_i2c_character_display),
    peer("`hd44780-driver` 0.4", |board| {
        let lcd = HD44780::new_i2c(Old(board.i2c()), ADDRESS, &mut Old(board.clock()));
        run_hd44780_driver(board, lcd.expect(WORKS))
    }),
];

/// Remembers the longest call.
#[derive(Default)]
pub struct Stopwatch(Duration);

impl Stopwatch {
    fn time<T>(&mut self, board: &Board, call: impl FnOnce() -> T) -> T {
        let start = board.now();
        let result = call();
        self.0 = self.0.max(board.now() - start);
        result
    }

    pub fn longest(&self) -> Duration {
        self.0
    }
}

fn gpio(board: &Board) -> Gpio<lcd_sim::parts::Pin> {
    Gpio::new(board.pin(Line::Rs), board.pin(Line::E), board.data_pins())
}

fn backpack(board: &Board) -> Pcf8574<lcd_sim::parts::I2c> {
    Pcf8574::new(board.i2c(), ADDRESS, Hertz(100_000))
}

fn start_ours<B>(board: &Board, bus: B, budget: Option<Micros>) -> Show
where
    B: BlockingBus<Interface = Parallel, Error = lcd_sim::BusError> + 'static,
{
    let mut lcd = Lcd::new(Nhd0420h1z, bus, board.clock()).with_timing(Timing::Typical);
    let board = board.clone();
    Box::new(move |picture, watch| {
        lcd.paint(|canvas| picture.paint(canvas));
        match budget {
            None => watch.time(&board, || lcd.flush()).expect(WORKS),
            Some(budget) => {
                let mut poll = || watch.time(&board, || lcd.poll(budget)).expect(WORKS);
                while let Some(Micros(us)) = poll().next_poll() {
                    board.advance(Duration::from_micros(us.into()));
                }
            }
        }
    })
}

/// The pins and the delay, as the `lcd` crate wants them.
struct Hardware(Board);

impl lcd::Hardware for Hardware {
    fn rs(&mut self, high: bool) {
        self.0.pin(Line::Rs).set_state(high.into()).expect(WORKS);
    }

    fn enable(&mut self, high: bool) {
        self.0.pin(Line::E).set_state(high.into()).expect(WORKS);
    }

    fn data(&mut self, bits: u8) {
        self.0.data_pins::<4>().write(bits).expect(WORKS);
    }
}

impl lcd::Delay for Hardware {
    fn delay_us(&mut self, us: u32) {
        self.0.clock().delay_us(us);
    }
}

fn start_lcd(board: &Board) -> Show {
    let mut lcd = lcd::Display::new(Hardware(board.clone()));
    lcd.init(lcd::FunctionLine::Line2, lcd::FunctionDots::Dots5x8);
    lcd.display(
        lcd::DisplayMode::DisplayOn,
        lcd::DisplayCursor::CursorOff,
        lcd::DisplayBlink::BlinkOff,
    );
    let board = board.clone();
    Box::new(move |picture, watch| {
        for (row, text) in (0..).zip(picture.rows()) {
            lcd.position(0, row);
            watch.time(&board, || lcd.print(&text));
        }
    })
}

fn run_hd44780_driver(board: &Board, mut lcd: HD44780<impl DataBus + 'static>) -> Show {
    let (board, mut delay) = (board.clone(), Old(board.clock()));
    Box::new(move |picture, watch| {
        for (address, text) in [0x00, 0x40, 0x14, 0x54].into_iter().zip(picture.rows()) {
            lcd.set_cursor_pos(address, &mut delay).expect(WORKS);
            let written = watch.time(&board, || lcd.write_str(&text, &mut delay));
            written.expect(WORKS);
        }
    })
}

fn start_i2c_character_display(board: &Board) -> Show {
    let size = LcdDisplayType::Lcd20x4;
    let mut lcd =
        CharacterDisplayPCF8574T::new_with_address(board.i2c(), ADDRESS, size, board.clock());
    // At 100 kHz its start-up writes again before Clear is done, and loses the nibble phase.
    board.set_bus_hz(10_000);
    lcd.init().expect(WORKS);
    board.set_bus_hz(100_000);
    let board = board.clone();
    Box::new(move |picture, watch| {
        for (row, text) in (0..).zip(picture.rows()) {
            lcd.set_cursor(0, row).expect(WORKS);
            watch.time(&board, || lcd.print(&text)).expect(WORKS);
        }
    })
}
