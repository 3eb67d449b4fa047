//! Images that the first release wrote: eight saves, then one that was cut, then a factory reset.
//! They must open in every release: never edit them.

use heapless::String;
use lcd_sim::storage::{Eeprom, NorFlash, StorageError};
use lcd_widgets::settings::{Found, Medium, Settings, Store};

use super::Mode;

#[derive(Settings, Debug, Default, PartialEq)]
struct Meter {
    #[setting(key = 1)]
    count: u16,
    #[setting(key = 2)]
    mode: Mode,
    #[setting(key = 3)]
    name: String<12>,
    #[setting(key = 4)]
    serial: u128,
    #[setting(key = 5)]
    offset: i128,
}

fn meter(count: u16) -> Meter {
    let name = "LCS Küche".try_into().unwrap();
    Meter {
        count,
        mode: Mode::Comfort,
        name,
        serial: 1 << 100,
        offset: -3,
    }
}

fn opens_and_goes_on<M: Medium<Error = StorageError>>(
    open: impl Fn() -> Store<M>,
    expected: (Meter, Found),
) {
    assert_eq!(open().load().as_ref(), Ok(&expected));
    assert_eq!(
        open().in_steps::<96>(lcd_widgets::Millis(0)).load(),
        Ok(expected)
    );
    for count in 9..20 {
        assert_eq!(open().save(&meter(count)), Ok(true));
        assert_eq!(open().load(), Ok((meter(count), Found::Stored)));
    }
}

#[test]
fn those_of_an_eeprom_open() {
    for (image, expected) in [
        (
            include_bytes!("images/eeprom.bin"),
            (meter(8), Found::Stored),
        ),
        (
            include_bytes!("images/eeprom_cut.bin"),
            (meter(8), Found::Recovered),
        ),
        (
            include_bytes!("images/eeprom_reset.bin"),
            (Meter::default(), Found::Defaults),
        ),
    ] {
        let chip = Eeprom::holding(image);
        opens_and_goes_on(|| Store::eeprom(chip.clone(), 0..512).unwrap(), expected);
    }
    let chip = Eeprom::holding(include_bytes!("images/paged_eeprom.bin")).paged(64);
    opens_and_goes_on(
        || Store::paged_eeprom(chip.clone(), 0..512, 64).unwrap(),
        (meter(8), Found::Stored),
    );
}

#[test]
fn those_of_a_flash_open() {
    for (image, found) in [
        (include_bytes!("images/flash.bin"), Found::Stored),
        (include_bytes!("images/flash_cut.bin"), Found::Recovered),
    ] {
        let chip = NorFlash::<256>::holding(image);
        opens_and_goes_on(
            || Store::flash(chip.clone(), 0..512).unwrap(),
            (meter(8), found),
        );
    }
}
