//! The port expanders that sit between a bus and the parallel port.

use super::parallel::Levels;
use crate::wiring::PinMap;

fn bit(port: u8, number: u8) -> bool {
    port.checked_shr(number.into())
        .is_some_and(|port| port & 1 == 1)
}

fn mask(number: Option<u8>) -> u8 {
    number
        .and_then(|number| 1u8.checked_shl(number.into()))
        .unwrap_or(0)
}

/// What the module's pins see while the expander's outputs are `port`.
pub(crate) fn levels(pins: &PinMap, port: u8) -> Levels {
    let nibble = pins
        .data
        .iter()
        .rev()
        .fold(0, |nibble, &pin| nibble << 1 | u8::from(bit(port, pin)));
    Levels {
        rs: bit(port, pins.rs),
        rw: port & mask(pins.rw) != 0,
        e: [bit(port, pins.e), port & mask(pins.e2) != 0],
        data: nibble << 4 | 0x0f,
    }
}

pub(crate) fn backlight_on(pins: &PinMap, port: u8) -> bool {
    pins.backlight
        .is_none_or(|pin| bit(port, pin) != pins.backlight_active_low)
}

/// The expander's pins as it reads them, while the module's data lines are at `data`.
pub(crate) fn read_back(pins: &PinMap, port: u8, data: u8) -> u8 {
    let pulled_low = (4..8).zip(pins.data).filter(|&(line, _)| !bit(data, line));
    pulled_low.fold(port, |port, (_, pin)| port & !mask(Some(pin)))
}

const IODIR: usize = 0x00;
const IOCON: usize = 0x05;
const GPIO: usize = 0x09;
const OLAT: usize = 0x0a;
const SEQOP: u8 = 0x20;

pub(crate) struct Mcp23008 {
    registers: [u8; OLAT + 1],
    pointer: usize,
    /// The next byte is the first of a write, and so a register number.
    pub expects_pointer: bool,
}

impl Mcp23008 {
    pub fn new() -> Self {
        let mut registers = [0; OLAT + 1];
        registers[IODIR] = 0xff;
        Self {
            registers,
            pointer: 0,
            expects_pointer: true,
        }
    }

    pub fn write(&mut self, byte: u8) {
        if std::mem::take(&mut self.expects_pointer) {
            self.pointer = byte.into();
            return;
        }
        let register = if self.pointer == GPIO {
            OLAT
        } else {
            self.pointer
        };
        if let Some(register) = self.registers.get_mut(register) {
            *register = byte;
        }
        self.advance();
    }

    pub fn read(&mut self, pins: u8) -> u8 {
        let stored = self.registers.get(self.pointer).copied().unwrap_or(0);
        let value = if self.pointer == GPIO { pins } else { stored };
        self.advance();
        value
    }

    fn advance(&mut self) {
        if self.registers[IOCON] & SEQOP == 0 {
            self.pointer = if self.pointer >= OLAT {
                0
            } else {
                self.pointer + 1
            };
        }
    }

    /// Pins that are inputs follow the module's pull-ups, which E and the backlight lack.
    pub fn port(&self, pins: &PinMap) -> u8 {
        let inputs = self.registers[IODIR];
        let pulled_up = !(mask(Some(pins.e)) | mask(pins.e2) | mask(pins.backlight));
        self.registers[OLAT] & !inputs | inputs & pulled_up
    }
}
