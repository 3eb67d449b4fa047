//! The application with no display, which loads and saves a dozen settings.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use embedded_storage::{ReadStorage, Storage};
use lcd_widgets::prelude::*;

macro_rules! config {
    ($($key:literal $name:ident: $kind:ty,)*) => {
        #[derive(Default, Settings)]
        struct Config {
            $(#[setting(key = $key)] $name: $kind,)*
        }
    };
}

config! {
    1 day: i16, 2 night: i16, 3 band: i16, 4 vent: i16,
    5 fan: u8, 6 every: u8, 7 from: u8, 8 until: u8, 9 dose: u8,
    10 watering: bool, 11 lamp: bool, 12 buzzer: bool,
}

/// An EEPROM that may hold anything, for all that the compiler knows.
struct Opaque;

impl ReadStorage for Opaque {
    type Error = Infallible;

    fn read(&mut self, offset: u32, bytes: &mut [u8]) -> Result<(), Infallible> {
        black_box((offset, bytes));
        Ok(())
    }

    fn capacity(&self) -> usize {
        1024
    }
}

impl Storage for Opaque {
    fn write(&mut self, offset: u32, bytes: &[u8]) -> Result<(), Infallible> {
        black_box((offset, bytes));
        Ok(())
    }
}

probes::entry!(run);

fn run() {
    probes::boiler::run(|_| {});
    if let Ok(mut store) = Store::eeprom(Opaque, 0..1024)
        && let Ok((config, _)) = store.load::<Config>()
    {
        black_box(store.save(black_box(&config)).is_ok());
    }
}
