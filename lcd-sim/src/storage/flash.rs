use std::ops::{Deref, Range};

use embedded_storage::nor_flash::{self, ErrorType, ReadNorFlash};

use super::cells::State;
use super::{Cells, StorageError};

/// A NOR flash that erases in pages of `ERASE` bytes, writes in words of `WRITE` and reads in
/// words of `READ`.
///
/// It is as strict as flash with error correction: a misaligned call is refused, and so is a
/// second write to a word. A power cut leaves a byte with only some of its bits changed, and a
/// page erased only up to that byte.
#[derive(Clone, Debug)]
pub struct NorFlash<const ERASE: usize = 4096, const WRITE: usize = 4, const READ: usize = 1> {
    cells: Cells,
    /// What each four bytes are after an erase.
    erased: [u8; 4],
    has_ecc: bool,
}

impl<const ERASE: usize, const WRITE: usize, const READ: usize> NorFlash<ERASE, WRITE, READ> {
    /// A new, erased chip.
    pub fn new(capacity_bytes: usize) -> Self {
        Self::holding(&vec![0xFF; capacity_bytes])
    }

    /// A chip of this size and content.
    pub fn holding(contents: &[u8]) -> Self {
        Self {
            cells: Cells::holding(contents),
            erased: [0xFF; 4],
            has_ecc: false,
        }
    }

    /// Makes it a new chip that erases to these four bytes over and over: zeros as an STM32L0
    /// does, or `[0x39, 0xE3, 0x39, 0xE3]` as a CH32V203.
    #[must_use]
    pub fn erasing_to(mut self, erased: [u8; 4]) -> Self {
        self.erased = erased;
        for (cell, &value) in self.state().cells.iter_mut().zip(erased.iter().cycle()) {
            (cell.value, cell.programmed) = (value, false);
        }
        self
    }

    /// Makes a power cut tear the word that is being written, or the rest of the page that is being
    /// erased. Reading there gives [`StorageError::Unreadable`] until it is erased.
    #[must_use]
    pub fn with_ecc(mut self) -> Self {
        self.has_ecc = true;
        self
    }

    /// Another chip in the same state, where a clone would be the same chip.
    #[must_use]
    pub fn twin(&self) -> Self {
        Self {
            cells: self.cells.twin(),
            ..*self
        }
    }

    /// Passes on the outcome of changing a byte, whose neighbours in `at_risk` a cut tears.
    fn tear(
        &self,
        state: &mut State,
        outcome: Result<(), StorageError>,
        at_risk: Range<usize>,
    ) -> Result<(), StorageError> {
        if self.has_ecc && outcome == Err(StorageError::PowerCut) {
            for cell in &mut state.cells[at_risk] {
                (cell.torn, cell.programmed) = (true, true);
            }
        }
        outcome
    }
}

impl<const E: usize, const W: usize, const R: usize> Deref for NorFlash<E, W, R> {
    type Target = Cells;

    fn deref(&self) -> &Cells {
        &self.cells
    }
}

impl<const E: usize, const W: usize, const R: usize> ErrorType for NorFlash<E, W, R> {
    type Error = StorageError;
}

impl<const E: usize, const W: usize, const R: usize> ReadNorFlash for NorFlash<E, W, R> {
    const READ_SIZE: usize = R;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), StorageError> {
        self.state().read(offset, bytes, R)
    }

    fn capacity(&self) -> usize {
        self.state().cells.len()
    }
}

impl<const E: usize, const W: usize, const R: usize> nor_flash::NorFlash for NorFlash<E, W, R> {
    const WRITE_SIZE: usize = W;
    const ERASE_SIZE: usize = E;

    fn erase(&mut self, from: u32, to: u32) -> Result<(), StorageError> {
        let length = to.checked_sub(from).ok_or(StorageError::OutOfBounds)?;
        let mut state = self.state();
        let mut verified = Ok(());
        for address in state.span(from, length as usize, E)? {
            if address % E == 0 {
                let time = state.erase_time;
                state.traffic.erases += 1;
                state.traffic.busy += time;
            }
            state.cells[address].wear += 1;
            let (old, erased) = (state.cells[address].value, self.erased[address % 4]);
            match state.change(address, erased, old & 0xAA | erased & 0x55) {
                // The rest of the page is erased all the same.
                failed @ Err(StorageError::NotVerified) => verified = failed,
                outcome => self.tear(
                    &mut state,
                    outcome,
                    address..(address + 1).next_multiple_of(E),
                )?,
            }
            (state.cells[address].programmed, state.cells[address].torn) = (false, false);
        }
        verified
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), StorageError> {
        let mut state = self.state();
        let span = state.span(offset, bytes.len(), W)?;
        if state.cells[span.clone()].iter().any(|cell| cell.programmed) {
            return Err(StorageError::NotErased);
        }
        state.count_write(&span, W);
        for (address, &value) in span.zip(bytes) {
            state.cells[address].programmed = true;
            // A bit that has left its erased value stays so.
            let (old, erased) = (state.cells[address].value, self.erased[address % 4]);
            let value = erased ^ ((old ^ erased) | (value ^ erased));
            let outcome = state.change(address, value, value & 0xAA | erased & 0x55);
            let word = address - address % W;
            self.tear(&mut state, outcome, word..word + W)?;
        }
        Ok(())
    }
}
