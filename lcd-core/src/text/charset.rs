//! How run-time text finds its codes and shapes.

use super::rom::REPLACEMENT;
use super::{Glyph, Rom, accents, font};

/// What a character comes to on one module.
pub(crate) enum Resolved {
    Code(u8),
    Glyph(Glyph),
}

/// The characters that run-time text can use: a ROM's, and optionally the built-in font's.
///
/// Make it in a `const`, so that only the tables that it names are linked.
#[derive(Clone, Copy)]
pub struct Charset(&'static Tables);

/// The charset for a screen that has no run-time text.
pub const NO_TABLES: Charset = Charset(&Tables {
    substitute: |_, _| None,
    ..Tables::plain(Rom::Ascii, &[])
});

struct Tables {
    rom: Rom,
    has_font: bool,
    codes: &'static [u32],
    accents: &'static [u32],
    /// Deals with a character that the ROM lacks.
    substitute: fn(Charset, char) -> Option<Resolved>,
}

impl Tables {
    const fn plain(rom: Rom, accents: &'static [u32]) -> Self {
        Self {
            rom,
            has_font: false,
            codes: rom.table(),
            accents,
            substitute: |_, c| match c {
                '…' => Some(Resolved::Code(b'.')),
                _ => accents::base_form(c).map(Resolved::Code),
            },
        }
    }

    const fn with_font(rom: Rom) -> Self {
        Self {
            has_font: true,
            substitute: font::substitute,
            ..Self::plain(rom, accents::FONT)
        }
    }
}

impl Charset {
    /// The characters of `rom`. Other accented Latin letters lose their accents, and the rest
    /// are shown as `?`.
    pub const fn new(rom: Rom) -> Self {
        Self(match rom {
            Rom::A00 => &const { Tables::plain(Rom::A00, accents::A00) },
            Rom::A02 => &const { Tables::plain(Rom::A02, accents::A02) },
            Rom::St7036 => &const { Tables::plain(Rom::St7036, accents::ST7036) },
            Rom::Ascii => &const { Tables::plain(Rom::Ascii, &[]) },
        })
    }

    /// The characters of `rom`, and through glyph slots those of the built-in font: ASCII,
    /// Latin-1, Latin Extended-A, Greek, Cyrillic, the euro sign and a few symbols.
    pub const fn with_font(rom: Rom) -> Self {
        Self(match rom {
            Rom::A00 => &const { Tables::with_font(Rom::A00) },
            Rom::A02 => &const { Tables::with_font(Rom::A02) },
            Rom::St7036 => &const { Tables::with_font(Rom::St7036) },
            Rom::Ascii => &const { Tables::with_font(Rom::Ascii) },
        })
    }

    pub(super) fn has_font(self) -> bool {
        self.0.has_font
    }

    pub(super) fn code(self, c: char) -> Option<u8> {
        self.0.rom.code_in(self.0.codes, c)
    }

    pub(crate) fn resolve(self, c: char) -> Resolved {
        self.find(c).unwrap_or(Resolved::Code(REPLACEMENT))
    }

    pub(super) fn find(self, c: char) -> Option<Resolved> {
        match self.code(c) {
            Some(code) => Some(Resolved::Code(code)),
            None => (self.0.substitute)(self, c),
        }
    }

    pub(super) fn compose(self, base: char, mark: u16) -> Option<char> {
        accents::compose(self.0.accents, base, mark)
    }
}

impl core::fmt::Debug for Charset {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Charset").field(&self.0.rom).finish()
    }
}
