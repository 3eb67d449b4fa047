//! Where a text puts its cells, to be counted, painted or read.

use super::palette::Palette;
use super::rom::is_plain;
use super::symbol::Symbol;
use super::{Cell, Charset, Glyph};
use crate::small::as_written;

/// Takes the cells of a [`Text`](super::Text), in reading order.
// One type does every job, so that a plain character costs no call through a pointer. Each kind of
// cell has its own way in, so that only the kinds in use are linked.
#[repr(C)] // Small fields first, for short offsets.
pub struct Sink<'a> {
    window: Window,
    length: u16,
    /// Differs between texts that differ in more than their numbers.
    key: u16,
    pub(super) charset: Charset,
    codes: &'a mut [u8],
    palette: Option<&'a mut Palette>,
    reader: Option<&'a mut dyn FnMut(Cell<'_>)>,
}

/// Which cells of a text are shown, and where.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    /// The cells to pass over first.
    pub(crate) skip: u16,
    /// The index among the frame's codes of the first that is shown.
    pub(crate) first: u8,
    pub(crate) room: u8,
    /// Whether a number that the end would cut is shown as an overflow.
    pub(crate) guards_numbers: bool,
}

impl<'a> Sink<'a> {
    #[inline(always)]
    pub(crate) fn painting(
        charset: Charset,
        window: Window,
        codes: &'a mut [u8],
        palette: &'a mut Palette,
    ) -> Self {
        Self {
            window,
            codes,
            palette: Some(palette),
            ..Self::counting(charset)
        }
    }

    #[inline(always)]
    pub(crate) fn reading(charset: Charset, reader: &'a mut dyn FnMut(Cell<'_>)) -> Self {
        Self {
            reader: Some(reader),
            ..Self::counting(charset)
        }
    }

    #[inline(always)]
    pub(super) fn counting(charset: Charset) -> Self {
        Self {
            window: Window {
                skip: 0,
                first: 0,
                room: 0,
                guards_numbers: false,
            },
            length: 0,
            key: 0,
            charset,
            codes: &mut [],
            palette: None,
            reader: None,
        }
    }

    /// Adds a character as it stands, or a glyph. Text that may need cleaning goes through
    /// [`Text::cells`](super::Text::cells) instead.
    #[inline(always)]
    pub fn push<'c>(&mut self, cell: impl Into<Cell<'c>>) {
        match cell.into() {
            Cell::Char(c @ ..='\x7F') if is_plain(c as u8) => self.push_ascii(c as u8),
            Cell::Char(c) => self.push_char(c),
            Cell::Glyph(glyph) => self.push_glyph(glyph),
            Cell::Symbol(symbol) => {
                self.__expect_rivals();
                self.push_symbol(symbol);
            }
        }
    }

    /// Says that glyphs follow which no screen has counted.
    #[doc(hidden)]
    pub fn __expect_rivals(&mut self) {
        if let Some(palette) = &mut self.palette {
            palette.expect_rivals();
        }
    }

    /// Adds the characters of a number, which is shown whole or as an overflow.
    #[doc(hidden)]
    #[inline(never)]
    pub fn __push_number(&mut self, ascii: &[u8]) {
        let end = usize::from(self.length).saturating_add(ascii.len());
        let is_cut = self.window.guards_numbers && end > self.window.room.into();
        let key = self.key;
        for &byte in ascii {
            self.push_ascii(if is_cut && byte != b' ' { b'*' } else { byte });
        }
        self.key = key;
    }

    pub(crate) const fn length(&self) -> u16 {
        self.length
    }

    pub(super) const fn key(&self) -> u16 {
        self.key
    }

    /// Adds a character that every ROM has, or a line break.
    #[inline(never)]
    pub(super) fn push_ascii(&mut self, byte: u8) {
        if let Some(reader) = &mut self.reader {
            return reader(Cell::Char(byte.into()));
        }
        if let Some(index) = self.advance(byte.into())
            && let Some(place) = self.codes.get_mut(index)
        {
            *place = byte.max(b' ');
        }
    }

    #[inline(never)]
    pub(super) fn push_char(&mut self, c: char) {
        let charset = self.charset;
        self.push_with(Cell::Char(c), c as u16, |palette, codes| {
            charset.code_in_frame(c, palette, codes)
        });
    }

    #[inline(never)]
    pub(super) fn push_symbol(&mut self, symbol: Symbol) {
        self.push_with(Cell::Symbol(symbol), symbol.digest(), |palette, codes| {
            symbol.code(palette, codes)
        });
    }

    #[inline(never)]
    fn push_glyph(&mut self, glyph: &Glyph) {
        self.__expect_rivals();
        self.push_with(Cell::Glyph(glyph), glyph.priority, |palette, codes| {
            palette.admit(codes, glyph)
        });
    }

    #[inline(always)]
    fn push_with(
        &mut self,
        cell: Cell<'_>,
        digest: u16,
        code: impl FnOnce(&mut Palette, &mut [u8]) -> u8,
    ) {
        if let Some(reader) = &mut self.reader {
            return reader(cell);
        }
        if let (Some(index), Some(palette)) = (self.advance(digest), &mut self.palette) {
            replace(self.codes, index, |codes| code(palette, codes));
        }
    }

    /// Counts a cell, and gives its index among the frame's codes if it is shown.
    #[inline(never)]
    fn advance(&mut self, digest: u16) -> Option<usize> {
        let column = self.length.wrapping_sub(self.window.skip);
        self.length = self.length.checked_add(1)?;
        self.key = mix(self.key, digest);
        (column < self.window.room.into())
            .then(|| usize::from(self.window.first) + usize::from(column))
    }

    /// Adds plain characters.
    #[inline(never)]
    pub(super) fn push_run(&mut self, text: &[u8]) {
        let column = self.length.wrapping_sub(self.window.skip);
        self.length += text.len() as u16;
        if self.palette.is_none() {
            self.key = digest(self.key, text);
            return;
        }
        // The run may begin before the window does.
        let (column, before) = match column.cast_signed() {
            ..0 if self.length > self.window.skip => (0, column.wrapping_neg()),
            _ => (column, 0),
        };
        let first = usize::from(self.window.first);
        let line = self
            .codes
            .get_mut(first..first + usize::from(self.window.room));
        if let Some(line) = line.and_then(|line| line.get_mut(column.into()..)) {
            copy(line, text.get(before.into()..).unwrap_or_default());
        }
    }

    /// Whether `push_run` can take so many characters.
    #[inline(always)]
    pub(super) fn takes_run(&self, count: usize) -> bool {
        self.reader.is_none() && count < 0x4000 && self.length | self.window.skip < 0x4000
    }
}

