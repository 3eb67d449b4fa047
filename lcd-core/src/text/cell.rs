//! Text as a run of cells.

use core::convert::Infallible;

use ufmt::{Formatter, uDisplay, uWrite};

use super::literal::Symbol;
use super::{Cleaner, Glyph, Sink};

/// What can be put in one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cell<'a> {
    /// A character. `'\n'` marks a line break, and is a blank when painted.
    Char(char),
    /// A custom shape.
    Glyph(&'a Glyph),
    #[doc(hidden)]
    Symbol(&'a Symbol),
}

impl Cell<'_> {
    /// A number that differs between cells that look different.
    pub(super) fn digest(self) -> u16 {
        match self {
            Self::Char(c) => c as u16,
            Self::Glyph(glyph) => glyph.priority,
            Self::Symbol(symbol) => symbol.digest(),
        }
    }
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

/// Anything that reads as a run of cells: `str`, heapless strings, and all that is `uDisplay`.
///
/// No buffer is involved, so a text may be asked for its cells more than once in a draw.
///
/// ```
/// use lcd_core::text::{Glyph, Sink, Text};
///
/// const HEART: Glyph = Glyph::new([0, 10, 31, 31, 14, 4, 0, 0]);
///
/// /// A glyph among the characters, which `uDisplay` cannot give.
/// struct Lives(u8);
///
/// impl Text for Lives {
///     fn cells(&self, sink: &mut Sink<'_>) {
///         self.0.cells(sink);
///         sink.push(&HEART);
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be shown as text",
    label = "this is not text",
    note = "text is a `str`, a heapless string, or any type that implements `ufmt::uDisplay`",
    note = "an `f32` needs its decimals: `number(x, decimals: 1)`, or `{{:.1}}` in a template"
)]
pub trait Text {
    /// Passes each cell to `sink`, in reading order.
    fn cells(&self, sink: &mut Sink<'_>);
}

#[diagnostic::do_not_recommend]
impl<T: uDisplay + ?Sized> Text for T {
    fn cells(&self, sink: &mut Sink<'_>) {
        let mut writer = CellWriter {
            cleaner: Cleaner::new(),
            sink,
        };
        let Ok(()) = self.fmt(&mut Formatter::new(&mut writer));
        writer.cleaner.finish(writer.sink);
    }
}

impl Text for Glyph {
    fn cells(&self, sink: &mut Sink<'_>) {
        sink.push(self);
    }
}

/// Lets a reference to unsized text, such as a `str`, be used as a `dyn Text`.
#[derive(Debug)]
pub struct ByRef<'a, T: ?Sized>(pub &'a T);

impl<T: Text + ?Sized> Text for ByRef<'_, T> {
    fn cells(&self, sink: &mut Sink<'_>) {
        self.0.cells(sink);
    }
}

struct CellWriter<'a, 'b> {
    cleaner: Cleaner,
    sink: &'a mut Sink<'b>,
}

impl uWrite for CellWriter<'_, '_> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.cleaner.feed(text, self.sink);
        Ok(())
    }
}
