//! A greenhouse's menu of 24 items on an Arduino Uno, with its settings in the chip's EEPROM.
//!
//! Plug in the common 16x2 keypad shield, which is wired like this:
//!
//! | Shield | Uno | ATmega328P |
//! |---|---|---|
//! | RS, E | D8, D9 | PB0, PB1 |
//! | DB4 to DB7 | D4 to D7 | PD4 to PD7 |
//! | Keys | A0 | ADC0 |
//! | Backlight | D10 | PB2, left as an input: on some shields a high output is a short circuit |
//!
//! Up and Down move, Right or Select selects, and Left goes back.

#![no_std]
#![no_main]

mod board;
mod greenhouse;

use lcd_widgets::input::Ladder;
use lcd_widgets::{prelude::*, settings};
use panic_halt as _;

use board::{Adc, Eeprom, Microseconds, ShieldBus};
use greenhouse::{Command, Greenhouse, Setup, SetupMessage};

type Display<'a> = Lcd<Hd44780_16x2, ShieldBus<'a>, Microseconds>;

const BUDGET: Micros = Micros(2000);
const SAVE_DELAY: Millis = Millis(2000);
const GLANCE: Millis = Millis(1500);
/// The picture is drawn this often, and after each key.
const FRAME_PERIOD: Millis = Millis(100);

// The attribute refuses the host, where this is linted.
#[cfg_attr(target_arch = "avr", avr_device::entry)]
#[cfg_attr(not(target_arch = "avr"), allow(dead_code))]
fn main() -> ! {
    run();
    // The set-up failed, and there is nothing to show it on.
    loop {
        avr_device::asm::sleep();
    }
}

fn run() -> Option<()> {
    let chip = avr_device::atmega328p::Peripherals::take()?;
    let bus = board::shield_bus(&chip.PORTB, &chip.PORTD);
    let mut lcd = Lcd::new(Hd44780_16x2, bus, Microseconds::new(chip.TC1));
    let mut store = Store::eeprom(Eeprom(chip.EEPROM), 0..1024).ok()?;
    let mut panel = Panel {
        menu: Menu::new(),
        house: store.load().ok()?.0,
        store,
    };
    main_loop(&mut lcd, &mut panel, Adc::new(chip.ADC))
}

// AVR reaches only 63 bytes of a stack frame cheaply. Not inlining keeps the code out of the
// function whose frame holds the display, which saves much flash.
#[inline(never)]
fn main_loop(lcd: &mut Display<'_>, panel: &mut Panel, mut adc: Adc) -> ! {
    let mut keypad = Ladder::keypad_shield();
    let mut drawn = Millis(0);
    loop {
        let now = lcd.now();
        let input = keypad.update(adc.read_a0(), now);
        if input.is_some() || now.0.wrapping_sub(drawn.0) >= FRAME_PERIOD.0 {
            panel.update(input, now);
            lcd.draw(&panel.menu, &panel.house);
            drawn = now;
        }
        // The pins cannot fail, and the budget is large enough.
        let _ = lcd.poll(BUDGET);
    }
}

struct Panel {
    menu: Menu<Setup>,
    house: Greenhouse,
    store: Store<settings::Eeprom<Eeprom>>,
}

impl Panel {
    #[inline(never)]
    fn update(&mut self, input: Option<Input>, now: Millis) {
        let Self { menu, house, store } = self;
        match menu.update(input, house, now) {
            Some(Event::Changed(_)) => store.save_after(SAVE_DELAY, now),
            Some(Event::Action(Command::WaterNow)) => {
                house.waterings = house.waterings.saturating_add(1);
            }
            Some(Event::Action(Command::Defaults)) => {
                *house = Greenhouse::default();
                store.save_after(SAVE_DELAY, now);
            }
            _ => {}
        }
        if store.poll(house, now).is_err() {
            menu.show(SetupMessage::NotSaved, GLANCE, now);
        }
    }
}
