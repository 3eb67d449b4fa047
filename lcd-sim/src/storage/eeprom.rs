use std::ops::Deref;

use embedded_storage::{ReadStorage, Storage};

use super::{Cells, StorageError};

/// An EEPROM. A power cut leaves rubbish in the byte that was being written, or in its whole page.
#[derive(Clone, Debug)]
pub struct Eeprom {
    cells: Cells,
    page_bytes: usize,
}

impl Eeprom {
    /// A new chip, with 0xFF in every byte.
    pub fn new(capacity_bytes: usize) -> Self {
        Self::holding(&vec![0xFF; capacity_bytes])
    }

    /// A chip of this size and content.
    pub fn holding(contents: &[u8]) -> Self {
        Self {
            cells: Cells::holding(contents),
            page_bytes: 1,
        }
    }

    /// Makes a power cut spoil the whole page that was being written, as in the 24C series.
    #[must_use]
    pub fn paged(mut self, page_bytes: usize) -> Self {
        self.page_bytes = page_bytes.max(1);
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
}

impl Deref for Eeprom {
    type Target = Cells;

    fn deref(&self) -> &Cells {
        &self.cells
    }
}

impl ReadStorage for Eeprom {
    type Error = StorageError;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), StorageError> {
        self.state().read(offset, bytes, 1)
    }

    fn capacity(&self) -> usize {
        self.state().cells.len()
    }
}

impl Storage for Eeprom {
    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), StorageError> {
        let mut state = self.state();
        let span = state.span(offset, bytes.len(), 1)?;
        state.count_write(&span, self.page_bytes);
        for (address, &value) in span.zip(bytes) {
            state.cells[address].wear += 1;
            let outcome = state.change(address, value, value);
            if outcome == Err(StorageError::PowerCut) {
                let page = address - address % self.page_bytes;
                for spoilt in page..(page + self.page_bytes).min(state.cells.len()) {
                    let rubbish = state.cells[spoilt].value ^ 0x5A;
                    state.set(spoilt, rubbish);
                }
            }
            outcome?;
        }
        Ok(())
    }
}
