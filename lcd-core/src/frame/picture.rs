//! The frame itself: the picture that the application wants.

use super::canvas::Backing;
use super::glyph_table::GlyphTable;
use super::timeline::Timeline;
use super::{Canvas, Cursor, Grid};
use crate::text::{Charset, Rom};
use crate::units::Millis;

/// What a cell of a frame holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Content {
    /// A code of the module's ROM.
    Code(u8),
    /// The rows of a custom shape.
    Shape([u8; 8]),
}

/// What came of painting a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Drawn {
    degraded: bool,
    next_change: Option<Millis>,
}

impl Drawn {
    /// Whether a glyph gave way to its fallback for lack of slots.
    pub fn is_degraded(&self) -> bool {
        self.degraded
    }

    /// How long until the same state gives another picture, or `None` if it never will.
    pub fn next_change(&self) -> Option<Millis> {
        self.next_change
    }
}

/// A picture in a module's codes, with the custom shapes that it uses.
///
/// Two frames are equal when they show the same cells and cursor, and have the same urgent areas.
pub struct Frame<G: Grid> {
    backing: Backing,
    cells: G::Bytes,
}

impl<G: Grid> Frame<G> {
    /// A blank frame for a module with this ROM and so many glyph slots (at most 8 are used).
    #[inline(never)]
    pub const fn new(rom: Rom, glyph_slots: u8) -> Self {
        Self {
            backing: Backing {
                columns: G::COLUMNS as u8,
                cursor: None,
                urgent: [[0; 2]; 4],
                glyphs: GlyphTable::new(rom, glyph_slots),
                time: Timeline::new(),
            },
            cells: G::BLANK,
        }
    }

    /// Blanks the frame and lets `painter` paint all of it. `now_ms` may wrap.
    pub fn paint(
        &mut self,
        charset: Charset,
        now_ms: u32,
        painter: impl FnOnce(&mut Canvas<'_>),
    ) -> Drawn {
        self.blank();
        painter(&mut self.edit(charset, now_ms));
        self.finish()
    }

    /// The whole frame with its content kept, to change a part of it.
    pub fn edit(&mut self, charset: Charset, now_ms: u32) -> Canvas<'_> {
        self.backing.time.set(now_ms);
        let cells = G::cells_mut(&mut self.cells);
        Canvas::new(cells, &mut self.backing, G::ROWS as u8, charset)
    }

    /// What a cell holds, or `None` outside the frame.
    pub fn cell(&self, column: u8, row: u8) -> Option<Content> {
        let (column, row) = (usize::from(column), usize::from(row));
        let code = self.codes().get(row * G::COLUMNS + column)?;
        (column < G::COLUMNS).then(|| self.content(*code))
    }

    /// The cursor that the picture asks for.
    pub fn cursor(&self) -> Option<Cursor> {
        self.backing.cursor
    }

    /// The cells in reading order: 0 to 7 index [`shapes`](Self::shapes), the rest are ROM codes.
    pub(crate) fn codes(&self) -> &[u8] {
        G::cells(&self.cells)
    }

    /// Entries that no cell refers to may be stale.
    pub(crate) fn shapes(&self) -> &[[u8; 8]; 8] {
        &self.backing.glyphs.shapes
    }

    /// A bit for each of the shapes that a cell may refer to.
    pub(crate) fn glyphs(&self) -> u8 {
        self.backing.glyphs.entries()
    }

    /// Moves the frame's time on, and returns it.
    pub(crate) fn pass_time(&mut self, ms: u32) -> u32 {
        let time = &mut self.backing.time;
        time.set(time.now_ms.wrapping_add(ms));
        time.now_ms
    }

    /// For each row, the first urgent column and the one after the last.
    pub(crate) fn urgent(&self) -> &[[u8; 2]; 4] {
        &self.backing.urgent
    }

    fn content(&self, code: u8) -> Content {
        match self.shapes().get(usize::from(code)) {
            Some(&shape) => Content::Shape(shape),
            None => Content::Code(code),
        }
    }

    fn contents(&self) -> impl Iterator<Item = Content> {
        self.codes().iter().map(|&code| self.content(code))
    }

    // These two are out of line, so that ten screens do not mean ten copies.
    #[inline(never)]
    fn blank(&mut self) {
        G::cells_mut(&mut self.cells).fill(b' ');
        self.backing.cursor = None;
        self.backing.urgent = [[0; 2]; 4];
        self.backing.glyphs.clear();
        self.backing.time.begin();
    }

    #[inline(never)]
    fn finish(&mut self) -> Drawn {
        let Backing { glyphs, time, .. } = &mut self.backing;
        glyphs.finish(G::cells_mut(&mut self.cells), time);
        Drawn {
            degraded: glyphs.refused != 0,
            next_change: time.next_change().map(Millis),
        }
    }
}

impl<G: Grid> Clone for Frame<G> {
    fn clone(&self) -> Self {
        Self {
            backing: self.backing.clone(),
            cells: self.cells,
        }
    }
}

impl<G: Grid> PartialEq for Frame<G> {
    fn eq(&self, other: &Self) -> bool {
        self.contents().eq(other.contents())
            && self.cursor() == other.cursor()
            && self.urgent() == other.urgent()
    }
}

impl<G: Grid> Eq for Frame<G> {}

impl<G: Grid> core::fmt::Debug for Frame<G> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut frame = f.debug_struct("Frame");
        for row in self.codes().chunks(G::COLUMNS) {
            frame.field("row", &format_args!("\"{}\"", row.escape_ascii()));
        }
        frame
            .field("shapes", self.shapes())
            .field("cursor", &self.cursor())
            .field("urgent", self.urgent())
            .finish()
    }
}
