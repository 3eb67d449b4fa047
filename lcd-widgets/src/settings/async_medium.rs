//! The two kinds of storage over `embedded-storage-async`.

use embedded_storage_async::Storage;
use embedded_storage_async::nor_flash::NorFlash;

use super::frame::GRAIN;
use super::medium::flash_chunk;
use super::medium::sealed::{Call, Kind};

/// A kind of async storage: [`AsyncEeprom`] or [`AsyncFlash`].
pub trait AsyncMedium: sealed::Access {}

pub(super) mod sealed {
    use super::{Call, Kind};

    pub trait Access: Kind {
        fn call(&mut self, call: Call<'_>) -> impl Future<Output = Result<(), Self::Error>>;
    }
}

/// Storage whose bytes can be overwritten, in the type of an [`AsyncStore`](super::AsyncStore).
#[derive(Debug)]
pub struct AsyncEeprom<D> {
    pub(super) device: D,
    /// A power of two.
    pub(super) page: usize,
}

impl<D: Storage> AsyncMedium for AsyncEeprom<D> {}

impl<D: Storage> Kind for AsyncEeprom<D> {
    type Error = D::Error;
    const CHUNK: usize = GRAIN;
    const NEEDS_ERASE: bool = false;

    fn page(&self) -> usize {
        self.page
    }
}

impl<D: Storage> sealed::Access for AsyncEeprom<D> {
    async fn call(&mut self, call: Call<'_>) -> Result<(), D::Error> {
        match call {
            Call::Read(address, bytes) => self.device.read(address, bytes).await,
            Call::Write(address, bytes) => self.device.write(address, bytes).await,
            Call::Erase(..) => Ok(()),
        }
    }
}

/// Storage that is erased in pages, in the type of an [`AsyncStore`](super::AsyncStore).
#[derive(Debug)]
pub struct AsyncFlash<D>(pub(super) D);

impl<D: NorFlash> AsyncMedium for AsyncFlash<D> {}

impl<D: NorFlash> Kind for AsyncFlash<D> {
    type Error = D::Error;
    const CHUNK: usize = flash_chunk(D::READ_SIZE, D::WRITE_SIZE, D::ERASE_SIZE);
    const NEEDS_ERASE: bool = true;

    fn page(&self) -> usize {
        D::ERASE_SIZE
    }
}

impl<D: NorFlash> sealed::Access for AsyncFlash<D> {
    async fn call(&mut self, call: Call<'_>) -> Result<(), D::Error> {
        match call {
            Call::Read(address, bytes) => self.0.read(address, bytes).await,
            Call::Write(address, bytes) => self.0.write(address, bytes).await,
            Call::Erase(from, to) => self.0.erase(from, to).await,
        }
    }
}
