//! The same chips behind `embedded-storage-async`. Each call yields before and after its work, so
//! that a future can be dropped at either.

use embedded_storage as blocking;
use embedded_storage_async::nor_flash::{self, ReadNorFlash};
use embedded_storage_async::{ReadStorage, Storage};

use super::{Eeprom, NorFlash, StorageError};
use crate::executor::between_yields;

impl ReadStorage for Eeprom {
    type Error = StorageError;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), StorageError> {
        between_yields(|| blocking::ReadStorage::read(self, offset, bytes)).await
    }

    fn capacity(&self) -> usize {
        blocking::ReadStorage::capacity(self)
    }
}

impl Storage for Eeprom {
    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), StorageError> {
        between_yields(|| blocking::Storage::write(self, offset, bytes)).await
    }
}

impl<const E: usize, const W: usize, const R: usize> ReadNorFlash for NorFlash<E, W, R> {
    const READ_SIZE: usize = R;

    async fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), StorageError> {
        between_yields(|| blocking::nor_flash::ReadNorFlash::read(self, offset, bytes)).await
    }

    fn capacity(&self) -> usize {
        blocking::nor_flash::ReadNorFlash::capacity(self)
    }
}

impl<const E: usize, const W: usize, const R: usize> nor_flash::NorFlash for NorFlash<E, W, R> {
    const WRITE_SIZE: usize = W;
    const ERASE_SIZE: usize = E;

    async fn erase(&mut self, from: u32, to: u32) -> Result<(), StorageError> {
        between_yields(|| blocking::nor_flash::NorFlash::erase(self, from, to)).await
    }

    async fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), StorageError> {
        between_yields(|| blocking::nor_flash::NorFlash::write(self, offset, bytes)).await
    }
}
