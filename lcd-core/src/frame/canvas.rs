//! A clipped area of a frame, which is all that a widget can touch.

use core::convert::Infallible;

use super::timeline::Timeline;
use super::{CursorStyle, Widget};
use crate::small::{as_written, divide};
use crate::text::internal::{ByRef, Cut};
use crate::text::{Cell, Charset, Cleaner, NO_TABLES, Palette, Sink, Text, Window, is_plain};
use crate::units::Millis;

/// All of a frame but its cells, so that painting is not generic over the size.
#[derive(Clone)]
#[repr(C)] // Small fields first, for short offsets.
pub(super) struct Backing {
    /// Its cell, and one more than its style, or 0 if it does not show.
    pub(super) cursor_cell: u8,
    pub(super) cursor_style: u8,
    pub(super) urgent: [[u8; 2]; 4],
    pub(super) time: Timeline,
    pub(super) palette: Palette,
}

/// A rectangle of a frame. Positions count from its top left, and what falls outside is dropped.
///
/// ```
/// use lcd_core::frame::{Content, Frame, Size};
/// use lcd_core::text::{Charset, Rom};
///
/// let mut frame = Frame::<Size<16, 2>>::new(Rom::A00, 8);
/// frame.paint(Charset::new(Rom::A00), 0, |canvas| {
///     canvas.text(0, 0, "Boiler");
///     let Ok(()) = ufmt::uwrite!(canvas.at(0, 1), "{}°C", 61);
/// });
/// assert_eq!(frame.cell(2, 1), Some(Content::Code(0xDF)));
/// ```
pub struct Canvas<'a> {
    /// The index of its top left cell.
    pub(super) first: u8,
    /// The frame's, which is how far apart two rows are.
    pub(super) columns: u8,
    pub(super) width: u8,
    pub(super) height: u8,
    /// Where formatted text goes next.
    pen: (u8, u8),
    cleaner: Cleaner,
    /// `None` for a screen with no run-time text, which so links no table.
    charset: Option<Charset>,
    pub(super) cells: &'a mut [u8],
    pub(super) backing: &'a mut Backing,
}

impl<'a> Canvas<'a> {
    #[inline(always)]
    pub(super) fn new(
        cells: &'a mut [u8],
        backing: &'a mut Backing,
        [columns, rows]: [u8; 2],
        charset: Option<Charset>,
    ) -> Self {
        Self {
            first: 0,
            columns,
            width: columns,
            height: rows,
            pen: (0, 0),
            cleaner: Cleaner::new(),
            charset,
            cells,
            backing,
        }
    }

    /// Its width in cells.
    pub fn width(&self) -> u8 {
        self.width
    }

    /// Its height in cells.
    pub fn height(&self) -> u8 {
        self.height
    }

    /// The characters that its text can use, with which a widget can [`read`](Charset::read) text.
    pub fn charset(&self) -> Charset {
        self.charset.unwrap_or(NO_TABLES)
    }

