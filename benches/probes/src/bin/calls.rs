//! The calls whose instructions are counted, each in a function that a trace can find by name.

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_widgets::prelude::*;
use probes::board::{Counter, FOUR_BIT, FourBit, NoWaits, NoWire};
use probes::boiler::{self, Boiler, Home};

type Wired = Lcd<Nhd0420h1z, FourBit, NoWaits>;
type Unwired = Lcd<Nhd0420h1z, NoWire, NoWaits>;

/// Shows the display's size in the symbol table. It stays out of the AVR's scarce RAM.
#[cfg_attr(target_arch = "avr", unsafe(link_section = ".progmem.data"))]
static LCD_BYTES: [u8; size_of::<Wired>()] = [0; size_of::<Wired>()];

probes::entry!(run);

fn run() {
    black_box(&LCD_BYTES);
    run_unwired();
    run_wired();
}

#[inline(never)]
fn run_unwired() {
    let mut lcd = Lcd::new(Nhd0420h1z, NoWire::NEW, Counter);
    boiler::run(|boiler| {
        draw(&mut lcd, boiler);
        plan(&mut lcd);
    });
}

#[inline(never)]
fn run_wired() {
    let mut lcd = Lcd::new(Nhd0420h1z, FOUR_BIT, Counter);
    boiler::run(|boiler| {
        lcd.draw(&Home, boiler);
        send(&mut lcd);
        idle(&mut lcd);
    });
    black_box(lcd.set_repair(Some(Millis(60_000))).is_ok());
    black_box(lcd.flush().is_ok());
    for _ in 0..3 {
        idle_with_repair(&mut lcd);
    }
}

#[inline(never)]
fn draw(lcd: &mut Unwired, boiler: &Boiler) {
    black_box(lcd.draw(&Home, boiler));
}

#[inline(never)]
fn plan(lcd: &mut Unwired) {
    black_box(lcd.flush().is_ok());
}

#[inline(never)]
fn send(lcd: &mut Wired) {
    black_box(lcd.flush().is_ok());
}

#[inline(never)]
fn idle(lcd: &mut Wired) {
    black_box(&lcd.poll(Micros(300)));
}

// Its budget differs, or the compiler would merge it with `idle`.
#[inline(never)]
fn idle_with_repair(lcd: &mut Wired) {
    black_box(&lcd.poll(Micros(200)));
}
