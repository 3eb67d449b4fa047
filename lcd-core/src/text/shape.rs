//! Five by eight pixels, in five bytes.

/// The columns from the left, each with its top pixel in bit 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Shape(pub(crate) [u8; 5]);

impl Shape {
    pub(crate) const BLANK: Self = Self([0; 5]);

    /// From rows, top first, with the leftmost pixel in bit 4.
    pub(crate) const fn of_rows(rows: &[u8; 8]) -> Self {
        let (mut columns, mut rest) = ([0; 5], rows.as_slice());
        while let [above @ .., row] = rest {
            let (mut pixels, mut left) = (*row, &mut columns as &mut [u8]);
            while let [further @ .., column] = left {
                (*column, pixels, left) = (*column << 1 | pixels & 1, pixels >> 1, further);
            }
            rest = above;
        }
        Self(columns)
    }

    /// One row, counted from the top, with the leftmost pixel in bit 4.
    pub(crate) const fn row(&self, row: u8) -> u8 {
        let (mut pixels, bit, mut rest) = (0, 1 << (row & 7), self.0.as_slice());
        while let [column, right @ ..] = rest {
            (pixels, rest) = (pixels << 1 | (*column & bit != 0) as u8, right);
        }
        pixels
    }

    pub(crate) const fn rows(&self) -> [u8; 8] {
        let (mut rows, mut row) = ([0; 8], 0);
        while row < 8 {
            rows[row as usize] = self.row(row);
            row += 1;
        }
        rows
    }

    /// A bit for each row in which the two differ.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn difference(&self, other: &Self) -> u8 {
        (self.0.iter().zip(&other.0)).fold(0, |rows, (own, theirs)| rows | own ^ theirs)
    }

    /// Returns the `difference` that it made. An assignment would link `memcpy`.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn copy_from(&mut self, other: &Self) -> u8 {
        let mut rows = 0;
        for (own, &theirs) in self.0.iter_mut().zip(&other.0) {
            (rows, *own) = (rows | *own ^ theirs, theirs);
        }
        rows
    }
}