// Each loop is a function of its own, so that AVR keeps all of it in registers.
#[cfg_attr(target_arch = "avr", inline(never))]
fn digest(mut key: u16, text: &[u8]) -> u16 {
    for &byte in text {
        key = mix(key, byte.into());
    }
    key
}

#[cfg_attr(target_arch = "avr", inline(never))]
fn copy(line: &mut [u8], text: &[u8]) {
    for (place, &byte) in line.iter_mut().zip(text) {
        *place = byte;
        as_written();
    }
}

/// Stores a code that may take an entry of the palette, which may be that of the shape it replaces.
#[inline(always)]
fn replace(codes: &mut [u8], index: usize, code: impl FnOnce(&mut [u8]) -> u8) {
    if let Some(place) = codes.get_mut(index) {
        *place = b' ';
        codes[index] = code(codes);
    }
}

/// Digits, and the signs, points and spaces that come and go with them, are left out: a text is the
/// same text while its numbers change. It is a sum and a sum of sums, so no change to one or two
/// ASCII neighbours cancels out.
#[inline(always)]
const fn mix(key: u16, digest: u16) -> u16 {
    if digest > b':' as u16 {
        let ([sum, sums], [low, high]) = (key.to_le_bytes(), digest.to_le_bytes());
        let sum = sum.wrapping_add(low);
        u16::from_le_bytes([sum, sums.wrapping_add(sum).wrapping_add(high)])
    } else {
        key
    }
}

impl core::fmt::Debug for Sink<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Sink")
            .field("length", &self.length)
            .finish_non_exhaustive()
    }
}
