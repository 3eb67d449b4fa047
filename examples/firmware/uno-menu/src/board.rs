//! The pins, timer, ADC and EEPROM of an ATmega328P at 16 MHz. No interrupt is used.

use core::convert::Infallible;

use avr_device::atmega328p::{ADC, EEPROM, PORTB, PORTD, TC1};
use embedded_hal::{delay::DelayNs, digital};
use lcd_widgets::bus::DataPins;
use lcd_widgets::prelude::*;

pub type ShieldBus<'a> = Gpio<Pin<'a, 0>, Pin<'a, 1>, HighNibble<'a>>;

/// The shield's six lines, as outputs.
pub fn shield_bus<'a>(b: &'a PORTB, d: &'a PORTD) -> ShieldBus<'a> {
    b.ddrb.modify(|_, w| w.pb0().set_bit().pb1().set_bit());
    // SAFETY: every value is valid in a port's registers.
    d.ddrd.modify(|r, w| unsafe { w.bits(r.bits() | 0xF0) });
    Gpio::new(Pin(b), Pin(b), HighNibble(d))
}

/// The Uno's own LED, as an output.
pub fn led(b: &PORTB) -> Pin<'_, 5> {
    b.ddrb.modify(|_, w| w.pb5().set_bit());
    Pin(b)
}

/// An output of port B.
pub struct Pin<'a, const BIT: u8>(&'a PORTB);

impl<const BIT: u8> digital::ErrorType for Pin<'_, BIT> {
    type Error = Infallible;
}

impl<const BIT: u8> digital::OutputPin for Pin<'_, BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        let port = &self.0.portb;
        // SAFETY: every value is valid in a port's registers.
        port.modify(|r, w| unsafe { w.bits(r.bits() & !(1 << BIT)) });
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        let port = &self.0.portb;
        // SAFETY: every value is valid in a port's registers.
        port.modify(|r, w| unsafe { w.bits(r.bits() | 1 << BIT) });
        Ok(())
    }
}

/// PD4 to PD7, written at once.
pub struct HighNibble<'a>(&'a PORTD);

impl DataPins for HighNibble<'_> {
    type Error = Infallible;
    const FOUR_BIT: bool = true;

    fn write(&mut self, bits: u8) -> Result<(), Infallible> {
        let port = &self.0.portd;
        // SAFETY: every value is valid in a port's registers.
        port.modify(|r, w| unsafe { w.bits(r.bits() & 0x0F | bits << 4) });
        Ok(())
    }
}

/// Timer 1, widened to 32 bits. It loses time if it is not read for 262 ms,
/// which only makes waits longer.
pub struct Microseconds {
    timer: TC1,
    count: u16,
    now_us: u32,
}

const CYCLES_PER_US: u32 = 16;
const TICK_US: u32 = 4;

impl Microseconds {
    pub fn new(timer: TC1) -> Self {
        timer.tccr1b.write(|w| w.cs1().prescale_64());
        Self {
            count: timer.tcnt1.read().bits(),
            timer,
            now_us: 0,
        }
    }
}

impl Clock for Microseconds {
    #[inline(never)]
    fn now_us(&mut self) -> u32 {
        let count = self.timer.tcnt1.read().bits();
        let ticks = count.wrapping_sub(self.count);
        self.count = count;
        self.now_us = self.now_us.wrapping_add(u32::from(ticks) * TICK_US);
        self.now_us
    }

    fn tick(&self) -> Micros {
        Micros(TICK_US)
    }
}

impl DelayNs for Microseconds {
    // The display's pulses have constant lengths, so the compiler does this sum.
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        // A cycle is 62.5 ns. This is a little over ns / 62.5, with no division.
        let cycles = ns >> 6;
        avr_device::asm::delay_cycles(cycles + (cycles >> 5) + 2);
    }

    /// Waits for up to 268 s.
    fn delay_us(&mut self, us: u32) {
        avr_device::asm::delay_cycles(us.min(u32::MAX / CYCLES_PER_US) * CYCLES_PER_US);
    }
}

/// The converter, on A0 and against the supply. It runs freely, so that no reading waits for it.
pub struct Adc(ADC);

impl Adc {
    pub fn new(adc: ADC) -> Self {
        adc.admux.write(|w| w.refs().avcc().mux().adc0());
        adc.adcsra.write(|w| {
            w.aden().set_bit().adps().prescaler_128();
            w.adate().set_bit().adsc().set_bit()
        });
        // Until the first result, it would read as a pressed key.
        while adc.adcsra.read().adif().bit_is_clear() {}
        Self(adc)
    }

    /// From 0 to 1023. It is renewed every 104 µs.
    pub fn read_a0(&self) -> u16 {
        self.0.adc.read().bits()
    }
}

/// The chip's 1024 bytes of EEPROM.
pub struct Eeprom(pub EEPROM);

impl Eeprom {
    /// Reads a byte, once any write has ended.
    #[inline(never)]
    pub fn read(&mut self, address: u16) -> u8 {
        while self.0.eecr.read().eepe().bit_is_set() {}
        self.0.eear.write(|w| w.bits(address));
        self.0.eecr.write(|w| w.eere().set_bit());
        self.0.eedr.read().bits()
    }

    /// Starts a write of 3.4 ms, unless the byte is there already.
    #[inline(never)]
    pub fn write(&mut self, address: u16, byte: u8) {
        // The read also selects the address.
        if self.read(address) != byte {
            self.0.eedr.write(|w| w.bits(byte));
            // The second write must come within four cycles of the first.
            self.0.eecr.write(|w| w.eempe().set_bit());
            self.0.eecr.write(|w| w.eempe().set_bit().eepe().set_bit());
        }
    }
}
