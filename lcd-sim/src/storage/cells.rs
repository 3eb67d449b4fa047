use std::fmt;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use embedded_storage::nor_flash::{NorFlashError, NorFlashErrorKind};

/// What a simulated storage chip refuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StorageError {
    /// The power is off, or went off during the call.
    PowerCut,
    /// The call reaches past the end of the chip.
    OutOfBounds,
    /// The address or the length is not a multiple of the flash's unit for this call.
    NotAligned,
    /// A word of flash was written twice with no erase between.
    NotErased,
}

impl fmt::Display for StorageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::PowerCut => "the power is cut",
            Self::OutOfBounds => "the access reaches past the end of the chip",
            Self::NotAligned => "the address or the length is not aligned",
            Self::NotErased => "a word was written twice with no erase between",
        })
    }
}

impl std::error::Error for StorageError {}

impl NorFlashError for StorageError {
    fn kind(&self) -> NorFlashErrorKind {
        match self {
            Self::OutOfBounds => NorFlashErrorKind::OutOfBounds,
            Self::NotAligned => NorFlashErrorKind::NotAligned,
            Self::PowerCut | Self::NotErased => NorFlashErrorKind::Other,
        }
    }
}

/// The memory and the supply of a chip. [`Eeprom`](super::Eeprom) and
/// [`NorFlash`](super::NorFlash) both dereference to it.
#[derive(Clone, Debug)]
pub struct Cells(Arc<Mutex<State>>);

#[derive(Debug)]
pub(super) struct State {
    pub cells: Vec<Cell>,
    supply: Supply,
    changed: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub value: u8,
    pub wear: u32,
    /// Written since its last erase, which matters to flash alone.
    pub programmed: bool,
    stuck: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Supply {
    On,
    FailsAfter(usize),
    Off,
}

impl Cells {
    pub(super) fn holding(contents: &[u8]) -> Self {
        let cells = contents.iter().map(|&value| Cell {
            value,
            wear: 0,
            programmed: value != 0xFF,
            stuck: false,
        });
        Self(Arc::new(Mutex::new(State {
            cells: cells.collect(),
            supply: Supply::On,
            changed: 0,
        })))
    }

    pub(super) fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Lets so many more bytes be written or erased. The power fails during the next, which is
    /// left half done, and every call fails until [`restore_power`](Self::restore_power).
    pub fn cut_power_after(&self, bytes: usize) {
        self.state().supply = Supply::FailsAfter(bytes);
    }

    /// Turns the power on, and calls off a cut that has not yet come.
    pub fn restore_power(&self) {
        self.state().supply = Supply::On;
    }

    /// A copy of every byte.
    pub fn contents(&self) -> Vec<u8> {
        self.state().cells.iter().map(|cell| cell.value).collect()
    }

    /// How many bytes have been written or erased so far.
    pub fn bytes_changed(&self) -> usize {
        self.state().changed
    }

    /// For each byte, the cycles that it has endured: writes in an EEPROM, erases in a flash.
    pub fn wear(&self) -> Vec<u32> {
        self.state().cells.iter().map(|cell| cell.wear).collect()
    }

    /// Inverts the bits of `mask` in one byte, as age or radiation might.
    ///
    /// # Panics
    /// If the address is past the end of the chip.
    pub fn flip_bits(&self, address: usize, mask: u8) {
        self.state().cells[address].value ^= mask;
    }

    /// Makes these bytes keep their values, while writes and erases still report success.
    ///
    /// # Panics
    /// If the addresses reach past the end of the chip.
    pub fn wear_out(&self, addresses: Range<usize>) {
        for cell in &mut self.state().cells[addresses] {
            cell.stuck = true;
        }
    }
}

impl State {
    /// Checks a call, and gives the addresses that it covers.
    pub fn span(
        &self,
        start: u32,
        length: usize,
        unit: usize,
    ) -> Result<Range<usize>, StorageError> {
        let start = start as usize;
        if self.supply == Supply::Off {
            Err(StorageError::PowerCut)
        } else if start.saturating_add(length) > self.cells.len() {
            Err(StorageError::OutOfBounds)
        } else if !start.is_multiple_of(unit) || !length.is_multiple_of(unit) {
            Err(StorageError::NotAligned)
        } else {
            Ok(start..start + length)
        }
    }

    pub fn read(&self, start: u32, bytes: &mut [u8], unit: usize) -> Result<(), StorageError> {
        let span = self.span(start, bytes.len(), unit)?;
        for (byte, cell) in bytes.iter_mut().zip(&self.cells[span]) {
            *byte = cell.value;
        }
        Ok(())
    }

    /// Sets one byte to `value`, or to `half_done` if the power fails now.
    pub fn change(&mut self, address: usize, value: u8, half_done: u8) -> Result<(), StorageError> {
        let (value, supply, outcome) = match self.supply {
            Supply::On => (value, Supply::On, Ok(())),
            Supply::FailsAfter(0) | Supply::Off => {
                (half_done, Supply::Off, Err(StorageError::PowerCut))
            }
            Supply::FailsAfter(bytes) => (value, Supply::FailsAfter(bytes - 1), Ok(())),
        };
        self.supply = supply;
        self.changed += 1;
        self.set(address, value);
        outcome
    }

    pub fn set(&mut self, address: usize, value: u8) {
        let cell = &mut self.cells[address];
        if !cell.stuck {
            cell.value = value;
        }
    }
}
