//! The short ways into a canvas's cells, for templates and the built-in widgets.

use super::Canvas;
use crate::small::fill;
use crate::text::internal::{Literal, Symbol};
use crate::text::{Glyph, Palette};

impl Canvas<'_> {
    /// The codes of up to `width` cells from this one on. Put only ASCII in them that every ROM has.
    #[doc(hidden)]
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub fn __line(&mut self, column: u8, row: u8, width: u8) -> &mut [u8] {
        let first = usize::from(self.index(column, row));
        let end = first + usize::from(self.room(column, row).min(width));
        self.cells.get_mut(first..end).unwrap_or_default()
    }

    /// Gives up the last `columns` columns.
    #[doc(hidden)]
    #[inline(always)]
    pub fn __narrow(&mut self, columns: u8) {
        self.width = self.width.saturating_sub(columns);
    }

    /// Copies in a literal from this cell on, or a template.
    #[doc(hidden)]
    #[inline(never)]
    pub fn __stamp(&mut self, mut column: u8, mut row: u8, literal: Literal) {
        let mut bytes = literal.bytes().1;
        loop {
            column += bytes.copy_ascii(self.__line(column, row, u8::MAX)) as u8;
            match bytes.read() {
                next_row @ 0..4 => (row, column) = (next_row, bytes.read()),
                Literal::END => return,
                byte => {
                    self.put_unusual(column, row, literal, byte);
                    column = column.saturating_add(1);
                }
            }
        }
    }

    /// Puts a symbol, or the blank of a line break, unless the cell is outside.
    #[inline(never)]
    fn put_unusual(&mut self, column: u8, row: u8, literal: Literal, byte: u8) {
        let index = usize::from(self.index(column, row));
        if self.room(column, row) > 0 && index < self.cells.len() {
            self.cells[index] = match byte {
                0x80.. => literal
                    .symbol(byte)
                    .code(&mut self.backing.palette, self.cells),
                _ => b' ',
            };
        }
    }

    /// Puts a glyph in every cell of an area.
    #[doc(hidden)]
    #[inline(never)]
    pub fn __fill_glyph(&mut self, column: u8, row: u8, width: u8, height: u8, glyph: &Glyph) {
        if width > 0 && height > 0 {
            let code = self.code_of_glyph(column, row, glyph);
            self.fill_code(column, row, width, height, code);
        }
    }

    /// Puts the one cell of a literal in every cell of an area.
    #[doc(hidden)]
    pub fn __fill_literal(&mut self, column: u8, row: u8, width: u8, height: u8, literal: Literal) {
        if width > 0 && height > 0 {
            self.__stamp(column, row, literal);
            let code = self
                .__line(column, row, 1)
                .first()
                .map_or(b' ', |&code| code);
            self.fill_code(column, row, width, height, code);
        }
    }

    #[inline]
    pub(super) fn put_code(&mut self, column: u8, row: u8, code: u8) {
        if let [place] = self.__line(column, row, 1) {
            *place = code;
        }
    }

    #[inline(always)]
    pub(super) fn fill_code(&mut self, column: u8, row: u8, width: u8, height: u8, code: u8) {
        for row in row..row.saturating_add(height).min(self.height) {
            fill(self.__line(column, row, width), code);
        }
    }

    #[inline(never)]
    pub(super) fn code_of_char(&mut self, column: u8, row: u8, c: char) -> u8 {
        let charset = self.charset();
        self.code_at(column, row, |palette, cells| {
            charset.code_in_frame(c, palette, cells)
        })
    }

    #[inline]
    pub(super) fn code_of_glyph(&mut self, column: u8, row: u8, glyph: &Glyph) -> u8 {
        self.code_at(column, row, |palette, cells| palette.admit(cells, glyph))
    }

    #[inline(never)]
    pub(super) fn code_of_symbol(&mut self, column: u8, row: u8, symbol: Symbol) -> u8 {
        self.code_at(column, row, |palette, cells| symbol.code(palette, cells))
    }

    /// Works out a code for a cell, unless that is outside, where a shape must take no slot.
    #[inline(always)]
    fn code_at(
        &mut self,
        column: u8,
        row: u8,
        code: impl FnOnce(&mut Palette, &mut [u8]) -> u8,
    ) -> u8 {
        match self.__line(column, row, 1) {
            // The shape that was here may be the one whose entry is needed.
            [place] => *place = b' ',
            _ => return b' ',
        }
        code(&mut self.backing.palette, self.cells)
    }
}
