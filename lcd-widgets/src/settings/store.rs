use core::ops::Range;

use embedded_storage::Storage;
use embedded_storage::nor_flash::NorFlash;
use lcd_core::{Millis, UptimeMs};

use super::delay::Delay;
use super::direct;
use super::error::{Error, Outcome};
use super::frame::GRAIN;
use super::job::Job;
use super::load::Found;
use super::medium::{Aligned, Eeprom, Flash, MAX_WRITE, Medium};
use super::port::Port;
use super::region::Region;
use super::schema::Settings;
use super::stepped::SteppedStore;

/// Keeps [`Settings`] in a region of an EEPROM or a NOR flash.
///
/// A save adds a record beside the last one, so a power cut at any moment leaves the old set or
/// the new, and the wear goes round the whole region. Each call blocks until the device is
/// done. It keeps no copy of the settings in RAM.
#[derive(Debug)]
pub struct Store<M> {
    region: Region<M>,
    delay: Delay,
}

impl<D: Storage> Store<Eeprom<D>> {
    /// A store in `region` of an EEPROM or FRAM that writes each byte on its own.
    ///
    /// # Errors
    /// The region is off the device, or its ends are not multiples of 16.
    pub fn eeprom(device: D, region: Range<u32>) -> Result<Self, Error<D::Error>> {
        Self::paged_eeprom(device, region, 1)
    }

    /// A store in `region` of an EEPROM that rewrites a whole page to change one byte, as the 24C
    /// series does. A power cut can spoil that page, so records do not share pages.
    ///
    /// # Errors
    /// The region is off the device or not made of whole pages, or `page_bytes` is not a power
    /// of two.
    pub fn paged_eeprom(
        device: D,
        region: Range<u32>,
        page_bytes: usize,
    ) -> Result<Self, Error<D::Error>> {
        let (capacity, page) = (device.capacity(), page_bytes);
        Region::new(Eeprom { device, page }, region, capacity).map(Self::new)
    }

    /// Gives the device back.
    pub fn release(self) -> D {
        self.region.medium.device
    }
}

impl<D: NorFlash> Store<Flash<D>> {
    /// A store in `region` of a NOR flash. No word is written twice between erases.
    ///
    /// # Errors
    /// The region is off the device, or is not two or more whole erase pages.
    pub fn flash(device: D, region: Range<u32>) -> Result<Self, Error<D::Error>> {
        let capacity = device.capacity();
        Region::new(Flash(device), region, capacity).map(Self::new)
    }

    /// Gives the device back.
    pub fn release(self) -> D {
        self.region.medium.0
    }
}

impl<M: Medium> Store<M> {
    fn new(region: Region<M>) -> Self {
        Self {
            region,
            delay: Delay::NONE,
        }
    }

    /// Makes it save in steps, through a buffer of `N` bytes. After each write or erase it leaves
    /// the device alone for `pause`, of up to a minute, so that a driver which has only begun one
    /// need not wait.
    #[inline(always)]
    pub fn in_steps<const N: usize>(self, pause: Millis) -> SteppedStore<M, N> {
        SteppedStore::new(self.region, self.delay, pause)
    }

    /// Reads the newest settings. Each is valid: one that is missing, out of range or of another
    /// type has its default. Nothing is written.
    ///
    /// # Errors
    /// [`Error::Device`] or [`Error::Unsteady`]. What is wrong with the data is told by [`Found`].
    pub fn load<S: Settings>(&mut self) -> Outcome<(S, Found), M> {
        let (mut block, mut scratch) = (Aligned([0; GRAIN]), S::__scratch());
        let (mut settings, mut job) = (S::default(), Job::new());
        let port = Port::new(&mut self.region, &mut block, &mut []);
        match direct::load(&mut job, port, &mut settings, scratch.as_mut()) {
            Some(found) => Ok((settings, found)),
            None => Err(job.error(&self.region.medium)),
        }
    }

    /// Stores the settings and reads them back. Returns `false`, having written nothing, if they
    /// are stored already.
    ///
    /// # Errors
    /// See [`Error`]. The last complete save is kept whatever goes wrong.
    pub fn save<S: Settings>(&mut self, settings: &S) -> Outcome<bool, M> {
        self.append(Some(settings))
    }

    /// Has [`poll`](Self::poll) save once `idle` has passed with no further call of this.
    pub fn save_after(&mut self, idle: Millis, now: UptimeMs) {
        self.delay.start(idle, now);
    }

    /// Whether a [`save_after`](Self::save_after) is still to be carried out.
    pub fn is_save_pending(&self) -> bool {
        self.delay.is_pending
    }

    /// How long until [`poll`](Self::poll) has work, unless no save is pending.
    pub fn next_poll(&self, now: UptimeMs) -> Option<Millis> {
        self.delay.left(now)
    }

    /// Saves if a [`save_after`](Self::save_after) has fallen due, and says whether it wrote.
    ///
    /// # Errors
    /// As [`save`](Self::save). The save is tried again after the same wait, but at least a
    /// second. With each further failure that doubles, up to an hour.
    pub fn poll<S: Settings>(&mut self, settings: &S, now: UptimeMs) -> Outcome<bool, M> {
        if !self.delay.is_due(now) {
            return Ok(false);
        }
        self.delay.retry(now);
        self.save(settings)
    }

    /// Forgets every setting, those of other firmware too, and returns the defaults. It is as
    /// safe against a power cut as a save. Older records stay in the device until they are
    /// overwritten, so this does not destroy secrets.
    ///
    /// # Errors
    /// [`Error::Device`] or [`Error::NotWritten`].
    pub fn factory_reset<S: Settings>(&mut self) -> Outcome<S, M> {
        self.append::<S>(None)?;
        Ok(S::default())
    }

    fn append<S: Settings>(&mut self, settings: Option<&S>) -> Outcome<bool, M> {
        let mut job = Job::new();
        match self.region.medium.block() {
            GRAIN => self.write::<S, GRAIN>(&mut job, settings),
            ..=64 => self.write::<S, 64>(&mut job, settings),
            _ => self.write::<S, MAX_WRITE>(&mut job, settings),
        }
        (job.result(&self.region.medium)).inspect(|_| self.delay.is_pending = false)
    }

    /// Out of line, so that only a device with large pages or words has their buffer on the stack.
    #[inline(never)]
    fn write<S: Settings, const MOST: usize>(&mut self, job: &mut Job<M>, settings: Option<&S>) {
        let (mut chunk, length) = (Aligned([0; MOST]), self.region.medium.block().min(MOST));
        let (mut block, mut scratch) = (Aligned([0; GRAIN]), S::__scratch());
        let chunk = chunk.0.get_mut(..length).unwrap_or_default();
        direct::save(
            job,
            Port::new(&mut self.region, &mut block, chunk),
            settings,
            scratch.as_mut(),
        );
    }
}
