use std::ops::Deref;

use embedded_storage::nor_flash::{self, ErrorType, ReadNorFlash};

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
        }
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
        for address in state.span(from, length as usize, E)? {
            state.cells[address].wear += 1;
            let half_done = state.cells[address].value | 0x55;
            state.change(address, 0xFF, half_done)?;
            state.cells[address].programmed = false;
        }
        Ok(())
    }

    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), StorageError> {
        let mut state = self.state();
        let span = state.span(offset, bytes.len(), W)?;
        if state.cells[span.clone()].iter().any(|cell| cell.programmed) {
            return Err(StorageError::NotErased);
        }
        for (address, &value) in span.zip(bytes) {
            state.cells[address].programmed = true;
            let value = value & state.cells[address].value;
            state.change(address, value, value | 0x55)?;
        }
        Ok(())
    }
}
