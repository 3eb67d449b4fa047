//! The two kinds of storage, behind one interface that the rest needs no generics to use.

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
        fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Self::Error>;
        fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), Self::Error>;
        fn erase(&mut self, from: u32, to: u32) -> Result<(), Self::Error>;
    }
}

/// Storage whose bytes can be overwritten, in the type of a [`Store`](super::Store).
#[derive(Debug)]
pub struct Eeprom<D>(pub(super) D);

impl<D: Storage> Medium for Eeprom<D> {}

impl<D: Storage> sealed::Access for Eeprom<D> {
    type Error = D::Error;
    const CHUNK: usize = GRAIN;
    const NEEDS_ERASE: bool = false;

    fn read(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), D::Error> {
        self.0.read(address, bytes)
    }

    fn write(&mut self, address: u32, bytes: &[u8]) -> Result<(), D::Error> {
        self.0.write(address, bytes)
    }

    fn erase(&mut self, _: u32, _: u32) -> Result<(), D::Error> {
        Ok(())
    }
}

/// Storage that is erased in pages, in the type of a [`Store`](super::Store).
#[derive(Debug)]
pub struct Flash<D>(pub(super) D);

/// Some flash drivers move whole words, and want their buffer aligned for that.
#[repr(align(4))]
pub(super) struct Aligned<const N: usize>(pub [u8; N]);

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

/// The region, addressed from its start and a byte at a time.
///
/// After the device's first error, reads give 0xFF and nothing more is written. So the code above
/// needs no error paths, and whoever opened the port asks for the error at the end.
pub(super) trait Region {
    fn read(&mut self, offset: usize) -> u8;
    /// Bytes must come in order and fill whole chunks. Each chunk is written with its last byte.
    fn write(&mut self, offset: usize, byte: u8);
    fn erase(&mut self, from: usize, to: usize);
}

/// Gathers bytes into the aligned blocks that the device is read and written in.
pub(super) struct Port<'a, M: Medium> {
    medium: &'a mut M,
    start: u32,
    chunk: &'a mut [u8],
    /// The offset that `block` was read from.
    block_at: usize,
    block: Aligned<GRAIN>,
    pub status: Result<(), M::Error>,
}

/// No block starts here.
const NOWHERE: usize = 1;

impl<'a, M: Medium> Port<'a, M> {
    /// `chunk` has room for `M::CHUNK` bytes, unless nothing is to be written.
    pub fn new(medium: &'a mut M, start: u32, chunk: &'a mut [u8]) -> Self {
        Self {
            medium,
            start,
            chunk,
            block_at: NOWHERE,
            block: Aligned([0; GRAIN]),
            status: Ok(()),
        }
    }

    fn address(&self, offset: usize) -> u32 {
        self.start.wrapping_add(offset as u32)
    }
}

impl<M: Medium> Region for Port<'_, M> {
    fn read(&mut self, offset: usize) -> u8 {
        let within = offset % GRAIN;
        if self.status.is_ok() && self.block_at != offset - within {
            self.block_at = offset - within;
            self.status = (self.medium).read(self.address(self.block_at), &mut self.block.0);
        }
        let byte = self.block.0.get(within).filter(|_| self.status.is_ok());
        byte.copied().unwrap_or(0xFF)
    }

    fn write(&mut self, offset: usize, byte: u8) {
        let within = offset & (M::CHUNK - 1);
        let address = self.address(offset - within);
        let Some(chunk) = self.chunk.get_mut(..M::CHUNK) else {
            return;
        };
        if let Some(slot) = chunk.get_mut(within) {
            *slot = byte;
        }
        if within == M::CHUNK - 1 && self.status.is_ok() {
            self.block_at = NOWHERE;
            self.status = self.medium.write(address, chunk);
        }
    }

    fn erase(&mut self, from: usize, to: usize) {
        if M::NEEDS_ERASE && self.status.is_ok() {
            self.block_at = NOWHERE;
            self.status = self.medium.erase(self.address(from), self.address(to));
        }
    }
}
