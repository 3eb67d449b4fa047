//! The character sets that controllers are made with.

use super::rom_tables;
use super::table::{key, look_up};
use crate::small::Flash;

/// Shown for a character that cannot be shown in any other way.
pub(crate) const REPLACEMENT: u8 = b'?';

/// The character ROM of a module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Rom {
    /// The HD44780's Japanese ROM, which is also the ST7066U-0A's.
    A00,
    /// The HD44780's European ROM.
    A02,
    /// The ROM of the ST7036-0A and ST7032, without the codes that depend on their OPR pins.
    St7036,
    /// Any other ROM. Only letters, digits, the space and `!"%&'()*+,-./:;<=>?_` are taken from
    /// it, since all national variants of ISO 646 agree on those.
    Ascii,
}

impl Rom {
    /// The code of `c` in this ROM, if it has one.
    ///
    /// ```
    /// use lcd_core::text::Rom;
    ///
    /// assert_eq!(Rom::A00.code('ü'), Some(0xF5));
    /// assert_eq!(Rom::A00.code('\\'), None); // 0x5C is a yen sign there
    /// ```
    pub fn code(self, c: char) -> Option<u8> {
        Codes::of(self).get(c)
    }
}

/// A ROM with its table. As a constant, it links no other ROM's.
#[derive(Clone, Copy)]
pub(super) struct Codes {
    pub(super) rom: Rom,
    table: Flash,
}

impl Codes {
    pub(super) const fn of(rom: Rom) -> Self {
        let table = match rom {
            Rom::A00 => rom_tables::A00,
            Rom::A02 => rom_tables::A02,
            Rom::St7036 => rom_tables::ST7036,
            Rom::Ascii => crate::__flash!([0; 2]),
        };
        Self { rom, table }
    }

    pub(super) fn get(self, c: char) -> Option<u8> {
        let japanese = matches!(self.rom, Rom::A00 | Rom::St7036);
        match key(c) {
            0x5C | 0x7E if japanese => None,
            point @ 0x20..=0x7E => {
                let code = point as u8;
                (self.rom != Rom::Ascii || is_portable(code as char)).then_some(code)
            }
            point @ 0xFF61..=0xFF9F if japanese => Some((point as u8) + 0x40),
            point => look_up(self.table, point, 1).map(|mut code| code.read()),
        }
    }
}

/// Whether every ROM has this ASCII code, by a quicker test that leaves out `_`.
#[inline(always)]
pub(crate) const fn is_plain(byte: u8) -> bool {
    (byte | 0x20).wrapping_sub(b'a') < 26
        || byte.wrapping_sub(b' ') < 0x20 && byte.wrapping_sub(b'#') > 1
}

/// Whether every ROM has `c` at its ASCII code.
pub(super) const fn is_portable(c: char) -> bool {
    c == '_' || c.is_ascii() && is_plain(c as u8)
}
