//! A character that was resolved for every ROM when it was compiled.

use super::rom::REPLACEMENT;
use super::{Charset, Glyph, Resolved, Rom};

/// A character that not every ROM has at its ASCII code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbol {
    /// Its codes on A00, A02 and ST7036, with 0 where it is absent.
    codes: [u8; 3],
    /// Its shape elsewhere. A blank shape means that only the fallback can be shown.
    glyph: Glyph,
}

impl Symbol {
    /// A symbol with these codes, and this glyph where it has none.
    pub const fn new(codes: [u8; 3], glyph: Glyph) -> Self {
        Self { codes, glyph }
    }

    /// Resolves `c` for every ROM, with the built-in font. The macros call this.
    pub fn of(c: char) -> Self {
        let find = |rom| Charset::with_font(rom).find(c);
        let codes = [Rom::A00, Rom::A02, Rom::St7036].map(|rom| match find(rom) {
            Some(Resolved::Code(code)) => code,
            _ => 0,
        });
        let (rows, fallback) = match find(Rom::Ascii) {
            Some(Resolved::Glyph(glyph)) => (glyph.rows, glyph.fallback),
            Some(Resolved::Code(code)) => ([0; 8], code),
            None => ([0; 8], REPLACEMENT),
        };
        Self::new(codes, Glyph::new(rows).with_fallback(fallback.into()))
    }

    /// Whether `c` can be shown on `rom` as anything better than the replacement mark.
    pub fn exists(c: char, rom: Rom) -> bool {
        Charset::with_font(rom).find(c).is_some()
    }

    /// The codes, rows and fallback that it was made from.
    pub fn parts(&self) -> ([u8; 3], [u8; 8], char) {
        (self.codes, self.glyph.rows, self.glyph.fallback.into())
    }

    /// The shape that it needs a slot for on `rom`, if any.
    pub fn shape_on(&self, rom: Rom) -> Option<[u8; 8]> {
        match self.resolve(rom) {
            Resolved::Code(_) => None,
            Resolved::Glyph(glyph) => Some(glyph.rows),
        }
    }

    pub(crate) fn resolve(&self, rom: Rom) -> Resolved {
        match self.codes.get(rom as usize) {
            Some(&code @ 0x10..) => Resolved::Code(code),
            _ if u64::from_ne_bytes(self.glyph.rows) == 0 => Resolved::Code(self.glyph.fallback),
            _ => Resolved::Glyph(self.glyph),
        }
    }

    pub(crate) fn digest(&self) -> u16 {
        let [a00, a02, _] = self.codes;
        self.glyph.priority ^ u16::from_le_bytes([a00, a02])
    }
}
