use std::fmt;
use std::ops::Range;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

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
    /// A word whose write or erase was cut short fails its error correction.
    Unreadable,
    /// The driver has read back what it wrote or erased, and that differs.
    NotVerified,
}

impl fmt::Display for StorageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::PowerCut => "the power is cut",
            Self::OutOfBounds => "the access reaches past the end of the chip",
            Self::NotAligned => "the address or the length is not aligned",
            Self::NotErased => "a word was written twice with no erase between",
            Self::Unreadable => "a torn word fails its error correction",
            Self::NotVerified => "the driver found that the cells did not take their values",
        })
    }
}

impl std::error::Error for StorageError {}

impl NorFlashError for StorageError {
    fn kind(&self) -> NorFlashErrorKind {
        match self {
            Self::OutOfBounds => NorFlashErrorKind::OutOfBounds,
            Self::NotAligned => NorFlashErrorKind::NotAligned,
            _ => NorFlashErrorKind::Other,
        }
    }
}

/// The memory and the supply of a chip. [`Eeprom`](super::Eeprom) and
/// [`NorFlash`](super::NorFlash) both dereference to it.
#[derive(Clone, Debug)]
pub struct Cells(Arc<Mutex<State>>);

/// What a chip has been asked to do so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Traffic {
    /// The bytes of all reads.
    pub bytes_read: usize,
    /// Calls that write.
    pub writes: usize,
    /// Pages of flash that were erased.
    pub erases: usize,
    /// How long the writes and erases have taken, as [`Cells::set_times`] has it.
    pub busy: Duration,
}

#[derive(Clone, Debug)]
pub(super) struct State {
    pub cells: Vec<Cell>,
    supply: Supply,
    changed: usize,
    pub traffic: Traffic,
    pub write_time: Duration,
    pub erase_time: Duration,
    verifies: bool,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub value: u8,
    pub wear: u32,
    /// Written since its last erase, which matters to flash alone.
    pub programmed: bool,
    /// Reading it is an error until it is erased.
    pub torn: bool,
    stuck: bool,
    /// The bits that read inverted for now.
    weak: u8,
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
            torn: false,
            stuck: false,
            weak: 0,
        });
        Self(Arc::new(Mutex::new(State {
            cells: cells.collect(),
            supply: Supply::On,
            changed: 0,
            traffic: Traffic::default(),
            write_time: Duration::ZERO,
            erase_time: Duration::ZERO,
            verifies: false,
        })))
    }

    pub(super) fn twin(&self) -> Self {
        Self(Arc::new(Mutex::new(self.state().clone())))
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

    /// Makes the bits of `mask` in one byte read inverted, until this is called with 0 or the byte
    /// is written or erased.
    ///
    /// # Panics
    /// If the address is past the end of the chip.
    pub fn weaken_bits(&self, address: usize, mask: u8) {
        self.state().cells[address].weak = mask;
    }

    /// Makes a write or an erase report [`StorageError::NotVerified`] at a worn cell. A write stops there.
    pub fn verify_writes(&self) {
        self.state().verifies = true;
    }

    /// Sets how long it takes to write an EEPROM's page or a flash's word, and to erase a page.
    pub fn set_times(&self, write: Duration, erase: Duration) {
        let mut state = self.state();
        (state.write_time, state.erase_time) = (write, erase);
    }

    /// What the chip has been asked to do so far.
    pub fn traffic(&self) -> Traffic {
        self.state().traffic
    }

    /// Makes these bytes keep their values. Writes and erases still report success, unless they
    /// are [verified](Self::verify_writes).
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

    pub fn read(&mut self, start: u32, bytes: &mut [u8], unit: usize) -> Result<(), StorageError> {
        let span = self.span(start, bytes.len(), unit)?;
        self.traffic.bytes_read += bytes.len();
        for (byte, cell) in bytes.iter_mut().zip(&self.cells[span]) {
            if cell.torn {
                return Err(StorageError::Unreadable);
            }
            *byte = cell.value ^ cell.weak;
        }
        Ok(())
    }

    /// Counts a write that touches `span`, in units of so many bytes.
    pub fn count_write(&mut self, span: &Range<usize>, unit: usize) {
        let units = span.end.div_ceil(unit) - span.start / unit;
        self.traffic.writes += 1;
        self.traffic.busy += self.write_time * units as u32;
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
        match outcome {
            Ok(()) if self.verifies && self.cells[address].value != value => {
                Err(StorageError::NotVerified)
            }
            outcome => outcome,
        }
    }

    pub fn set(&mut self, address: usize, value: u8) {
        let cell = &mut self.cells[address];
        if !cell.stuck {
            (cell.value, cell.weak) = (value, 0);
        }
    }
}
