//! The settings in a `Store` on the chip's EEPROM.

use core::convert::Infallible;

use embedded_storage::{ReadStorage, Storage};
use lcd_widgets::settings::{self, Store};

use crate::board::Eeprom;
use crate::greenhouse::Greenhouse;

const EEPROM_BYTES: u16 = 1024;

pub struct Saved(Store<settings::Eeprom<Eeprom>>);

impl Saved {
    #[inline(never)]
    pub fn open(eeprom: Eeprom) -> Option<Self> {
        Store::eeprom(eeprom, 0..EEPROM_BYTES.into()).ok().map(Self)
    }

    /// What was last saved, or else the defaults.
    #[inline(never)]
    pub fn load(&mut self) -> Option<Greenhouse> {
        self.0.load().ok().map(|(house, _)| house)
    }

    /// Blocks until the EEPROM is written, and says whether that worked.
    #[inline(never)]
    pub fn save(&mut self, house: &Greenhouse) -> bool {
        self.0.save(house).is_ok()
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
