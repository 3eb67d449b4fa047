//! Finds what has changed: first a span of each strip, and then the runs within a span.

use super::shadow::{Run, Shadow};
use super::slots::MISSING;
use crate::module::Module;
use crate::small::as_written;

/// A newer frame or an urgent area waits for no more cells than this.
pub(super) const LONGEST_RUN: u8 = 8;

/// Cells of one strip that may differ from the shadow's, and are still to be visited.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub(super) cell: u8,
    pub(super) left: u8,
}

impl Span {
    pub(super) const EMPTY: Self = Self { cell: 0, left: 0 };

    /// Marks a strip. A glyph's number is never its slot's code, so equal bytes are equal cells.
    #[inline(always)] // The caller knows that the cells are aligned.
    pub(super) fn of_strip<M: Module>(strip: u8, wanted: &[u8], shown: &[u8]) -> Self {
        if usize::BITS == 16 {
            Self::of_bytes::<M>(strip, wanted, shown)
        } else if M::GEOMETRY.length % 4 == 0 {
            Self::of_chunks::<M, 4>(strip, wanted, shown)
        } else {
            Self::of_chunks::<M, 1>(strip, wanted, shown)
        }
    }

    /// For processors that gain nothing by comparing words.
    #[inline(always)]
    fn of_bytes<M: Module>(strip: u8, wanted: &[u8], shown: &[u8]) -> Self {
        let length = M::GEOMETRY.length;
        let first = strip.min(M::GEOMETRY.strips - 1) * length;
        let cells = usize::from(first)..usize::from(first + length);
        let (Some(wanted), Some(shown)) = (wanted.get(cells.clone()), shown.get(cells)) else {
            return Self::EMPTY;
        };
        let mut left = length;
        for (wanted, shown) in wanted.iter().zip(shown) {
            if wanted != shown {
                break;
            }
            left -= 1;
        }
        let cell = first + length - left;
        for (wanted, shown) in wanted.iter().zip(shown).rev() {
            if left == 0 || wanted != shown {
                break;
            }
            left -= 1;
        }
        Self { cell, left }
    }

    #[inline(always)]
    fn of_chunks<M: Module, const N: usize>(strip: u8, wanted: &[u8], shown: &[u8]) -> Self {
        let count = usize::from(M::GEOMETRY.length) / N;
        let first = usize::from(strip.min(M::GEOMETRY.strips - 1)) * count;
        let (wanted, shown) = (wanted.as_chunks::<N>().0, shown.as_chunks::<N>().0);
        let (mut start, mut end, mut cell) = (0, 0, (first * N) as u8);
        for index in first..first + count {
            let next = cell + N as u8;
            if wanted.get(index) != shown.get(index) {
                as_written();
                if end == 0 {
                    start = cell;
                }
                end = next;
            }
            cell = next;
        }
        Self {
            cell: start,
            left: end - start,
        }
    }

    /// Goes on to the end of the next run, and queues it. It also stops after a cell whose glyph has
    /// no slot, and returns that cell.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn next_run<M: Module>(
        &mut self,
        wanted: &[u8],
        shadow: &mut Shadow<M>,
    ) -> Option<u8> {
        // Two chips take turns at every cell, so that their waits overlap.
        let longest = if M::GEOMETRY.two_chips {
            1
        } else {
            LONGEST_RUN
        };
        let (mut run, Self { mut cell, mut left }) = (Run { cell: 0, left: 0 }, *self);
        let mut waiting = None;
        while left > 0 && run.left < longest && waiting.is_none() {
            let code = shadow.slots.code(*wanted.get(usize::from(cell))?);
            let shown = shadow.cells_mut().get_mut(usize::from(cell))?;
            if code != *shown && code != MISSING {
                if run.left == 0 {
                    run.cell = cell;
                }
                (*shown, run.left) = (code, run.left + 1);
            } else if run.left > 0 {
                break;
            } else if code == MISSING {
                waiting = Some(cell);
            }
            (cell, left) = (cell + 1, left - 1);
        }
        (*self, shadow.run) = (Self { cell, left }, run);
        waiting
    }
}
