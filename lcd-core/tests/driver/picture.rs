//! Pictures to draw, and the check that a glass shows one. Neither goes through the driver's frame.

use fastrand::Rng;
use lcd_core::frame::{Canvas, CursorStyle};
use lcd_core::text::Glyph;
use lcd_sim::{Cell, Glass};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Letter(char),
    Shape([u8; 8]),
}

pub const BLANK: Ink = Ink::Letter(' ');

impl Ink {
    fn is_on(self, cell: Cell) -> bool {
        match self {
            Self::Letter(letter) => !cell.is_custom() && cell.shows(letter),
            Self::Shape(rows) => cell.glyph() == Some(rows),
        }
    }

    /// The `n`th of a family of distinct shapes, none blank or full, that share some of their rows.
    pub fn shape(n: u8) -> Self {
        Self::Shape([1 + n % 30, 4, n / 30, 10, n & 3, 21, 17, n & 16])
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    columns: u8,
    pub cells: Vec<Ink>,
    pub cursor: Option<(u8, u8, CursorStyle)>,
}

impl Picture {
    pub fn blank((columns, rows): (u8, u8)) -> Self {
        let cells = vec![BLANK; usize::from(columns) * usize::from(rows)];
        Self {
            columns,
            cells,
            cursor: None,
        }
    }

    /// Letters in every cell, but for a shape in each of the first `glyphs` even ones.
    pub fn full(size: (u8, u8), glyphs: u8, phase: u8) -> Self {
        let mut picture = Self::blank(size);
        for (index, cell) in (0u8..).zip(&mut picture.cells) {
            *cell = if index % 2 == 0 && index / 2 < glyphs {
                Ink::shape(index + phase * 16)
            } else {
                Ink::Letter((b'A' + (index + phase) % 26).into())
            };
        }
        picture
    }

    /// Changes a little or a lot, with at most `slots` distinct shapes.
    pub fn mutate(&mut self, random: &mut Rng, slots: u8) {
        let count = self.cells.len();
        match random.u8(0..10) {
            0 => self.cells.fill(BLANK),
            1 | 2 => self.slide(random.bool()),
            _ => {}
        }
        let shape_odds = random.u8(0..8);
        for _ in 0..random.choice([0, 1, 3, 8, count, 3 * count]).unwrap() {
            let index = random.usize(0..count);
            self.cells[index] = match random.u8(0..10) {
                roll if roll < shape_odds => Ink::shape(random.u8(0..20)),
                9 => BLANK,
                _ => Ink::Letter(random.alphanumeric()),
            };
            if self.shapes() > slots.into() {
                self.cells[index] = BLANK;
            }
        }
        let styles = [
            CursorStyle::Underline,
            CursorStyle::Blink,
            CursorStyle::Both,
        ];
        let (column, row) = self.place(random.usize(0..count));
        self.cursor = (random.u8(0..4) == 0).then(|| (column, row, styles[random.usize(0..3)]));
    }

    pub fn slide(&mut self, left: bool) {
        for row in self.cells.chunks_mut(self.columns.into()) {
            if left {
                row.rotate_left(1)
            } else {
                row.rotate_right(1)
            }
        }
    }

    fn shapes(&self) -> usize {
        let shapes = self.cells.iter().filter_map(|ink| match ink {
            Ink::Shape(rows) => Some(rows),
            Ink::Letter(_) => None,
        });
        shapes.collect::<std::collections::BTreeSet<_>>().len()
    }

    fn place(&self, index: usize) -> (u8, u8) {
        (index as u8 % self.columns, index as u8 / self.columns)
    }

    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        for (index, ink) in self.cells.iter().enumerate() {
            let (column, row) = self.place(index);
            match *ink {
                Ink::Letter(letter) => canvas.set(column, row, letter),
                Ink::Shape(rows) => canvas.set(column, row, &Glyph::new(rows)),
            }
        }
        if let Some((column, row, style)) = self.cursor {
            canvas.show_cursor(column, row, style);
        }
    }

    pub fn has_cell_on(&self, index: usize, glass: &Glass) -> bool {
        self.cells[index].is_on(glass.cells()[index])
    }

    pub fn has_cells_on(&self, glass: &Glass) -> bool {
        glass.is_on() && (0..self.cells.len()).all(|index| self.has_cell_on(index, glass))
    }

    pub fn is_on(&self, glass: &Glass) -> bool {
        // The cursor of a double-height row is in the glass's lower one.
        let last_row = self.place(self.cells.len() - 1).1;
        let shown = glass
            .cursors()
            .iter()
            .map(|at| (at.column, at.row.min(last_row), at.underline, at.blink));
        let wanted = self.cursor.map(|(column, row, style)| {
            (
                column,
                row,
                style != CursorStyle::Blink,
                style != CursorStyle::Underline,
            )
        });
        self.has_cells_on(glass) && shown.eq(wanted)
    }
}

/// How many cells show something that none of `pictures` has there. A blank is always right,
/// and so is a glyph that is changing in place, as long as each of its rows is.
pub fn wrong_cells(glass: &Glass, pictures: &[Picture]) -> usize {
    let is_wrong = |&index: &usize| {
        let cell = glass.cells()[index];
        let inks = || pictures.iter().map(|picture| picture.cells[index]);
        let Some(rows) = cell.glyph() else {
            return !inks().chain([BLANK]).any(|ink| ink.is_on(cell));
        };
        let fits = |row: usize| {
            inks().any(|ink| matches!(ink, Ink::Shape(shape) if shape[row] == rows[row]))
        };
        !(0..8).all(|row| rows[row] == 0 || fits(row))
    };
    (0..pictures[0].cells.len()).filter(is_wrong).count()
}
