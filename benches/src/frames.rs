//! The frames that every library is given. They are the same in each run, and loop.

use lcd_widgets::prelude::{Canvas, Glyph};

/// How many frames a workload has.
pub const FRAMES: usize = 64;

/// Cells below this are the custom glyph of that number, and the rest are ASCII.
const GLYPHS: u8 = 24;

/// A way in which a picture changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Workload {
    /// Nothing changes.
    Unchanged,
    /// One digit changes.
    OneCell,
    /// Labelled readings drift, each at its own pace.
    Dashboard,
    /// The last row moves one cell to the left.
    Scroller,
    /// Every cell changes.
    FullChange,
    /// Six custom glyphs show, of which two are new.
    GlyphChurn,
}

impl Workload {
    /// Every workload.
    pub const ALL: [Self; 6] = [
        Self::Unchanged,
        Self::OneCell,
        Self::Dashboard,
        Self::Scroller,
        Self::FullChange,
        Self::GlyphChurn,
    ];

    /// Its name in a table.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unchanged => "unchanged",
            Self::OneCell => "one cell",
            Self::Dashboard => "dashboard",
            Self::Scroller => "scroller",
            Self::FullChange => "full change",
            Self::GlyphChurn => "glyph churn",
        }
    }

    /// Its frames for a display of at least 16 columns.
    pub fn frames(self, columns: usize, rows: usize) -> Vec<Picture> {
        let picture = |frame| Picture {
            columns,
            cells: self.cells(columns, rows, frame),
        };
        (0..FRAMES).map(picture).collect()
    }

    fn cells(self, columns: usize, rows: usize, frame: usize) -> Vec<u8> {
        const NEWS: &[u8; FRAMES] =
            b"Filter change due in 12 days; call the depot to book a visit.   ";
        let drifting = if self == Self::Dashboard { frame } else { 0 };
        let mut cells = readings(columns, rows, drifting);
        let last_row = columns * (rows - 1);
        match self {
            Self::Unchanged | Self::Dashboard => {}
            Self::OneCell => cells[last_row + 6] = b'0' + (frame % 8) as u8,
            Self::Scroller => {
                for (column, cell) in cells[last_row..].iter_mut().enumerate() {
                    *cell = NEWS[(frame + column) % FRAMES];
                }
            }
            Self::FullChange => {
                for (index, cell) in cells.iter_mut().enumerate() {
                    *cell = b'A' + ((index * index + frame * 7) % 26) as u8;
                }
            }
            Self::GlyphChurn => {
                for (index, cell) in cells[last_row..][..6].iter_mut().enumerate() {
                    *cell = ((frame * 2 + index) % usize::from(GLYPHS)) as u8;
                }
            }
        }
        cells
    }
}

/// Fills a display with fields of a label and a value.
fn readings(columns: usize, rows: usize, frame: usize) -> Vec<u8> {
    // The label, the first value, the frames between changes, and the size of a change.
    const FIELDS: [(&str, usize, usize, usize); 8] = [
        ("Out", 642, 3, 1),
        ("Rpm", 870, 1, 3),
        ("Ret", 418, 8, 1),
        ("Sec", 100, 4, 1),
        ("Bar", 152, 2, 1),
        ("Set", 650, FRAMES, 0),
        ("Ltr", 305, 1, 2),
        ("Hrs", 977, FRAMES, 0),
    ];
    let width = if columns.is_multiple_of(10) { 10 } else { 8 };
    // There and back, so that the last frame leads into the first.
    let time = frame.min(FRAMES - frame);
    let fields = FIELDS.iter().cycle().take(columns * rows / width);
    fields
        .flat_map(|&(label, first, period, change)| {
            let value = first + time / period * change;
            format!("{label}{value:>0$} ", width - 4).into_bytes()
        })
        .collect()
}

/// One frame.
#[derive(Clone, Debug)]
pub struct Picture {
    columns: usize,
    cells: Vec<u8>,
}

impl Picture {
    /// A byte for each cell.
    pub fn cells(&self) -> &[u8] {
        &self.cells
    }

    /// The rows as text, with a private-use character for each glyph.
    pub fn rows(&self) -> Vec<String> {
        let character = |&cell: &u8| match cell {
            0..GLYPHS => char::from_u32(0xE000 + u32::from(cell)).expect("a private-use character"),
            _ => char::from(cell),
        };
        let rows = self.cells.chunks(self.columns);
        rows.map(|row| row.iter().map(character).collect())
            .collect()
    }

    /// Paints it cell by cell.
    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        for (row, cells) in (0..).zip(self.cells.chunks(self.columns)) {
            for (column, &cell) in (0..).zip(cells) {
                if cell < GLYPHS {
                    let rows = [31, cell, 17, !cell, 17, cell, 31, 0];
                    canvas.set(column, row, &Glyph::new(rows));
                } else {
                    canvas.set(column, row, char::from(cell));
                }
            }
        }
    }
}
