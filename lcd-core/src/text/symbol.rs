//! A character that was resolved for every ROM when it was compiled.

use super::charset::Charset;
use super::glyph::Resolved;
use super::palette::Palette;
use super::rom::REPLACEMENT;
use super::shape::Shape;
use super::{Glyph, Rom};
use crate::small::Flash;

/// Its code on each ROM, with 0 where it needs its glyph; then the glyph's columns, priority and
/// fallback.
pub(super) const SYMBOL_BYTES: usize = 12;

/// A character that not every ROM has at its ASCII code.
#[derive(Clone, Copy, Debug)]
pub struct Symbol(pub(super) Flash);

impl Symbol {
    /// The bytes of `c`, resolved with the built-in font. The macros call this.
    pub fn compile(c: char) -> [u8; SYMBOL_BYTES] {
        let find = |rom| Charset::with_font(rom).find(c);
        let (rows, fallback) = match find(Rom::Ascii) {
            Some(Resolved::Glyph(glyph)) => (glyph.rows(), glyph.fallback),
            Some(Resolved::Code(code)) => ([0; 8], code),
            None => ([0; 8], REPLACEMENT),
        };
        let glyph = Glyph::new(rows).with_fallback(fallback.into());
        let codes = [Rom::A00, Rom::A02, Rom::St7036, Rom::Ascii].map(|rom| match find(rom) {
            Some(Resolved::Code(code)) if rom != Rom::Ascii => code,
            _ if rows == [0; 8] => glyph.fallback,
            _ => 0,
        });
        Self::encode(codes, &glyph)
    }

    /// The bytes of a symbol that has these codes, and is this glyph where one is 0.
    pub const fn encode([a00, a02, st7036, ascii]: [u8; 4], glyph: &Glyph) -> [u8; SYMBOL_BYTES] {
        let ([a, b, c, d, e], [low, high]) = (glyph.shape.0, glyph.priority.to_le_bytes());
        [
            a00,
            a02,
            st7036,
            ascii,
            a,
            b,
            c,
            d,
            e,
            low,
            high,
            glyph.fallback,
        ]
    }

    /// Whether `c` can be shown on `rom` as anything better than the replacement mark.
    pub fn exists(c: char, rom: Rom) -> bool {
        Charset::with_font(rom).find(c).is_some()
    }

    /// The shape that `c` needs a slot for on `rom`, if any.
    pub fn shape_on(c: char, rom: Rom) -> Option<[u8; 8]> {
        let bytes = Self::compile(c);
        (bytes[rom as usize] == 0)
            .then(|| Shape(core::array::from_fn(|column| bytes[4 + column])).rows())
    }

    /// The byte that shows it in a frame.
    #[inline(always)]
    pub(crate) fn code(self, palette: &mut Palette, cells: &mut [u8]) -> u8 {
        match self.0.byte(palette.rom as usize) {
            0 => self.code_of_glyph(palette, cells),
            code => code,
        }
    }

    #[inline(never)]
    fn code_of_glyph(self, palette: &mut Palette, cells: &mut [u8]) -> u8 {
        let (mut bytes, mut glyph) = (self.0.skip(4), Glyph::__bar_tip([0; 5]));
        glyph
            .shape
            .0
            .iter_mut()
            .for_each(|column| *column = bytes.read());
        (glyph.priority, glyph.fallback) = (bytes.read_u16(), bytes.read());
        palette.admit_letter(cells, &glyph)
    }

    /// A number that differs between most symbols that look different.
    pub(super) fn digest(self) -> u16 {
        self.0.skip(9).read_u16() ^ self.0.skip(0).read_u16()
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Self) -> bool {
        (0..SYMBOL_BYTES).all(|index| self.0.byte(index) == other.0.byte(index))
    }
}

impl Eq for Symbol {}
