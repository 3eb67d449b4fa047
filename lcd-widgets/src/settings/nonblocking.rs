//! The store over `embedded-storage-async`.

use core::ops::Range;

use embedded_storage_async::Storage;
use embedded_storage_async::nor_flash::NorFlash;
use lcd_core::{Millis, UptimeMs};

use super::async_medium::{AsyncEeprom, AsyncFlash, AsyncMedium};
use super::buffered::Buffered;
use super::delay::Delay;
use super::error::{Error, Outcome};
use super::frame::GRAIN;
use super::load::Found;
use super::medium::Aligned;
use super::region::Region;
use super::schema::Settings;

/// A [`Store`](super::Store) on an async device, with a buffer of `N` bytes for one record. Its
/// methods are those of that store, and can also give [`Error::BufferTooSmall`].
///
/// Dropping one of its futures is no worse than a power cut, if the device's own can be dropped.
pub struct AsyncStore<M: AsyncMedium, const N: usize> {
    region: Region<M>,
    delay: Delay,
    work: Buffered<M, N>,
}

impl<D: Storage, const N: usize> AsyncStore<AsyncEeprom<D>, N> {
    /// As [`Store::eeprom`](super::Store::eeprom).
    pub fn eeprom(device: D, region: Range<u32>) -> Result<Self, Error<D::Error>> {
        Self::paged_eeprom(device, region, 1)
    }

    /// As [`Store::paged_eeprom`](super::Store::paged_eeprom).
    pub fn paged_eeprom(
        device: D,
        region: Range<u32>,
        page_bytes: usize,
    ) -> Result<Self, Error<D::Error>> {
        let (capacity, page) = (device.capacity(), page_bytes);
        Region::new(AsyncEeprom { device, page }, region, capacity).map(Self::new)
    }

    /// Gives the device back.
    pub fn release(self) -> D {
        self.region.medium.device
    }
}

impl<D: NorFlash, const N: usize> AsyncStore<AsyncFlash<D>, N> {
    /// As [`Store::flash`](super::Store::flash).
    pub fn flash(device: D, region: Range<u32>) -> Result<Self, Error<D::Error>> {
        let capacity = device.capacity();
        Region::new(AsyncFlash(device), region, capacity).map(Self::new)
    }

    /// Gives the device back.
    pub fn release(self) -> D {
        self.region.medium.0
    }
}

impl<M: AsyncMedium, const N: usize> AsyncStore<M, N> {
    fn new(region: Region<M>) -> Self {
        Self {
            region,
            delay: Delay::NONE,
            work: Buffered::new(),
        }
    }

    /// As [`Store::load`](super::Store::load).
    pub async fn load<S: Settings>(&mut self) -> Outcome<(S, Found), M> {
        self.region.journal.is_known = false;
        self.work.job.begin(&mut self.region);
        self.make_calls::<S>().await;
        let mut settings = S::default();
        match self.work.load(&self.region.journal, &mut settings) {
            Some(found) => Ok((settings, found)),
            None => Err(self.work.job.error(&self.region.medium)),
        }
    }

    /// As [`Store::save`](super::Store::save).
    pub async fn save<S: Settings>(&mut self, settings: &S) -> Outcome<bool, M> {
        self.append(Some(settings)).await
    }

    /// As [`Store::save_after`](super::Store::save_after).
    pub fn save_after(&mut self, idle: Millis, now: UptimeMs) {
        self.delay.start(idle, now);
    }

    /// As [`Store::is_save_pending`](super::Store::is_save_pending).
    pub fn is_save_pending(&self) -> bool {
        self.delay.is_pending
    }

    /// As [`Store::next_poll`](super::Store::next_poll).
    pub fn next_poll(&self, now: UptimeMs) -> Option<Millis> {
        self.delay.left(now)
    }

    /// As [`Store::poll`](super::Store::poll). If it is dropped, the save is tried again.
    pub async fn poll<S: Settings>(&mut self, settings: &S, now: UptimeMs) -> Outcome<bool, M> {
        if !self.delay.is_due(now) {
            return Ok(false);
        }
        self.delay.retry(now);
        self.save(settings).await
    }

    /// As [`Store::factory_reset`](super::Store::factory_reset).
    pub async fn factory_reset<S: Settings>(&mut self) -> Outcome<S, M> {
        self.append::<S>(None).await.map(|_| S::default())
    }

    async fn append<S: Settings>(&mut self, settings: Option<&S>) -> Outcome<bool, M> {
        self.work.job.begin(&mut self.region);
        loop {
            self.make_calls::<S>().await;
            if self.work.save(&mut self.region, settings) {
                let result = self.work.job.result(&self.region.medium);
                return result.inspect(|_| self.delay.is_pending = false);
            }
        }
    }

    async fn make_calls<S: Settings>(&mut self) {
        let (unit, mut block) = (self.region.medium.block(), Aligned([0; GRAIN]));
        while let Some(call) = self.work.call(&self.region, unit, &mut block.0) {
            let result = self.region.medium.call(call).await;
            self.work
                .note::<S>(&mut self.region, unit, result, &block.0);
        }
    }
}

impl<M: AsyncMedium, const N: usize> core::fmt::Debug for AsyncStore<M, N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("AsyncStore").finish_non_exhaustive()
    }
}
