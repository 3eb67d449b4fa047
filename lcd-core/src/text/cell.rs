//! The content of one cell, before it has a code.

use super::Glyph;
use super::symbol::Symbol;

/// What can be put in one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cell<'a> {
    /// A character. `'\n'` marks a line break, and is a blank when painted.
    Char(char),
    /// A custom shape.
    Glyph(&'a Glyph),
    #[doc(hidden)]
    Symbol(Symbol),
}

impl From<char> for Cell<'_> {
    fn from(c: char) -> Self {
        Self::Char(c)
    }
}

impl<'a> From<&'a Glyph> for Cell<'a> {
    fn from(glyph: &'a Glyph) -> Self {
        Self::Glyph(glyph)
    }
}