    /// A rectangle within this one, cut down to what lies inside it.
    #[inline(never)]
    pub fn area(&mut self, column: u8, row: u8, width: u8, height: u8) -> Canvas<'_> {
        let (column, row) = (column.min(self.width), row.min(self.height));
        Canvas {
            first: self.index(column, row),
            columns: self.columns,
            width: width.min(self.width - column),
            height: height.min(self.height - row),
            pen: (0, 0),
            cleaner: Cleaner::new(),
            charset: self.charset,
            cells: self.cells,
            backing: self.backing,
        }
    }

    /// Lets `widget` paint this area.
    pub fn draw(&mut self, widget: impl Widget) {
        widget.paint(self);
    }

    /// Puts a character or a glyph in one cell.
    #[inline(always)]
    pub fn set<'c>(&mut self, column: u8, row: u8, cell: impl Into<Cell<'c>>) {
        self.put(column, row, 1, 1, cell.into());
    }

    /// Puts the same character or glyph in every cell.
    #[inline(always)]
    pub fn fill<'c>(&mut self, cell: impl Into<Cell<'c>>) {
        self.put(0, 0, u8::MAX, u8::MAX, cell.into());
    }

    /// Writes one line of text from a cell onwards, and returns the column after it.
    pub fn text(&mut self, column: u8, row: u8, text: &(impl Text + ?Sized)) -> u8 {
        self.__text(column, row, &ByRef(text), Cut::NONE)
    }

    /// As [`text`](Self::text), for a part of it. Cells that are left out count towards the result.
    #[doc(hidden)]
    #[inline(never)]
    pub fn __text(&mut self, column: u8, row: u8, text: &dyn Text, cut: Cut) -> u8 {
        let (first, room) = self.locate(column, row);
        let window = Window { cut, first, room };
        let mut sink = Sink::painting(
            self.charset(),
            window,
            self.cells,
            &mut self.backing.palette,
        );
        text.cells(&mut sink);
        column.saturating_add(sink.length().min(255) as u8)
    }

    /// How many cells `text` takes on one line, up to 65,535.
    pub fn measure(&self, text: &(impl Text + ?Sized)) -> u16 {
        self.charset().__survey(&ByRef(text)).length
    }

    /// Sets where `uwrite!` and `write!` go on. A line break moves them to the next row.
    pub fn at(&mut self, column: u8, row: u8) -> &mut Self {
        self.pen = (column, row);
        self.cleaner = Cleaner::new();
        self
    }

    /// Shows the hardware cursor at a cell, if that is inside this area.
    pub fn show_cursor(&mut self, column: u8, row: u8, style: CursorStyle) {
        if column < self.width && row < self.height {
            self.backing.cursor_cell = self.index(column, row);
            self.backing.cursor_style = style as u8 + 1;
        }
    }

    /// Has changes in this area sent before the others.
    pub fn mark_urgent(&mut self) {
        let (left, top) = self.corner();
        let right = left + self.width;
        let rows = self.backing.urgent.iter_mut().skip(top.into());
        for [start, end] in rows.take(self.height.into()).filter(|_| left < right) {
            *start = if start < end { left.min(*start) } else { left };
            *end = right.max(*end);
        }
    }

    /// Which of `steps` steps, each of length `step`, an endless animation is in.
    ///
    /// It counts from the clock's zero, so equal animations keep in step, and it reports the
    /// next change for you.
    pub fn step(&mut self, step: Millis, steps: u16) -> u16 {
        if steps < 2 || step.0 == 0 {
            return 0;
        }
        let step = match step.0 {
            short @ ..0x8000 => short,
            long => long.min(divide(u32::MAX >> 1, steps.into()).0),
        };
        let phase = self.backing.time.phase(step * u32::from(steps));
        let (index, spent) = divide(phase, step);
        self.changes_in(Millis(step - spent));
        index as u16
    }

    /// How far an animation that repeats every `period` is into its cycle, counted from when
    /// this area first showed the content that `key` stands for.
    ///
    /// Four areas can be timed at once; any more count from the clock's zero.
    /// Report the next change with [`changes_in`](Self::changes_in).
    pub fn elapsed(&mut self, key: u16, period: Millis) -> Millis {
        let cell = self.index(0, 0);
        Millis(self.backing.time.phase_since(cell, key, period.0))
    }

    /// Tells the application that this area will look different after `delay`.
    pub fn changes_in(&mut self, delay: Millis) {
        if self.width > 0 && self.height > 0 {
            self.backing.time.changes_in(delay.0);
        }
    }

    /// The index of a cell among the frame's, which has no meaning outside this area.
    #[inline(always)]
    pub(super) fn index(&self, column: u8, row: u8) -> u8 {
        (self.first.wrapping_add(column)).wrapping_add(row.wrapping_mul(self.columns))
    }

    /// The frame's column and row of its top left cell, if it has any cells.
    fn corner(&self) -> (u8, u8) {
        let (mut column, mut row) = (self.first, 0);
        while column >= self.columns {
            (column, row) = (column - self.columns, row + 1);
            as_written();
        }
        (column, row)
    }

    /// The cells from this one to the right edge.
    #[inline(always)]
    pub(super) fn room(&self, column: u8, row: u8) -> u8 {
        if row >= self.height || column >= self.width {
            return 0;
        }
        as_written();
        self.width - column
    }

    /// Inlined, so that a kind of cell that is never given is not linked.
    #[inline(always)]
    fn put(&mut self, column: u8, row: u8, width: u8, height: u8, cell: Cell<'_>) {
        let code = match cell {
            Cell::Char(c @ ..='\x7F') if is_plain(c as u8) => c as u8,
            Cell::Char(c) => self.code_of_char(column, row, c),
            Cell::Glyph(glyph) => self.code_of_glyph(column, row, glyph),
            Cell::Symbol(symbol) => self.code_of_symbol(column, row, symbol),
        };
        if (width, height) == (1, 1) {
            self.put_code(column, row, code);
        } else {
            self.fill_code(column, row, width, height, code);
        }
    }

    fn write(&mut self, text: &str) {
        let mut cleaner = self.cleaner;
        let charset = self.charset();
        let mut advance = |cell: Cell<'_>| {
            let (column, row) = self.pen;
            self.pen = if cell == Cell::Char('\n') {
                (0, row.saturating_add(1))
            } else {
                self.set(column, row, cell);
                (column.saturating_add(1), row)
            };
        };
        cleaner.feed(text, &mut Sink::reading(charset, &mut advance));
        // The pen stays on the last character, since the next piece may bring its accent.
        if let Some(last) = cleaner.held().filter(|&c| c != '\n') {
            self.set(self.pen.0, self.pen.1, last);
        }
        self.cleaner = cleaner;
    }
}

impl ufmt::uWrite for Canvas<'_> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.write(text);
        Ok(())
    }
}

impl core::fmt::Write for Canvas<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.write(text);
        Ok(())
    }
}

impl core::fmt::Debug for Canvas<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let (column, row) = self.corner();
        f.debug_struct("Canvas")
            .field("column", &column)
            .field("row", &row)
            .field("width", &self.width)
            .field("height", &self.height)
            .finish_non_exhaustive()
    }
}
