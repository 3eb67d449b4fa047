//! Small values bypass postcard, and must still agree with it.

use lcd_sim::storage::Eeprom;
use lcd_widgets::settings::{Error, Found, Settings};
use proptest::prelude::*;
use serde::de::DeserializeOwned;

use super::{Boiler, boiler, chip_with, record, store_on};

#[derive(Settings, Debug, PartialEq)]
struct Small {
    #[setting(key = 1, default = 7)]
    byte: u8,
    #[setting(key = 2, default = 7)]
    signed_byte: i8,
    #[setting(key = 3, default = 7)]
    word: u16,
    #[setting(key = 4, default = 7)]
    signed_word: i16,
    #[setting(key = 5, default = true)]
    flag: bool,
}

fn entry(key: u8, kind: u8, value: &[u8]) -> Vec<u8> {
    [&[key, 0, value.len() as u8, kind << 4], value].concat()
}

fn whole<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    let (value, rest) = postcard::take_from_bytes(bytes).ok()?;
    rest.is_empty().then_some(value)
}

fn narrowed<T: TryFrom<i64>>(number: Option<i64>) -> Option<T> {
    number?.try_into().ok()
}

#[test]
fn they_are_written_as_postcard_writes_them() {
    let edges = (0..16).flat_map(|bit| [(1u16 << bit) - 1, 1 << bit, u16::MAX << bit]);
    for word in edges.flat_map(|edge| [edge, edge.wrapping_sub(1)]) {
        let small = Small {
            byte: word as u8,
            signed_byte: word as i8,
            word,
            signed_word: word as i16,
            flag: word & 1 == 1,
        };
        let buffer = &mut [0; 5];
        let payload = [
            entry(
                1,
                1,
                postcard::to_slice(&u32::from(small.byte), buffer).unwrap(),
            ),
            entry(
                2,
                2,
                postcard::to_slice(&i32::from(small.signed_byte), buffer).unwrap(),
            ),
            entry(3, 1, postcard::to_slice(&small.word, buffer).unwrap()),
            entry(
                4,
                2,
                postcard::to_slice(&small.signed_word, buffer).unwrap(),
            ),
            entry(5, 3, postcard::to_slice(&small.flag, buffer).unwrap()),
        ];
        let (chip, expected) = (Eeprom::new(512), record(1, 1, &payload.concat()));
        store_on(&chip).save(&small).unwrap();
        assert_eq!(chip.contents()[..expected.len()], expected);
        assert_eq!(store_on(&chip).load(), Ok((small, Found::Stored)));
    }
}

#[test]
fn a_range_includes_its_ends_and_no_more() {
    for (target, is_valid) in [(299, false), (300, true), (900, true), (901, false)] {
        let saved = store_on(&Eeprom::new(512)).save(&Boiler {
            target,
            ..boiler(1)
        });
        let refusal = (!is_valid).then_some(Error::Invalid { key: 1 });
        assert_eq!(saved.err(), refusal);

        let stored = entry(1, 2, postcard::to_slice(&target, &mut [0; 3]).unwrap());
        let (loaded, _) = store_on(&chip_with(&record(1, 1, &stored)))
            .load::<Boiler>()
            .unwrap();
        assert_eq!(loaded.target, if is_valid { target } else { 600 });
    }
}

#[test]
fn a_number_that_goes_through_serde_has_its_range_too() {
    #[derive(Settings, Debug, PartialEq)]
    struct Huge {
        #[setting(key = 1, default = 5, range = 1..=9)]
        count: u128,
    }
    let mut store = store_on(&chip_with(&record(1, 1, &entry(1, 0, &[10]))));
    assert_eq!(store.load(), Ok((Huge { count: 5 }, Found::PartlyDefaults)));
    assert_eq!(
        store.save(&Huge { count: 0 }),
        Err(Error::Invalid { key: 1 })
    );
    store.save(&Huge { count: 9 }).unwrap();
    assert_eq!(store.load(), Ok((Huge { count: 9 }, Found::Stored)));
}

proptest! {
    #![proptest_config(crate::seeded(3000))]

    #[test]
    fn any_bytes_are_read_as_postcard_reads_them(
        kind in 1..4u8,
        value in prop::collection::vec(prop_oneof![any::<u8>(), 0..8u8, Just(0), Just(0x80)], 0..7),
    ) {
        let number = match kind {
            1 => whole::<u32>(&value).map(i64::from),
            2 => whole::<i32>(&value).map(i64::from),
            _ => None,
        };
        let expected = Small {
            byte: narrowed(number).unwrap_or(7),
            signed_byte: narrowed(number).unwrap_or(7),
            word: narrowed(number).unwrap_or(7),
            signed_word: narrowed(number).unwrap_or(7),
            flag: whole(&value).filter(|_| kind == 3).unwrap_or(true),
        };
        let payload: Vec<u8> = (1..=5).flat_map(|key| entry(key, kind, &value)).collect();
        let (loaded, _) = store_on(&chip_with(&record(1, 1, &payload))).load::<Small>().unwrap();
        prop_assert_eq!(loaded, expected);
    }
}
