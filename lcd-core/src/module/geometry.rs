//! Where the cells of a glass are in the controller's memory.

/// The addresses of a glass's cells.
///
/// A glass is up to four strips of equal length, each a run of addresses, which hold the cells in
/// reading order. A strip is a row, except on a split 16x1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Geometry {
    /// The first address of each strip, the first in the lowest byte. Bit 7 picks the second chip.
    starts: u32,
    pub(crate) strips: u8,
    pub(crate) length: u8,
    pub(crate) lines: u8,
    /// Whether lines are 40 cells long and the counter runs from the end of each into the other.
    wraps: bool,
    /// The cells in the ring that a display shift turns, or 0 where the planner must not shift.
    pub(crate) ring: u8,
    pub(crate) two_chips: bool,
}

impl Geometry {
    /// One strip of `columns`, with the controller in one-line mode.
    #[must_use]
    pub const fn one_line(columns: u8) -> Self {
        Self {
            ring: 80,
            ..Self::lines(columns, &[0x00])
        }
    }

    /// Strips of `columns` at 0x00 and 0x40: two rows, or the halves of a split row.
    #[must_use]
    pub const fn two_lines(columns: u8) -> Self {
        // A shift needs a hidden column to prepare.
        let ring = if columns < 40 { 40 } else { 0 };
        Self {
            wraps: true,
            ring,
            ..Self::lines(columns, &[0x00, 0x40])
        }
    }

    /// Four rows of `columns`, where rows 2 and 3 continue the two lines of rows 0 and 1.
    #[must_use]
    pub const fn folded(columns: u8) -> Self {
        Self {
            lines: 2,
            wraps: true,
            ..Self::lines(columns, &[0x00, 0x40, columns, columns.wrapping_add(0x40)])
        }
    }

    /// Four rows of `columns` on two controllers with two lines each.
    #[must_use]
    pub const fn two_chips(columns: u8) -> Self {
        Self {
            lines: 2,
            wraps: true,
            two_chips: true,
            ..Self::lines(columns, &[0x00, 0x40, 0x80, 0xC0])
        }
    }

    /// A line of `columns` at each of up to four addresses. The planner assumes nothing about the
    /// counter but that it counts up, and never shifts the display.
    #[must_use]
    pub const fn lines(columns: u8, mut addresses: &[u8]) -> Self {
        let (mut starts, mut strips) = (0, 0);
        while let ([address, rest @ ..], 0..4) = (addresses, strips) {
            starts |= (*address as u32) << (8 * strips);
            strips += 1;
            addresses = rest;
        }
        Self {
            starts,
            strips,
            length: columns,
            lines: strips,
            wraps: false,
            ring: 0,
            two_chips: false,
        }
    }

    /// States that the controller drives `lines` lines, where some of them are not shown.
    #[must_use]
    pub const fn with_lines(self, lines: u8) -> Self {
        Self { lines, ..self }
    }

    pub(crate) const fn cells(&self) -> u8 {
        self.strips.saturating_mul(self.length)
    }

    /// The first address of a cell's strip, and the cell's place in the strip.
    #[inline(always)] // The geometry is a constant.
    pub(crate) const fn locate(&self, mut cell: u8) -> (u8, u8) {
        // Halving, because the compiler turns a loop into a slow division.
        let (mut starts, length) = (self.starts, self.length);
        if self.strips > 2 && cell >= 2 * length {
            (starts, cell) = (starts >> 16, cell - 2 * length);
        }
        if self.strips > 1 && cell >= length {
            (starts, cell) = (starts >> 8, cell - length);
        }
        (starts as u8, cell)
    }

    /// Which strip comes at this place in the order of addresses.
    #[inline(always)]
    pub(crate) const fn in_address_order(&self, place: u8) -> u8 {
        let [_, second, third, _] = self.starts.to_le_bytes();
        match place {
            1 | 2 if self.strips == 4 && third < second => 3 - place,
            _ => place,
        }
    }

    /// The place after this one in that order, and after the last the first.
    #[inline(always)]
    pub(crate) const fn strip_after(&self, place: u8) -> u8 {
        if place + 1 < self.strips {
            place + 1
        } else {
            0
        }
    }

    /// Where the counter stands after a write at `address`.
    pub(crate) const fn after(&self, address: u8) -> u8 {
        if self.wraps && address & 0x3F == 0x27 {
            (address ^ 0x40) & 0xC0
        } else {
            address.wrapping_add(1)
        }
    }
}
