//! Positions on the glass, in the order that the address counter takes.

use crate::module::Module;

/// A cell, by its strip of the [`Geometry`](crate::module::Geometry).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) strip: u8,
    pub(super) column: u8,
}

impl Place {
    pub(super) const ORIGIN: Self = Self {
        strip: 0,
        column: 0,
    };

    /// The cell in a row and column of the picture.
    pub(super) const fn of<M: Module>(column: u8, row: u8) -> Self {
        if column < M::GEOMETRY.length {
            Self { strip: row, column }
        } else {
            Self {
                strip: 1,
                column: column - M::GEOMETRY.length,
            }
        }
    }

    /// The row and column in the picture.
    pub(super) const fn row_and_column<M: Module>(self) -> (u8, u8) {
        if M::GEOMETRY.strips as usize > <M::Size as crate::frame::Grid>::ROWS {
            (0, self.index::<M>() as u8)
        } else {
            (self.strip, self.column)
        }
    }

    /// Its number in reading order.
    pub(super) const fn index<M: Module>(self) -> usize {
        self.strip as usize * M::GEOMETRY.length as usize + self.column as usize
    }

    /// The cell `count` further on, which must be in this strip or the first of the next.
    pub(super) const fn plus<M: Module>(self, count: u8) -> Self {
        let column = self.column + count;
        if column < M::GEOMETRY.length {
            Self { column, ..self }
        } else {
            Self {
                strip: M::GEOMETRY.next_strip(self.strip),
                column: 0,
            }
        }
    }
}
