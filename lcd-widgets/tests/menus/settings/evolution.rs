//! One chip, read by firmware older and newer than that which wrote it.

use heapless::String;
use lcd_sim::storage::Eeprom;
use lcd_widgets::settings::{Error, Found, Record, Settings};
use lcd_widgets::values::Choice;

use super::{Boiler, Mode, boiler, chip_with, record, store_on};

fn saved() -> (Eeprom, Boiler) {
    let chip = Eeprom::new(512);
    let name = "Cellar".try_into().unwrap();
    let settings = Boiler {
        target: 850,
        mode: Mode::Comfort,
        name,
        volume: 7,
    };
    store_on(&chip).save(&settings).unwrap();
    (chip, settings)
}

#[derive(Settings, Debug, PartialEq)]
struct Later {
    #[setting(key = 4, default = 5, range = 0..=1000)]
    volume: i32,
    #[setting(key = 9, default = true)]
    frost_guard: bool,
    #[setting(key = 1, default = 550, range = 300..=700)]
    target: i16,
    #[setting(key = 2)]
    mode: Mode,
    #[setting(skip, default = 3)]
    live: u8,
}

#[test]
fn firmware_adds_one_drops_one_and_narrows_a_range() {
    let expected = Later {
        volume: 7,
        frost_guard: true,
        target: 550,
        mode: Mode::Comfort,
        live: 3,
    };
    assert_eq!(
        store_on(&saved().0).load(),
        Ok((expected, Found::PartlyDefaults))
    );
}

#[test]
fn going_back_and_forth_between_firmwares_loses_neither_ones_settings() {
    let (chip, _) = saved();
    let later = Later {
        frost_guard: false,
        ..Later::default()
    };
    store_on(&chip).save(&later).unwrap();
    let (mut earlier, found) = store_on(&chip).load::<Boiler>().unwrap();
    assert_eq!((earlier.name.as_str(), found), ("Cellar", Found::Stored));
    for n in 0..30 {
        earlier.target = 400 + n;
        store_on(&chip).save(&earlier).unwrap();
    }
    assert_eq!(
        store_on(&chip).load(),
        Ok((
            Later {
                target: 429,
                ..later
            },
            Found::Stored
        ))
    );
}

#[test]
fn a_changed_type_takes_its_default_and_is_not_misread() {
    #[derive(Settings, Debug, Default, PartialEq)]
    struct Retyped {
        #[setting(key = 1)]
        too_narrow: u8,
        #[setting(key = 2)]
        was_a_choice: u32,
        #[setting(key = 3)]
        too_short: String<5>,
        #[setting(key = 4)]
        was_a_number: (u8,),
    }
    let loaded = store_on(&saved().0).load();
    assert_eq!(loaded, Ok((Retyped::default(), Found::PartlyDefaults)));
}

#[test]
fn variants_can_be_reordered_added_and_renamed() {
    #[derive(Choice, Debug, Default, PartialEq)]
    enum NewMode {
        #[choice(key = "Comfort")]
        Warm,
        Boost,
        #[default]
        Off,
    }
    #[derive(Settings, Default)]
    struct Modes {
        #[setting(key = 2)]
        mode: NewMode,
    }
    assert_eq!(
        store_on(&saved().0).load::<Modes>().unwrap().0.mode,
        NewMode::Warm
    );
}

#[test]
fn a_conversion_runs_until_its_result_is_saved_and_the_retired_key_then_goes() {
    #[derive(Settings, Debug, PartialEq)]
    #[settings(retired = [1])]
    struct Whole {
        #[setting(key = 5, default = 60, convert = from_tenths, check = |&n: &u8| n != 0)]
        degrees: u8,
    }
    fn from_tenths(old: &mut Record<'_>) -> Option<u8> {
        u8::try_from(old.get::<i16>(1)? / 10).ok()
    }
    let (chip, _) = saved();
    assert_eq!(
        store_on(&chip).load(),
        Ok((Whole { degrees: 85 }, Found::Stored))
    );
    store_on(&chip).save(&Whole { degrees: 40 }).unwrap();
    assert_eq!(
        store_on(&chip).load(),
        Ok((Whole { degrees: 40 }, Found::Stored))
    );
    assert_eq!(store_on(&chip).load::<Boiler>().unwrap().0.target, 600);

    let converts_to_zero = chip_with(&record(1, 1, &[1, 0, 1, 0x20, 4]));
    let loaded = store_on(&converts_to_zero).load();
    assert_eq!(loaded, Ok((Whole { degrees: 60 }, Found::PartlyDefaults)));
}

#[test]
fn a_later_format_is_reported_and_kept_until_a_factory_reset() {
    let chip = chip_with(
        &[
            record(1, 1, &[4, 0, 1, 0x10, 7]),
            record(2, 2, b"who knows"),
        ]
        .concat(),
    );
    assert_eq!(
        store_on(&chip).load(),
        Ok((Boiler::default(), Found::NewerFormat))
    );
    assert_eq!(store_on(&chip).save(&boiler(1)), Err(Error::NewerFormat));
    assert_eq!(chip.bytes_changed(), 0);
    store_on(&chip).factory_reset::<Boiler>().unwrap();
    store_on(&chip).save(&boiler(1)).unwrap();
    assert_eq!(store_on(&chip).load(), Ok((boiler(1), Found::Stored)));
}

#[test]
fn unknown_settings_give_way_when_there_is_no_room_for_them() {
    let foreign = [&[99, 0, 230, 0][..], &[7; 230]].concat();
    let chip = chip_with(&record(1, 1, &foreign));
    assert_eq!(store_on(&chip).save(&boiler(1)), Ok(true));
    assert_eq!(store_on(&chip).load(), Ok((boiler(1), Found::Stored)));
}

#[test]
fn a_number_is_kept_up_to_the_very_ends_of_a_narrower_type() {
    #[derive(Settings, Default)]
    struct Wide {
        #[setting(key = 1)]
        signed: i64,
        #[setting(key = 2)]
        unsigned: u64,
    }
    #[derive(Settings)]
    struct Narrow {
        #[setting(key = 1, default = 7)]
        signed: i16,
        #[setting(key = 2, default = 7)]
        unsigned: u16,
    }
    for ((signed, unsigned), narrowed) in [
        ((-32_768, 65_535), (-32_768, 65_535)),
        ((32_767, 0), (32_767, 0)),
        ((-32_769, 65_536), (7, 7)),
        ((i32::MIN.into(), u32::MAX.into()), (7, 7)),
        ((i64::MIN, u64::MAX), (7, 7)),
    ] {
        let chip = Eeprom::new(256);
        store_on(&chip).save(&Wide { signed, unsigned }).unwrap();
        let (narrow, _) = store_on(&chip).load::<Narrow>().unwrap();
        assert_eq!((narrow.signed, narrow.unsigned), narrowed);
    }
}
