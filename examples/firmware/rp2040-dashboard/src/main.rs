//! A Raspberry Pi Pico shows its own temperature on a 20x4 module with a PCF8574 backpack.
//!
//! | Backpack | Pico |
//! |---|---|
//! | GND | GND (pin 38) |
//! | VCC | VBUS (pin 40) |
//! | SDA | GP4 (pin 6), through a level shifter |
//! | SCL | GP5 (pin 7), through a level shifter |
//!
//! The backpack pulls both lines up to 5 V, which the Pico's pins do not tolerate.

#![no_std]
#![no_main]

mod dashboard;

use lcd_widgets::prelude::*;
use panic_halt as _;
use rp2040_hal::{self as hal, fugit::RateExtU32, pac};

const CRYSTAL_HZ: u32 = 12_000_000;
const I2C_CLOCK: Hertz = Hertz(100_000);
/// A PCF8574A is at 0x3F instead.
const ADDRESS: u8 = 0x27;

// SAFETY: `memory.x` keeps this section for the boot loader alone.
#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_GENERIC_03H;

#[hal::entry]
fn main() -> ! {
    run();
    panic!("the chip could not be set up")
}

/// Returns only if the set-up fails.
fn run() -> Option<()> {
    let mut chip = pac::Peripherals::take()?;
    let resets = &mut chip.RESETS;
    let clocks = hal::clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        resets,
        &mut hal::Watchdog::new(chip.WATCHDOG),
    )
    .ok()?;
    let bank = hal::Sio::new(chip.SIO).gpio_bank0;
    let pins = hal::gpio::Pins::new(chip.IO_BANK0, chip.PADS_BANK0, bank, resets);
    let i2c = hal::I2C::i2c0(
        chip.I2C0,
        pins.gpio4.reconfigure(),
        pins.gpio5.reconfigure(),
        I2C_CLOCK.0.Hz(),
        resets,
        &clocks.system_clock,
    );
    let timer = hal::Timer::new(chip.TIMER, resets, &clocks);
    let mut adc = hal::Adc::new(chip.ADC, resets);
    let mut sensor = adc.take_temp_sensor()?;

    let clock = FnClock::new(move || timer.get_counter_low(), timer);
    let lcd = Lcd::new(Hd44780_20x4, Pcf8574::new(i2c, ADDRESS, I2C_CLOCK), clock);
    dashboard::run(lcd, || adc.read(&mut sensor).ok().map(tenths_of_a_degree))
}

/// The sensor gives 706 mV at 27 °C, which reads as 876, and 1.721 mV less for each degree more.
fn tenths_of_a_degree(reading: u16) -> i16 {
    (270 - (i32::from(reading) - 876) * 1198 / 256) as i16
}
