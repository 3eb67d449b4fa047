mod devices;
mod evolution;
mod format;
mod power;
mod released;
mod small_values;
mod steps;
mod store;
mod upgrades;

use heapless::String;
use lcd_sim::storage::Eeprom;
use lcd_widgets::settings::{self, Settings, Store};
use lcd_widgets::values::Choice;

#[derive(Choice, Clone, Copy, Debug, Default, PartialEq)]
enum Mode {
    #[default]
    Off,
    Eco,
    Comfort,
}

#[derive(Settings, Clone, Debug, PartialEq)]
struct Boiler {
    #[setting(key = 1, default = 600, range = 300..=900)]
    target: i16,
    #[setting(key = 2)]
    mode: Mode,
    #[setting(key = 3)]
    name: String<20>,
    #[setting(key = 4, default = 5, range = 1..10)]
    volume: u8,
}

/// A set that differs from its neighbours in every field, and in its length.
fn boiler(n: usize) -> Boiler {
    Boiler {
        target: 300 + (n % 600) as i16,
        mode: [Mode::Off, Mode::Eco, Mode::Comfort][n % 3],
        name: "abcdefghijklmnopqrst"[..n * 7 % 20].try_into().unwrap(),
        volume: 1 + (n % 9) as u8,
    }
}

fn store_on(chip: &Eeprom) -> Store<settings::Eeprom<Eeprom>> {
    Store::eeprom(chip.clone(), 0..chip.contents().len() as u32).unwrap()
}

/// Frames a payload as the manual says, with a CRC-32 that owes nothing to the library.
fn record(version: u8, sequence: u32, payload: &[u8]) -> Vec<u8> {
    let length = (payload.len() as u16).to_le_bytes();
    let mut bytes = [
        b"LCS",
        &[version][..],
        &sequence.to_le_bytes(),
        &length,
        payload,
    ]
    .concat();
    let crc = bytes.iter().fold(!0u32, |crc, &byte| {
        (0..8).fold(crc ^ u32::from(byte), |crc, _| {
            crc >> 1 ^ ((crc & 1) * 0xEDB8_8320)
        })
    });
    bytes.extend((!crc).to_le_bytes());
    bytes.resize(bytes.len().next_multiple_of(16), 0xFF);
    bytes
}

fn chip_with(bytes: &[u8]) -> Eeprom {
    let mut contents = bytes.to_vec();
    contents.resize(512, 0xFF);
    Eeprom::holding(&contents)
}
