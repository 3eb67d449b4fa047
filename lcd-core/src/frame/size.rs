//! Sizes as types, so that a screen and a module can be compared by the compiler.

mod sealed {
    pub trait Sealed {}

    /// Aligned, so that cells are filled and compared as words.
    #[derive(Clone, Copy, Debug)]
    pub struct Aligned<T>(pub T, pub [u32; 0]);
}

/// A size in cells, from 1 by 1 to 40 by 4.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size<const COLUMNS: usize, const ROWS: usize>;

/// A [`Size`], with storage of one byte a cell.
pub trait Grid: sealed::Sealed {
    /// Cells in a row.
    const COLUMNS: usize;
    /// Rows of cells.
    const ROWS: usize;
    /// One byte for each cell.
    #[doc(hidden)]
    type Bytes: Copy;
    /// A space in every cell.
    #[doc(hidden)]
    const BLANK: Self::Bytes;
    /// A zero in every cell.
    #[doc(hidden)]
    const ZEROS: Self::Bytes;
    /// The bytes in reading order.
    #[doc(hidden)]
    fn cells(bytes: &Self::Bytes) -> &[u8];
    /// The bytes in reading order.
    #[doc(hidden)]
    fn cells_mut(bytes: &mut Self::Bytes) -> &mut [u8];
}

impl<const COLUMNS: usize, const ROWS: usize> sealed::Sealed for Size<COLUMNS, ROWS> {}

impl<const COLUMNS: usize, const ROWS: usize> Grid for Size<COLUMNS, ROWS> {
    const COLUMNS: usize = COLUMNS;
    const ROWS: usize = ROWS;
    type Bytes = sealed::Aligned<[[u8; COLUMNS]; ROWS]>;
    const BLANK: Self::Bytes = {
        assert!(
            matches!((COLUMNS, ROWS), (1..=40, 1..=4)),
            "a display has 1 to 40 columns and 1 to 4 rows"
        );
        sealed::Aligned([[b' '; COLUMNS]; ROWS], [])
    };

    const ZEROS: Self::Bytes = {
        let _checked = Self::BLANK;
        sealed::Aligned([[0; COLUMNS]; ROWS], [])
    };

    fn cells(bytes: &Self::Bytes) -> &[u8] {
        bytes.0.as_flattened()
    }

    fn cells_mut(bytes: &mut Self::Bytes) -> &mut [u8] {
        bytes.0.as_flattened_mut()
    }
}

/// Holds when a screen's size is the module's.
#[diagnostic::on_unimplemented(
    message = "a screen of `{Self}` cannot be drawn on a module of `{ModuleSize}`",
    label = "this screen was laid out for another size",
    note = "sizes are <columns, rows>, and a screen runs only on modules of its own size"
)]
pub trait Fits<ModuleSize>: Grid {}

#[diagnostic::do_not_recommend]
impl<const COLUMNS: usize, const ROWS: usize> Fits<Size<COLUMNS, ROWS>> for Size<COLUMNS, ROWS> {}
