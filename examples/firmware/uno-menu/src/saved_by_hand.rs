//! The settings' bytes in EEPROM, safe from a power cut.
//!
//! There are two copies, each with a checksum. A save writes the one that is not in use, and then
//! the one byte that says which is.

use crate::board::Eeprom;
use crate::greenhouse::{Greenhouse, Mode};

/// Change this with the meaning of the bytes: older settings then fail their checksum.
const LAYOUT: u8 = 1;
const IN_USE: u16 = 0;

pub struct Saved(Eeprom);

impl Saved {
    pub fn open(mut eeprom: Eeprom) -> Option<(Self, Greenhouse)> {
        let house = load(&mut eeprom).map_or_else(Greenhouse::default, Greenhouse::from);
        Some((Self(eeprom), house))
    }

    pub fn save(&mut self, house: &Greenhouse) -> bool {
        let bytes = house.to_bytes();
        save(&mut self.0, &bytes);
        load(&mut self.0) == Some(bytes)
    }
}

/// The address of the copy that a value of the byte at `IN_USE` stands for.
fn copy(in_use: u8) -> u16 {
    if in_use & 1 == 0 { 32 } else { 64 }
}

/// CRC-8 with the polynomial 0x07.
fn checksum(bytes: &Bytes) -> u8 {
    let shift = |crc: u8, _| crc << 1 ^ if crc & 0x80 == 0 { 0 } else { 0x07 };
    (bytes.iter()).fold(LAYOUT, |crc, byte| (0..8u8).fold(crc ^ byte, shift))
}

/// What was last saved, unless nothing was or it is damaged.
#[inline(never)]
fn load(eeprom: &mut Eeprom) -> Option<Bytes> {
    let start = copy(eeprom.read(IN_USE));
    let mut bytes = Bytes::default();
    for (byte, address) in bytes.iter_mut().zip(start + 1..) {
        *byte = eeprom.read(address);
    }
    (eeprom.read(start) == checksum(&bytes)).then_some(bytes)
}

/// Blocks for 3.4 ms for each byte that differs.
#[inline(never)]
fn save(eeprom: &mut Eeprom, bytes: &Bytes) {
    let other = !eeprom.read(IN_USE);
    let start = copy(other);
    for (&byte, address) in bytes.iter().zip(start + 1..) {
        eeprom.write(address, byte);
    }
    eeprom.write(start, checksum(bytes));
    eeprom.write(IN_USE, other);
}

/// The settings as they are saved, in the order of the fields.
type Bytes = [u8; 13];

impl From<Bytes> for Greenhouse {
    fn from(bytes: Bytes) -> Self {
        Self {
            mode: match bytes[0] {
                0 => Mode::Off,
                1 => Mode::Auto,
                _ => Mode::Frost,
            },
            day: bytes[1],
            night: bytes[2],
            band_tenths: bytes[3],
            vent: bytes[4],
            fan: bytes[5],
            watering: bytes[6] != 0,
            water_every: bytes[7],
            water_for: bytes[8],
            lamp: bytes[9] != 0,
            lamp_from: bytes[10],
            lamp_until: bytes[11],
            buzzer: bytes[12] != 0,
            waterings: 0,
            not_saved: false,
        }
    }
}

impl Greenhouse {
    fn to_bytes(&self) -> Bytes {
        [
            self.mode as u8,
            self.day,
            self.night,
            self.band_tenths,
            self.vent,
            self.fan,
            self.watering.into(),
            self.water_every,
            self.water_for,
            self.lamp.into(),
            self.lamp_from,
            self.lamp_until,
            self.buzzer.into(),
        ]
    }
}
