use lcd_sim::storage::{Eeprom, NorFlash, StorageError};
use lcd_widgets::settings::{Error, Found, Settings, Store};
use lcd_widgets::{Millis, UptimeMs};
use proptest::prelude::*;

use super::{Boiler, boiler, chip_with, record, store_on};

#[test]
fn a_new_chip_gives_defaults_and_a_foreign_one_is_corrupt() {
    for (byte, found) in [
        (0xFF, Found::Defaults),
        (0, Found::Defaults),
        (7, Found::Corrupt),
    ] {
        let chip = NorFlash::<256>::holding(&[byte; 512]);
        let mut store = Store::flash(chip.clone(), 0..512).unwrap();
        assert_eq!(store.load(), Ok((Boiler::default(), found)));
        assert_eq!(chip.bytes_changed(), 0);
        store.save(&boiler(1)).unwrap();
        assert_eq!(store.load(), Ok((boiler(1), Found::Stored)));
    }
}

#[test]
fn an_unchanged_save_writes_nothing_even_after_a_restart() {
    let chip = Eeprom::new(512);
    assert_eq!(store_on(&chip).save(&boiler(1)), Ok(true));
    let written = chip.bytes_changed();
    assert_eq!(store_on(&chip).save(&boiler(1)), Ok(false));
    assert_eq!(chip.bytes_changed(), written);
}

#[test]
fn saves_spread_their_wear_and_stay_in_their_region() {
    let (eeprom, flash) = (Eeprom::new(1024), NorFlash::<256>::new(1024));
    for n in 0..400 {
        let settings = Boiler {
            target: 300 + n,
            ..Boiler::default()
        };
        Store::eeprom(eeprom.clone(), 256..768)
            .unwrap()
            .save(&settings)
            .unwrap();
        Store::flash(flash.clone(), 256..768)
            .unwrap()
            .save(&settings)
            .unwrap();
    }
    // A record takes 48 bytes, so ten fit and 400 saves are 40 laps.
    for wear in [eeprom.wear(), flash.wear()] {
        assert_eq!(wear.iter().max(), Some(&40));
        assert!(
            wear[..256]
                .iter()
                .chain(&wear[768..])
                .all(|&cycles| cycles == 0)
        );
    }
}

#[test]
fn any_flipped_bit_gives_the_save_before_and_the_next_save_mends_it() {
    let chip = Eeprom::new(256);
    let (old, new) = (boiler(20), boiler(40));
    store_on(&chip).save(&old).unwrap();
    store_on(&chip).save(&new).unwrap();
    let length = 14 + usize::from(chip.contents()[48 + 8]);
    for bit in 0..length * 8 {
        let chip = Eeprom::holding(&chip.contents());
        chip.flip_bits(48 + bit / 8, 1 << (bit % 8));
        let (loaded, found) = store_on(&chip).load::<Boiler>().unwrap();
        assert_eq!((&loaded, found), (&old, Found::Recovered));
        store_on(&chip).save(&old).unwrap();
        assert_eq!(store_on(&chip).load(), Ok((old.clone(), Found::Stored)));
    }
}

#[test]
fn damage_to_an_old_record_does_not_hide_the_newest() {
    let chip = Eeprom::new(512);
    for n in 1..=3 {
        store_on(&chip).save(&boiler(n)).unwrap();
    }
    chip.flip_bits(8, 0x40);
    assert_eq!(store_on(&chip).load(), Ok((boiler(3), Found::Stored)));
}

#[test]
fn worn_cells_are_passed_over_and_a_protected_chip_is_an_error() {
    let chip = Eeprom::new(512);
    chip.wear_out(5..6);
    chip.wear_out(260..261);
    for n in 1..30 {
        assert_eq!(store_on(&chip).save(&boiler(n)), Ok(true));
        assert_eq!(store_on(&chip).load(), Ok((boiler(n), Found::Stored)));
    }
    chip.wear_out(0..512);
    assert_eq!(store_on(&chip).save(&boiler(9)), Err(Error::NotWritten));
    assert_eq!(store_on(&chip).load(), Ok((boiler(29), Found::Stored)));
}

#[test]
fn a_chip_that_cannot_be_read_is_an_error_and_not_defaults() {
    let chip = Eeprom::new(512);
    chip.cut_power_after(0);
    store_on(&chip).save(&boiler(1)).unwrap_err();
    let error = Error::Device(StorageError::PowerCut);
    assert_eq!(store_on(&chip).load::<Boiler>(), Err(error));
}

