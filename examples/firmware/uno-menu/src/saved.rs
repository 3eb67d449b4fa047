//! The settings' bytes in EEPROM, safe from a power cut.
//!
//! There are two copies, each with a checksum. A save writes the one that is not in use, and then
//! the one byte that says which is.

use crate::board::Eeprom;
use crate::greenhouse::Bytes;

/// Change this with the meaning of the bytes: older settings then fail their checksum.
const LAYOUT: u8 = 1;
const IN_USE: u16 = 0;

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
pub fn load(eeprom: &mut Eeprom) -> Option<Bytes> {
    let start = copy(eeprom.read(IN_USE));
    let mut bytes = Bytes::default();
    for (byte, address) in bytes.iter_mut().zip(start + 1..) {
        *byte = eeprom.read(address);
    }
    (eeprom.read(start) == checksum(&bytes)).then_some(bytes)
}

/// Blocks for 3.4 ms for each byte that differs.
#[inline(never)]
pub fn save(eeprom: &mut Eeprom, bytes: &Bytes) {
    let other = !eeprom.read(IN_USE);
    let start = copy(other);
    for (&byte, address) in bytes.iter().zip(start + 1..) {
        eeprom.write(address, byte);
    }
    eeprom.write(start, checksum(bytes));
    eeprom.write(IN_USE, other);
}
