//! Text as a source of cells, and the ways to read it.

use core::convert::Infallible;

use ufmt::{Formatter, uDisplay, uWrite};

use super::{Cell, Charset, Cleaner, Glyph, Sink};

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

#[diagnostic::do_not_recommend]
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
        if self.sink.expects_plain() && self.sink.takes_run(text.len()) {
            self.sink.push_run(text.as_bytes());
        } else {
            self.cleaner.feed(text, self.sink);
        }
        Ok(())
    }
}

impl Charset {
    /// Calls `each` with every cell of `text`, for a widget that places the cells itself.
    ///
    /// ```
    /// use lcd_core::frame::Canvas;
    ///
    /// fn downwards(canvas: &mut Canvas<'_>, text: &str) {
    ///     let mut row = 0u8;
    ///     canvas.charset().read(text, |cell| {
    ///         canvas.set(0, row, cell);
    ///         row = row.saturating_add(1);
    ///     });
    /// }
    /// ```
    pub fn read(self, text: &(impl Text + ?Sized), mut each: impl FnMut(Cell<'_>)) {
        text.cells(&mut Sink::reading(self, &mut each));
    }

    /// Reads `text` without painting it.
    #[doc(hidden)]
    #[inline(never)] // Its callers would keep its sink on the stack while they paint.
    pub fn __survey(self, text: &dyn Text) -> Survey {
        let mut sink = Sink::counting(self);
        text.cells(&mut sink);
        Survey {
            length: sink.length(),
            key: sink.key(),
            is_plain: sink.has_only_plain,
        }
    }
}

/// What is learnt by reading a text.
#[derive(Clone, Copy, Debug)]
pub struct Survey {
    /// Its cells, up to 65,535.
    pub length: u16,
    /// Changes when more than its numbers do.
    pub key: u16,
    /// Whether its strings have nothing but ASCII that every ROM has.
    pub is_plain: bool,
}

impl Sink<'_> {
    /// How many cells `text` would add, up to 65,535.
    pub fn measure(&self, text: &(impl Text + ?Sized)) -> u16 {
        self.charset.__survey(&ByRef(text)).length
    }
}