#[test]
fn a_delayed_save_waits_for_the_last_change_and_is_retried() {
    let chip = Eeprom::new(512);
    let mut store = store_on(&chip);
    let at = |ms: u32| UptimeMs(ms.wrapping_sub(4000));
    store.save_after(Millis(3000), at(0));
    store.save_after(Millis(3000), at(2000));
    assert_eq!(store.poll(&boiler(1), at(4999)), Ok(false));
    chip.cut_power_after(3);
    store.poll(&boiler(1), at(5000)).unwrap_err();
    chip.restore_power();
    assert_eq!(store.poll(&boiler(1), at(7999)), Ok(false));
    assert!(store.is_save_pending());
    assert_eq!(store.poll(&boiler(1), at(8000)), Ok(true));
    assert_eq!(store.poll(&boiler(2), at(60_000)), Ok(false));
}

#[test]
fn a_factory_reset_gives_defaults_from_then_on() {
    let chip = Eeprom::new(512);
    store_on(&chip).save(&boiler(1)).unwrap();
    assert_eq!(store_on(&chip).factory_reset(), Ok(Boiler::default()));
    assert_eq!(
        store_on(&chip).load(),
        Ok((Boiler::default(), Found::Defaults))
    );
    let written = chip.bytes_changed();
    store_on(&chip).factory_reset::<Boiler>().unwrap();
    assert_eq!(chip.bytes_changed(), written);
}

#[test]
fn bad_regions_are_refused_with_the_reason() {
    let flash = |region| Store::flash(NorFlash::<256>::new(1024), region).unwrap_err();
    assert_eq!(flash(512..1280), Error::RegionOutOfBounds);
    assert_eq!(flash(16..528), Error::RegionMisaligned { page_bytes: 256 });
    assert_eq!(flash(0..256), Error::RegionTooSmall { needed_bytes: 512 });
    let paged = Store::paged_eeprom(Eeprom::new(96), 0..96, 24);
    assert_eq!(paged.unwrap_err(), Error::PageSize);
    let error = store_on(&Eeprom::new(64)).save(&boiler(0)).unwrap_err();
    assert_eq!(error.to_string(), "the region must have at least 96 bytes");
}

#[test]
fn a_value_that_would_not_load_again_is_refused_before_any_write() {
    #[derive(Settings, Default)]
    struct Notes {
        #[setting(key = 7)]
        text: std::string::String,
    }
    let chip = Eeprom::new(512);
    let wild = Boiler {
        volume: 10,
        ..boiler(1)
    };
    assert_eq!(store_on(&chip).save(&wild), Err(Error::Invalid { key: 4 }));
    let long = Notes {
        text: "x".repeat(100),
    };
    assert_eq!(
        store_on(&chip).save(&long),
        Err(Error::ValueTooLong { key: 7 })
    );
    assert_eq!(chip.bytes_changed(), 0);
}

#[test]
fn a_region_can_be_enlarged_at_its_end() {
    for saves in 1..12 {
        let chip = NorFlash::<128>::new(768);
        for n in 1..=saves {
            Store::flash(chip.clone(), 0..512)
                .unwrap()
                .save(&boiler(n))
                .unwrap();
        }
        let mut larger = Store::flash(chip, 0..768).unwrap();
        for n in saves..saves + 20 {
            assert_eq!(larger.load(), Ok((boiler(n), Found::Stored)));
            larger.save(&boiler(n + 1)).unwrap();
        }
    }
}

fn entry() -> impl Strategy<Value = Vec<u8>> {
    let value = prop::collection::vec(prop_oneof![any::<u8>(), 0..12u8], 0..4);
    (1..6u8, 0..8u8, value).prop_map(|(key, kind, value)| {
        [&[key, 0, value.len() as u8, kind << 4], &value[..]].concat()
    })
}

proptest! {
    #![proptest_config(crate::seeded(1500))]

    /// Random bytes would never pass the CRC, so the rubbish is put inside a good frame too.
    #[test]
    fn no_stored_bytes_panic_or_give_a_value_out_of_range(
        entries in prop::collection::vec(entry(), 0..12),
        rubbish in prop::collection::vec(any::<u8>(), 0..40),
        sequence in prop_oneof![any::<u32>(), Just(u32::MAX)],
        damage in prop::option::weighted(0.3, (0..64usize, any::<u8>())),
    ) {
        let payload = [entries.concat(), rubbish.clone()].concat();
        let chip = chip_with(&[record(1, sequence, &payload), b"LCS".to_vec(), rubbish].concat());
        if let Some((address, mask)) = damage {
            chip.flip_bits(address, mask);
        }
        let (loaded, _) = store_on(&chip).load::<Boiler>().unwrap();
        prop_assert!((300..=900).contains(&loaded.target) && (1..10).contains(&loaded.volume));
        store_on(&chip).save(&boiler(5)).unwrap();
        prop_assert_eq!(store_on(&chip).load::<Boiler>().unwrap().0, boiler(5));
    }
}
