//! A greenhouse's menu of 22 items on an Arduino Uno, with its settings in the chip's EEPROM.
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
//! Up and Down move, Right or Select selects, and Left goes back. The LED on D13 is lit from a key's
//! input until its frame is shown, so an oscilloscope there shows how fast the menu answers.

#![no_std]
#![no_main]

mod board;
mod greenhouse;
mod saved;

use embedded_hal::digital::OutputPin;
use lcd_widgets::input::Ladder;
use lcd_widgets::prelude::*;
use panic_halt as _;

use board::{Adc, Eeprom, Microseconds, ShieldBus};
use greenhouse::{Command, Greenhouse, Setup};
use saved::{EEPROM_BYTES, Saved};

type Display<'a> = Lcd<Hd44780_16x2, ShieldBus<'a>, Microseconds>;

const BUDGET: Micros = Micros(300);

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
    let mut saved = Saved::new(Store::eeprom(Eeprom(chip.EEPROM), 0..EEPROM_BYTES.into()).ok()?);
    let mut house = saved.load()?;
    let mut menu = Menu::<Setup>::new();
    let mut keypad = Ladder::keypad_shield();
    let adc = Adc::new(chip.ADC);
    let mut led = board::led(&chip.PORTB);
    let mut is_shown = true;
    loop {
        let now = lcd.now();
        let input = keypad.update(adc.read_a0(), now);
        if input.is_some() {
            let Ok(()) = led.set_high();
        }
        obey(input, &mut menu, &mut house, &mut saved, now);
        // A frame that is on its way is left to arrive, unless a key has outdated it.
        if is_shown || input.is_some() {
            draw(&mut lcd, &menu, &house);
        }
        is_shown = send(&mut lcd);
        if is_shown {
            let Ok(()) = led.set_low();
            saved.step(&mut house, now);
        }
    }
}

// AVR reaches only 63 bytes of a stack frame cheaply. Not inlining keeps the code below out of the
// function whose frame holds everything, which saves much flash.
#[inline(never)]
fn obey(
    input: Option<Input>,
    menu: &mut Menu<Setup>,
    house: &mut Greenhouse,
    saved: &mut Saved,
    now: UptimeMs,
) {
    match menu.update(input, house, now) {
        Some(Event::Changed(_)) => saved.note_change(now),
        Some(Event::Action(Command::WaterNow)) => {
            house.waterings = house.waterings.saturating_add(1);
        }
        _ => {}
    }
}

#[inline(never)]
fn draw(lcd: &mut Display<'_>, menu: &Menu<Setup>, house: &Greenhouse) {
    lcd.draw(menu, house);
}

/// Says whether the frame is shown. The pins cannot fail, and the budget is large enough.
#[inline(never)]
fn send(lcd: &mut Display<'_>) -> bool {
    lcd.poll(BUDGET).is_ok_and(|status| status.is_shown())
}
