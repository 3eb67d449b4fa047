//! A lamp's menu on a Raspberry Pi Pico under Embassy, with a knob and settings kept in flash.
//!
//! | Part | Pico |
//! |---|---|
//! | 16x2 module's PCF8574 backpack: GND, VCC | GND (pin 38), VBUS (pin 40) |
//! | Its SDA and SCL | GP4 (pin 6) and GP5 (pin 7), through a level shifter |
//! | Knob: A, B, switch | GP10, GP11, GP12 (pins 14 to 16) |
//! | Knob: common, and the switch's other side | GND (pin 13) |
//!
//! The lamp is the Pico's own LED. Turn to move, push to select, and hold to go back.

#![no_std]
#![no_main]

mod lamp;

use embassy_executor::Spawner;
use embassy_rp::flash::{Blocking, ERASE_SIZE, Flash};
use embassy_rp::gpio::{self, Pull};
use embassy_rp::peripherals::I2C0;
use embassy_rp::pwm::{self, SetDutyCycle};
use embassy_rp::{bind_interrupts, i2c};
use embassy_sync::{blocking_mutex::raw::CriticalSectionRawMutex, channel::Channel};
use embassy_time::{Delay, Duration, Instant, Ticker, with_timeout};
use lcd_widgets::input::{Detent, Encoder};
use lcd_widgets::prelude::*;
use panic_halt as _;

use lamp::{Command, Lamp, Setup, SetupMessage};

const FLASH_BYTES: usize = 2048 * 1024;
/// The two pages that `memory.x` leaves free.
const SETTINGS: core::ops::Range<u32> = (FLASH_BYTES - 2 * ERASE_SIZE) as u32..FLASH_BYTES as u32;
const I2C_CLOCK: Hertz = Hertz(100_000);
const BUDGET: Micros = Micros(5000);
const GLANCE: Millis = Millis(1500);
/// The longest sleep, which is how late the display can be started again after an error.
const NAP: Duration = Duration::from_millis(250);

static INPUTS: Channel<CriticalSectionRawMutex, Input, 8> = Channel::new();

bind_interrupts!(struct Interrupts {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

/// Reads the knob on time, whatever the display is waiting for.
#[embassy_executor::task]
async fn read_knob(mut knob: Encoder<gpio::Input<'static>>) {
    let mut ticker = Ticker::every(Duration::from_millis(1));
    loop {
        if let Ok(Some(input)) = knob.poll(UptimeMs(Instant::now().as_millis() as u32)) {
            INPUTS.send(input).await;
        }
        ticker.next().await;
    }
}

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let chip = embassy_rp::init(Default::default());
    let knob = Encoder::new(
        gpio::Input::new(chip.PIN_10, Pull::Up),
        gpio::Input::new(chip.PIN_11, Pull::Up),
        gpio::Input::new(chip.PIN_12, Pull::Up),
        Detent::FourTransitions,
    );
    spawner.spawn(read_knob(knob).expect("the task is started once"));
    let mut led = pwm::Pwm::new_output_b(chip.PWM_SLICE4, chip.PIN_25, Default::default());

    let mut config = i2c::Config::default();
    config.frequency = I2C_CLOCK.0;
    let i2c = i2c::I2c::new_async(chip.I2C0, chip.PIN_5, chip.PIN_4, Interrupts, config);
    // This timer runs at 1 MHz. Where it runs at 32768 Hz, as on an nRF52, add
    // `.with_tick(Micros(31))`, and for a module on GPIO also a busy loop for its short waits:
    // `.with_spin(|ns| cortex_m::asm::delay(ns / 15 + 1))` at 64 MHz.
    let clock = FnClock::new(|| Instant::now().as_micros() as u32, Delay);
    let mut lcd = Lcd::new(Hd44780_16x2, Pcf8574::new(i2c, 0x27, I2C_CLOCK), clock);

    let flash = Flash::<_, Blocking, FLASH_BYTES>::new_blocking(chip.FLASH);
    let mut store = Store::flash(flash, SETTINGS).expect("the region is two whole pages");
    let (mut lamp, _) = store.load::<Lamp>().expect("the region is in the flash");
    let mut menu = Menu::<Setup>::new();

    let mut input = None;
    loop {
        let now = lcd.now();
        let mut stored = Ok(());
        match menu.update(input, &mut lamp, now) {
            Some(Event::Changed(_)) => store.save_after(Millis(3000), now),
            Some(Event::Action(Command::FactoryReset)) => {
                stored = store.factory_reset().map(|defaults| lamp = defaults);
                menu.show(SetupMessage::Done, GLANCE, now);
            }
            _ => {}
        }
        // During an edit the settings may hold a preview.
        if !menu.is_editing() {
            stored = stored.and(store.poll(&lamp, now).map(drop));
        }
        if stored.is_err() {
            menu.show(SetupMessage::NotSaved, GLANCE, now);
        }
        // Neither refuses a percentage.
        let _ = led.set_duty_cycle_percent(lamp.percent());
        let _ = lcd.set_backlight(if lamp.backlight { 100 } else { 0 });

        let mut sleep = NAP;
        if let Some(Millis(ms)) = lcd.draw(&menu, &lamp).next_change() {
            sleep = sleep.min(Duration::from_millis(ms.into()));
        }
        if let Some(Millis(ms)) = store.next_poll(now).filter(|_| !menu.is_editing()) {
            sleep = sleep.min(Duration::from_millis(ms.into()));
        }
        // After an error, later polls start the module again.
        if let Ok(Some(Micros(us))) = lcd.poll_async(BUDGET).await.map(|s| s.next_poll()) {
            sleep = sleep.min(Duration::from_micros(us.into()));
        }
        input = with_timeout(sleep, INPUTS.receive()).await.ok();
    }
}
