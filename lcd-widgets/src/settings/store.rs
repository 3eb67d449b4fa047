use core::ops::Range;

use embedded_storage::Storage;
use embedded_storage::nor_flash::NorFlash;
use lcd_core::{Millis, UptimeMs};

use super::error::Error;
use super::load::load;
use super::medium::sealed::Access;
use super::medium::{Eeprom, Flash, GRAIN, MAX_WRITE, Medium};
use super::port::{Aligned, Region};
use super::save::save;
use super::schema::Settings;

/// What [`Store::load`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Found {
    /// Every setting has its stored value.
    Stored,
    /// Nothing has been saved, or nothing since a factory reset.
    Defaults,
    /// Some settings are new or no longer valid, and have their defaults.
    PartlyDefaults,
    /// The last save was cut short or is damaged, and the one before it was loaded.
    Recovered,
    /// The region holds something, but no intact record. Every setting has its default.
    Corrupt,
    /// The newest record is in a later format. Every setting has its default, and the record is
    /// left alone: see [`Error::NewerFormat`].
    NewerFormat,
}

/// Keeps [`Settings`] in a region of an EEPROM or a NOR flash.
///
/// A save adds a record beside the last one, so a power cut at any moment leaves the old set or
/// the new, and the wear goes round the whole region. Each call reads the region and blocks until
/// the device is done. It keeps no copy of the settings in RAM.
#[derive(Debug)]
pub struct Store<M> {
    region: Region<M>,
    /// When the wait for a delayed save began, and how long it is.
    pending: Option<(UptimeMs, Millis)>,
}

type Outcome<T, M> = Result<T, Error<<M as Access>::Error>>;

impl<D: Storage> Store<Eeprom<D>> {
    /// A store in `region` of an EEPROM or FRAM that writes each byte on its own.
    ///
    /// # Errors
    /// The region is off the device, or its ends are not multiples of 16.
    pub fn eeprom(device: D, region: Range<u32>) -> Result<Self, Error<D::Error>> {
        Self::paged_eeprom(device, region, GRAIN)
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
        if !page_bytes.is_power_of_two() {
            return Err(Error::PageSize);
        }
        let (capacity, page) = (device.capacity(), page_bytes.max(GRAIN));
        Self::new(Eeprom { device, page }, region, capacity, page)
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
        // Naming it has the compiler check the flash's sizes.
        let _ = Flash::<D>::CHUNK;
        let capacity = device.capacity();
        Self::new(Flash(device), region, capacity, D::ERASE_SIZE)
    }

    /// Gives the device back.
    pub fn release(self) -> D {
        self.region.medium.0
    }
}

impl<M: Medium> Store<M> {
    #[inline]
    fn new(medium: M, region: Range<u32>, capacity: usize, page: usize) -> Outcome<Self, M> {
        let (Ok(start), Ok(end)) = (usize::try_from(region.start), usize::try_from(region.end))
        else {
            return Err(Error::RegionOutOfBounds);
        };
        if end > capacity {
            return Err(Error::RegionOutOfBounds);
        }
        if !start.is_multiple_of(page) || !end.is_multiple_of(page) {
            return Err(Error::RegionMisaligned { page_bytes: page });
        }
        let length = end.saturating_sub(start);
        let half = length.checked_div(page).unwrap_or(0) / 2 * page;
        if half == 0 {
            let needed_bytes = page.saturating_mul(2);
            return Err(Error::RegionTooSmall { needed_bytes });
        }
        Ok(Self {
            region: Region {
                medium,
                start,
                length,
                half,
            },
            pending: None,
        })
    }

    /// Reads the newest settings. Each is valid: one that is missing, out of range or of another
    /// type has its default. Nothing is written.
    ///
    /// # Errors
    /// Only [`Error::Device`]. What is wrong with the data is told by [`Found`].
    pub fn load<S: Settings>(&mut self) -> Outcome<(S, Found), M> {
        let (mut block, mut scratch) = (Aligned([0; GRAIN]), S::__scratch());
        let mut settings = S::default();
        let found = load(
            &mut self.region,
            &mut settings,
            &mut block,
            scratch.as_mut(),
        )
        .map_err(Error::Device)?;
        Ok((settings, found))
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
        self.pending = Some((now, idle));
    }

    /// Whether a [`save_after`](Self::save_after) is still to be carried out.
    pub fn is_save_pending(&self) -> bool {
        self.pending.is_some()
    }

    /// Saves if a [`save_after`](Self::save_after) has fallen due, and says whether it wrote.
    ///
    /// # Errors
    /// As [`save`](Self::save). The save is tried again after the same wait.
    pub fn poll<S: Settings>(&mut self, settings: &S, now: UptimeMs) -> Outcome<bool, M> {
        match self.pending {
            Some((since, idle)) if now.since(since) >= idle => {
                self.save_after(idle, now);
                self.save(settings)
            }
            _ => Ok(false),
        }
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
        // The choice is constant, so only one of the buffers takes room on the stack.
        let chunk: &mut [u8] = if M::CHUNK == GRAIN {
            &mut Aligned([0; GRAIN]).0
        } else {
            &mut Aligned([0; MAX_WRITE]).0
        };
        let (mut block, mut scratch) = (Aligned([0; GRAIN]), S::__scratch());
        let ending = save(
            &mut self.region,
            settings,
            &mut block,
            chunk,
            scratch.as_mut(),
        );
        let outcome = ending.map_err(Error::Device)?.result(&self.region.medium);
        if outcome.is_ok() {
            self.pending = None;
        }
        outcome
    }
}
