//! One line of text.

use lcd_core::frame::{Canvas, Widget};
use lcd_core::text::__private::ByRef;
use lcd_core::text::{Cell, Glyph, Sink, Text};

use super::{Align, OVERFLOW};

const ELLIPSIS: Glyph = Glyph::new([0, 0, 0, 0, 0, 0, 0b10101, 0]).with_fallback('.');

/// One line of text, clipped at the right if it is too long.
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// fn title(canvas: &mut Canvas<'_>, name: &str) {
///     canvas.draw(Label::new(name).align(Align::Center).ellipsis());
/// }
/// ```
#[derive(Debug)]
#[must_use]
pub struct Label<'a, T: ?Sized> {
    text: &'a T,
    align: Align,
    cut_mark: Option<Cell<'static>>,
}

impl<'a, T: Text + ?Sized> Label<'a, T> {
    /// Left-aligned text.
    pub fn new(text: &'a T) -> Self {
        Self {
            text,
            align: Align::Left,
            cut_mark: None,
        }
    }

    /// Sets where text that is shorter than the area sits.
    pub fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Ends text that is too long with an ellipsis, which takes a glyph slot.
    pub fn ellipsis(self) -> Self {
        Self {
            cut_mark: Some(Cell::Glyph(&ELLIPSIS)),
            ..self
        }
    }
}

impl<T: Text + ?Sized> Widget for Label<'_, T> {
    // Inlined, so that a plain label links neither the measuring nor the marking.
    #[inline]
    fn paint(&self, canvas: &mut Canvas<'_>) {
        if self.align == Align::Left && self.cut_mark.is_none() {
            canvas.text(0, 0, self.text);
        } else {
            paint_measured(canvas, &ByRef(self.text), self.align, self.cut_mark);
        }
    }
}

fn paint_measured(canvas: &mut Canvas<'_>, text: &dyn Text, align: Align, mark: Option<Cell<'_>>) {
    let (length, width) = (canvas.measure(text), canvas.width());
    match mark {
        Some(mark) if length > width.into() => {
            let last = width.saturating_sub(1);
            canvas.area(0, 0, last, 1).text(0, 0, text);
            canvas.set(last, 0, mark);
        }
        _ => {
            canvas.text(align.start(length, width), 0, text);
        }
    }
}

/// Pieces of text in a row, with no buffer. It is both a widget and a [`Text`].
///
/// If it is too long its last cell shows `*`, so that a cut number cannot pass for a whole one.
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// fn progress(canvas: &mut Canvas<'_>, done: u8, metres: f32) {
///     canvas.draw(Formatted::new(&[&done, &" laps, ", &Number::new(metres).decimals(1), &"m"]));
/// }
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Formatted<'a> {
    pieces: &'a [&'a dyn Text],
    align: Align,
}

impl<'a> Formatted<'a> {
    /// The pieces, left-aligned.
    pub fn new(pieces: &'a [&'a dyn Text]) -> Self {
        Self {
            pieces,
            align: Align::Left,
        }
    }

    /// Sets where text that is shorter than the area sits.
    pub fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }
}

impl Text for Formatted<'_> {
    fn cells(&self, sink: &mut Sink<'_>) {
        for piece in self.pieces {
            piece.cells(sink);
        }
    }
}

impl Widget for Formatted<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        paint_measured(canvas, self, self.align, Some(Cell::Char(OVERFLOW)));
    }
}

impl core::fmt::Debug for Formatted<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Formatted")
            .field("align", &self.align)
            .finish_non_exhaustive()
    }
}
