//! Widgets that change with the time alone, and the one that marks an area urgent.

use lcd_core::Millis;
use lcd_core::frame::{Canvas, Widget};
use lcd_core::text::Glyph;

/// Shows each of its frames in turn, for ever. The frames are most often [`Glyph`]s, which
/// then share one slot.
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// fn padlock(canvas: &mut Canvas<'_>) {
///     canvas.draw(Animation::new(&[icons::LOCK, icons::UNLOCK]).step(Millis(400)));
/// }
/// ```
#[derive(Debug)]
#[must_use]
pub struct Animation<'a, W> {
    frames: &'a [W],
    step: Millis,
}

impl<'a, W: Widget> Animation<'a, W> {
    /// Shows each frame for 250 ms.
    pub fn new(frames: &'a [W]) -> Self {
        Self {
            frames,
            step: Millis(250),
        }
    }

    /// Sets the time that each frame is shown for.
    pub fn step(self, step: Millis) -> Self {
        Self { step, ..self }
    }
}

impl<W: Widget> Widget for Animation<'_, W> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let count = u16::try_from(self.frames.len()).unwrap_or(u16::MAX);
        if let Some(frame) = self.frames.get(usize::from(canvas.step(self.step, count))) {
            frame.paint(canvas);
        }
    }
}

/// Shows widgets of any types in turn, for ever.
#[must_use]
pub struct Pages<'a>(Animation<'a, &'a dyn Widget>);

impl<'a> Pages<'a> {
    /// Shows each page for 3 s.
    pub fn new(pages: &'a [&'a dyn Widget]) -> Self {
        Self(Animation::new(pages).step(Millis(3000)))
    }

    /// Sets the time that each page is shown for.
    pub fn step(self, step: Millis) -> Self {
        Self(self.0.step(step))
    }
}

impl Widget for Pages<'_> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.0.paint(canvas);
    }
}

impl core::fmt::Debug for Pages<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Pages")
            .field("step", &self.0.step)
            .finish_non_exhaustive()
    }
}

const SPOKES: [Glyph; 4] = [
    Glyph::new([0, 4, 4, 4, 4, 4, 0, 0]).with_fallback('!'),
    Glyph::new([0, 1, 2, 4, 8, 16, 0, 0]).with_fallback('/'),
    Glyph::new([0, 0, 0, 31, 0, 0, 0, 0]).with_fallback('-'),
    Glyph::new([0, 16, 8, 4, 2, 1, 0, 0]).with_fallback('.'),
];

/// A line that turns in one cell, to show that work goes on. It takes one glyph slot.
#[derive(Debug)]
#[must_use]
pub struct Spinner(Animation<'static, Glyph>);

impl Spinner {
    /// Turns by an eighth every 250 ms.
    pub fn new() -> Self {
        Self(Animation::new(&SPOKES))
    }

    /// Sets the time that each position is shown for.
    pub fn step(self, step: Millis) -> Self {
        Self(self.0.step(step))
    }
}

impl Default for Spinner {
    fn default() -> Self {
        Self::new()
    }
}

impl Widget for Spinner {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        self.0.paint(canvas);
    }
}

/// Shows a widget and a blank in turn. All that blink at one rate do so together.
#[derive(Clone, Debug)]
#[must_use]
pub struct Blink<W> {
    widget: W,
    step: Millis,
}

impl<W: Widget> Blink<W> {
    /// On for 500 ms, and off for as long.
    pub fn new(widget: W) -> Self {
        Self {
            widget,
            step: Millis(500),
        }
    }

    /// Sets the time that it is on for, and off for.
    pub fn step(self, step: Millis) -> Self {
        Self { step, ..self }
    }
}

impl<W: Widget> Widget for Blink<W> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        // Painting in the dark phase too keeps a scroller inside from starting again.
        self.widget.paint(canvas);
        if canvas.step(self.step, 2) == 1 {
            canvas.fill(' ');
        }
    }
}

/// Has a widget's area sent before the rest of the picture, which shows on a slow bus.
#[derive(Clone, Debug)]
#[must_use]
pub struct Urgent<W>(W);

impl<W: Widget> Urgent<W> {
    /// Marks the area of `widget` as urgent.
    pub fn new(widget: W) -> Self {
        Self(widget)
    }
}

impl<W: Widget> Widget for Urgent<W> {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        canvas.mark_urgent();
        self.0.paint(canvas);
    }
}
