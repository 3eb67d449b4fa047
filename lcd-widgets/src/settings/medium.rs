//! The two kinds of storage, behind one interface.

use embedded_storage::Storage;
use embedded_storage::nor_flash::NorFlash;

/// Records start on a multiple of this, whatever the device.
pub(super) const GRAIN: usize = 16;

/// The largest `WRITE_SIZE` of a flash.
pub(super) const MAX_WRITE: usize = 512;

/// A kind of storage: [`Eeprom`] or [`Flash`].
pub trait Medium: sealed::Access {}

pub(super) mod sealed {
    pub trait Access {
        type Error;
        /// How many bytes go in one write: a power of two.
        const CHUNK: usize;
        const NEEDS_ERASE: bool;
        /// Two records never share one of these, since a write that is cut may spoil all of it.
        /// A power of two.
        fn block(&self) -> usize;
        /// `bytes`, rounded up to the unit of erasing. The result must fit.
        fn whole_pages(&self, bytes: usize) -> usize;
        fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Self::Error>;
        fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Self::Error>;
        fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error>;
    }
}

/// Storage whose bytes can be overwritten, in the type of a [`Store`](super::Store).
#[derive(Debug)]
pub struct Eeprom<D> {
    pub(super) device: D,
    /// A power of two.
    pub(super) page: usize,
}

impl<D: Storage> Medium for Eeprom<D> {}

impl<D: Storage> sealed::Access for Eeprom<D> {
    type Error = D::Error;
    const CHUNK: usize = GRAIN;
    const NEEDS_ERASE: bool = false;

    fn block(&self) -> usize {
        self.page
    }

    fn whole_pages(&self, bytes: usize) -> usize {
        round_up(bytes, self.page)
    }

    fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), D::Error> {
        self.device.read(address, bytes)
    }

    fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), D::Error> {
        self.device.write(address, bytes)
    }

    fn erase(&mut self, _: u32, _: u32) -> Result<(), D::Error> {
        Ok(())
    }
}

/// Storage that is erased in pages, in the type of a [`Store`](super::Store).
#[derive(Debug)]
pub struct Flash<D>(pub(super) D);

impl<D: NorFlash> Medium for Flash<D> {}

impl<D: NorFlash> sealed::Access for Flash<D> {
    type Error = D::Error;
    const CHUNK: usize = {
        assert!(
            D::READ_SIZE.is_power_of_two() && D::READ_SIZE <= GRAIN,
            "the flash's READ_SIZE must be a power of two, up to 16"
        );
        assert!(
            D::WRITE_SIZE.is_power_of_two() && D::WRITE_SIZE <= MAX_WRITE,
            "the flash's WRITE_SIZE must be a power of two, up to 512"
        );
        let chunk = if D::WRITE_SIZE > GRAIN {
            D::WRITE_SIZE
        } else {
            GRAIN
        };
        assert!(
            D::ERASE_SIZE > 0 && D::ERASE_SIZE.is_multiple_of(chunk),
            "the flash's ERASE_SIZE must be a multiple of 16 and of its WRITE_SIZE"
        );
        chunk
    };
    const NEEDS_ERASE: bool = true;

    fn block(&self) -> usize {
        Self::CHUNK
    }

    fn whole_pages(&self, bytes: usize) -> usize {
        (bytes.checked_next_multiple_of(D::ERASE_SIZE)).unwrap_or(usize::MAX)
    }

    fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), D::Error> {
        self.0.read(address, bytes)
    }

    fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), D::Error> {
        self.0.write(address, bytes)
    }

    fn erase(&mut self, from: u32, to: u32) -> Result<(), D::Error> {
        self.0.erase(from, to)
    }
}

/// `unit` is a power of two, and the result must fit.
pub(super) fn round_up(offset: usize, unit: usize) -> usize {
    let mask = unit.wrapping_sub(1);
    offset.wrapping_add(mask) & !mask
}
