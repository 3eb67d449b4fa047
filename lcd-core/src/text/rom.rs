//! The character sets that controllers are made with.

use super::rom_tables;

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
        self.code_in(self.table(), c)
    }

    /// From the space up to this, every character but the backslash has its ASCII code.
    pub(crate) const fn last_plain(self) -> u8 {
        match self {
            Self::Ascii => b'"',
            _ => b'}',
        }
    }

    pub(super) const fn table(self) -> &'static [u32] {
        match self {
            Self::A00 => rom_tables::A00,
            Self::A02 => rom_tables::A02,
            Self::St7036 => rom_tables::ST7036,
            Self::Ascii => &[],
        }
    }

    /// The caller passes the table, so that the other ROMs' tables are not linked.
    pub(super) fn code_in(self, table: &[u32], c: char) -> Option<u8> {
        let point = u32::from(c);
        let japanese = matches!(self, Self::A00 | Self::St7036);
        match c {
            '\\' | '~' if japanese => None,
            ' '..='~' => (self != Self::Ascii || is_portable(c)).then_some(point as u8),
            '\u{FF61}'..='\u{FF9F}' if japanese => Some((point + 0x40) as u8),
            _ => table.iter().find(|&&e| e >> 8 == point).map(|&e| e as u8),
        }
    }
}

/// Whether every ROM has `c` at its ASCII code.
pub(super) const fn is_portable(c: char) -> bool {
    matches!(c, 'a'..='z' | ' '..='"' | '%'..='?' | 'A'..='Z' | '_')
}
