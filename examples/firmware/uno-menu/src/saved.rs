//! The settings in a `SteppedStore` on the chip's EEPROM.

use core::convert::Infallible;

use embedded_storage::{ReadStorage, Storage};
use lcd_widgets::settings::{self, SteppedStore, Store};
use lcd_widgets::{Millis, UptimeMs};

use crate::board::Eeprom;
use crate::greenhouse::Greenhouse;

pub const EEPROM_BYTES: u16 = 1024;
/// 14 of frame, 5 for each of 13 settings, and 3 more for the longest values.
const RECORD_BYTES: usize = 82;
/// A byte takes 3.4 ms, and the clock counts whole ones. Waiting for it would hold up the loop.
const PAUSE: Millis = Millis(5);

pub struct Saved(SteppedStore<settings::Eeprom<Eeprom>, RECORD_BYTES>);

impl Saved {
    #[inline(always)]
    pub fn new(store: Store<settings::Eeprom<Eeprom>>) -> Self {
        Self(store.in_steps(PAUSE))
    }

    /// What was last saved, or else the defaults.
    #[inline(never)]
    pub fn load(&mut self) -> Option<Greenhouse> {
        self.0.load().ok().map(|(house, _)| house)
    }

    pub fn note_change(&mut self, now: UptimeMs) {
        self.0.save_after(Millis(0), now);
    }

    /// Takes a step of a save, and notes in `house` how that ends.
    #[inline(never)]
    pub fn step(&mut self, house: &mut Greenhouse, now: UptimeMs) {
        match self.0.poll(house, now) {
            Ok(false) => {}
            outcome => house.not_saved = outcome.is_err(),
        }
    }
}

// A `Store` keeps within the capacity, so neither trait has an error to report.
impl ReadStorage for Eeprom {
    type Error = Infallible;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Infallible> {
        for (byte, address) in bytes.iter_mut().zip(offset as u16..) {
            *byte = Eeprom::read(self, address);
        }
        Ok(())
    }

    fn capacity(&self) -> usize {
        EEPROM_BYTES.into()
    }
}

impl Storage for Eeprom {
    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Infallible> {
        for (&byte, address) in bytes.iter().zip(offset as u16..) {
            Eeprom::write(self, address, byte);
        }
        Ok(())
    }
}
