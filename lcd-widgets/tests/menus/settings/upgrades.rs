//! What the manual promises about a change of firmware, at its edges.

use heapless::String;
use lcd_sim::storage::{Eeprom, NorFlash};
use lcd_widgets::settings::{Found, Record, Settings, Store};

use super::{Boiler, boiler, chip_with, record, store_on};

/// A struct with one setting, under key 1.
macro_rules! only {
    ($name:ident: $type:ty) => {
        #[derive(Settings, Debug, Default, PartialEq)]
        struct $name {
            #[setting(key = 1)]
            value: $type,
        }
    };
}

only!(Byte: u8);
only!(Long: u64);
only!(Wide: u128);
only!(Signed: i128);
only!(Note: String<200>);

fn note(text: &str) -> Note {
    Note {
        value: text.try_into().unwrap(),
    }
}

fn reread<A: Settings, B: Settings>(old: A) -> B {
    let chip = Eeprom::new(512);
    store_on(&chip).save(&old).unwrap();
    store_on(&chip).load().unwrap().0
}

#[test]
fn the_widest_integers_change_size_and_sign_like_the_others() {
    assert_eq!(reread::<_, Wide>(Long { value: 5 }).value, 5);
    assert_eq!(reread::<_, Signed>(Wide { value: 5 }).value, 5);
    assert_eq!(reread::<_, Byte>(Signed { value: 5 }).value, 5);
    assert_eq!(
        reread::<_, Long>(Signed {
            value: u64::MAX.into()
        })
        .value,
        u64::MAX
    );
    assert_eq!(reread::<_, Wide>(Signed { value: -5 }).value, 0);
    assert_eq!(reread::<_, Signed>(Wide { value: u128::MAX }).value, 0);
}

#[test]
fn a_conversion_still_reads_the_widest_integers_through_serde() {
    #[derive(Settings, Default)]
    struct Halved {
        #[setting(key = 2, convert = |old: &mut Record<'_>| Some(old.deserialize::<u128>(1)? / 2))]
        value: u128,
    }
    assert_eq!(reread::<_, Halved>(Wide { value: 10 }).value, 5);
}

#[test]
fn a_conversion_reads_a_text_that_is_longer_than_any_of_todays() {
    #[derive(Settings, Default)]
    struct Length {
        #[setting(key = 2, convert = |old: &mut Record<'_>| Some(old.get::<String<200>>(1)?.len()))]
        value: usize,
    }
    assert_eq!(reread::<_, Length>(note(&"x".repeat(150))).value, 150);
}

#[test]
fn a_retired_key_is_dropped_though_nothing_else_has_changed() {
    #[derive(Settings, Default)]
    #[settings(retired = [2, 3, 4])]
    struct Retiring {
        #[setting(key = 1)]
        target: i16,
    }
    let chip = Eeprom::new(512);
    store_on(&chip).save(&boiler(1)).unwrap();
    let (settings, _) = store_on(&chip).load::<Retiring>().unwrap();
    assert_eq!(store_on(&chip).save(&settings), Ok(true));
    assert_eq!(store_on(&chip).save(&settings), Ok(false));
    assert_eq!(
        store_on(&chip).load(),
        Ok((
            Boiler {
                target: 301,
                ..Boiler::default()
            },
            Found::PartlyDefaults
        ))
    );
}

#[test]
fn only_the_unknown_settings_that_have_no_room_give_way() {
    let long = [&[99, 0, 233, 0][..], &[7; 233]].concat();
    let chip = chip_with(&record(1, 1, &[&long[..], &[4, 0, 1, 0x10, 7]].concat()));
    store_on(&chip).save(&Wide { value: 1 << 20 }).unwrap();
    assert_eq!(store_on(&chip).load::<Boiler>().unwrap().0.volume, 7);
}

#[test]
fn an_enlarged_region_works_wherever_the_newest_record_lies() {
    // Records of 32, 48 and 64 bytes.
    for (saves, old, new) in
        (1..5).flat_map(|saves| [(saves, 1, 20), (saves, 20, 20), (saves, 20, 40)])
    {
        let (eeprom, flash) = (Eeprom::new(128), NorFlash::<16>::new(128));
        let numbered = |length: usize, n: usize| note(&n.to_string().repeat(length));
        for n in 0..saves {
            Store::eeprom(eeprom.clone(), 0..96)
                .unwrap()
                .save(&numbered(old, n))
                .unwrap();
            Store::flash(flash.clone(), 0..96)
                .unwrap()
                .save(&numbered(old, n))
                .unwrap();
        }
        for cut in 0..200 {
            let chip = eeprom.twin();
            chip.cut_power_after(cut);
            let _ = store_on(&chip).save(&numbered(new, 9));
            chip.restore_power();
            let (loaded, _) = store_on(&chip).load().unwrap();
            assert!([numbered(old, saves - 1), numbered(new, 9)].contains(&loaded));
        }
        let mut on_flash = Store::flash(flash, 0..128).unwrap();
        for n in 5..9 {
            assert_eq!(store_on(&eeprom).save(&numbered(new, n)), Ok(true));
            assert_eq!(
                store_on(&eeprom).load(),
                Ok((numbered(new, n), Found::Stored))
            );
            assert_eq!(on_flash.save(&numbered(new, n)), Ok(true));
            assert_eq!(on_flash.load(), Ok((numbered(new, n), Found::Stored)));
        }
    }
}

#[test]
fn text_that_holds_a_record_is_never_taken_for_one() {
    // A later record with the note "Fake", all of whose bytes are ASCII.
    let forged = (100..).map(|sequence| record(1, sequence, b"\x01\x00\x05\x50\x04Fake"));
    let forged = forged
        .filter_map(|bytes| std::string::String::from_utf8(bytes[..23].into()).ok())
        .next()
        .unwrap();
    for indent in 0..16 {
        let (chip, text) = (
            Eeprom::new(256),
            note(&format!("{}{forged}LC", "x".repeat(16 + indent))),
        );
        store_on(&chip).save(&note("Old")).unwrap();
        for cut in 0..70 {
            let chip = chip.twin();
            chip.cut_power_after(cut);
            let _ = store_on(&chip).save(&text);
            chip.restore_power();
            let (loaded, _) = store_on(&chip).load::<Note>().unwrap();
            assert!(loaded == text || loaded.value == "Old", "{loaded:?}");
        }
        assert_eq!(store_on(&chip).save(&text), Ok(true));
        assert_eq!(store_on(&chip).save(&text), Ok(false));
        assert_eq!(store_on(&chip).load::<Note>().unwrap().0, text);
        // These go round the region, and so write over the head of that record.
        for _ in 0..8 {
            store_on(&chip).save(&note("New")).unwrap();
            assert_eq!(store_on(&chip).load::<Note>().unwrap().0.value, "New");
            store_on(&chip).factory_reset::<Note>().unwrap();
            assert_eq!(
                store_on(&chip).load(),
                Ok((Note::default(), Found::Defaults))
            );
        }
    }
}
