//! Version 1 of the stored format. These bytes must open in every release: never edit them.

use std::collections::BTreeMap;
use std::net::Ipv4Addr;

use lcd_sim::storage::{Eeprom, NorFlash};
use lcd_widgets::settings::{Found, Settings, Store};
use lcd_widgets::values::{Date, TimeOfDay};

use proptest::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Mode, chip_with, record, store_on};

#[rustfmt::skip]
const VERSION_1: &[u8] = &[
    0x4C, 0x43, 0x53, 0x01, 0x01, 0x00, 0x00, 0x00, 0x52, 0x00, // "LCS", version, sequence, length
    0x01, 0x00, 0x02, 0x10, 0xC8, 0x01, // unsigned 200
    0x02, 0x00, 0x02, 0x20, 0xD7, 0x04, // signed -300
    0x03, 0x00, 0x01, 0x30, 0x01, // true
    0x04, 0x00, 0x04, 0x40, 0x00, 0x00, 0xC0, 0x3F, // 1.5
    0x05, 0x00, 0x05, 0x50, 0x04, 0x54, 0xC3, 0xBC, 0x72, // "Tür"
    0x06, 0x00, 0x03, 0x60, 0xF1, 0xF3, 0x03, // Eco, whose key is 0xF9F1
    0x07, 0x00, 0x03, 0x70, 0x06, 0x1E, 0x00, // 06:30:00
    0x08, 0x00, 0x04, 0x80, 0xEC, 0x0F, 0x02, 0x1D, // 2028-02-29
    0x09, 0x00, 0x04, 0x90, 0xC0, 0xA8, 0x01, 0x07, // 192.168.1.7
    0x34, 0x12, 0x04, 0x00, 0x01, 0xF4, 0x03, 0x09, // Some((500, 9)) through serde
    0x0A, 0x00, 0x06, 0x10, 0x80, 0x80, 0x80, 0x80, 0x80, 0x20, // unsigned 2^40
    0x3E, 0x3E, 0x0E, 0xAB, // CRC-32
];

#[derive(Settings, Debug, PartialEq)]
struct EveryKind {
    #[setting(key = 1)]
    unsigned: u8,
    #[setting(key = 2)]
    signed: i16,
    #[setting(key = 3)]
    flag: bool,
    #[setting(key = 4)]
    float: f32,
    #[setting(key = 5)]
    text: heapless::String<8>,
    #[setting(key = 6)]
    choice: Mode,
    #[setting(key = 7)]
    time: TimeOfDay,
    #[setting(key = 8)]
    date: Date,
    #[setting(key = 9, default = Ipv4Addr::UNSPECIFIED)]
    address: Ipv4Addr,
    #[setting(key = 0x1234)]
    other: Option<(u16, u8)>,
    #[setting(key = 10)]
    large: u64,
}

fn pinned() -> EveryKind {
    EveryKind {
        unsigned: 200,
        signed: -300,
        flag: true,
        float: 1.5,
        text: "Tür".try_into().unwrap(),
        choice: Mode::Eco,
        time: TimeOfDay::new(6, 30, 0).unwrap(),
        date: Date::new(2028, 2, 29).unwrap(),
        address: Ipv4Addr::new(192, 168, 1, 7),
        other: Some((500, 9)),
        large: 1 << 40,
    }
}

#[test]
fn version_1_opens() {
    assert_eq!(
        store_on(&chip_with(VERSION_1)).load(),
        Ok((pinned(), Found::Stored))
    );
}

#[test]
fn version_1_is_what_is_written_to_both_kinds_of_storage() {
    let (eeprom, flash) = (Eeprom::new(512), NorFlash::<256>::new(512));
    store_on(&eeprom).save(&pinned()).unwrap();
    Store::flash(flash.clone(), 0..512)
        .unwrap()
        .save(&pinned())
        .unwrap();
    assert_eq!(eeprom.contents(), chip_with(VERSION_1).contents());
    assert_eq!(flash.contents(), eeprom.contents());
}

#[test]
fn the_sequence_number_wraps() {
    let unsigned = |sequence, value| record(1, sequence, &[1, 0, 1, 0x10, value]);
    let chip = chip_with(&[unsigned(0, 2), unsigned(u32::MAX, 1)].concat());
    assert_eq!(store_on(&chip).load::<EveryKind>().unwrap().0.unsigned, 2);
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
enum Shape {
    Unit,
    Newtype(Wrapped),
    Tuple(u16, i16, u32, i32),
    Struct {
        wide: (u64, i64, u128, i128),
        nothing: (),
    },
    Text(char, String),
    Collections(Vec<i8>, BTreeMap<u8, bool>),
}

#[derive(Serialize, Deserialize, Clone, Debug, PartialEq)]
struct Wrapped(Option<f64>);

#[derive(Settings, Debug, Default, PartialEq)]
#[settings(max_value_bytes = 400)]
struct Shapes {
    #[setting(key = 1)]
    shapes: Vec<Shape>,
}

fn shape() -> impl Strategy<Value = Shape> {
    use prop::collection::{btree_map, vec};
    prop_oneof![
        Just(Shape::Unit),
        prop::option::of(-1e9..1e9).prop_map(|number| Shape::Newtype(Wrapped(number))),
        any::<(u16, i16, u32, i32)>().prop_map(|(a, b, c, d)| Shape::Tuple(a, b, c, d)),
        any::<(u64, i64, u128, i128)>().prop_map(|wide| Shape::Struct { wide, nothing: () }),
        (any::<char>(), vec(any::<char>(), 0..9))
            .prop_map(|(c, text)| Shape::Text(c, String::from_iter(text))),
        (
            vec(any::<i8>(), 0..9),
            btree_map(any::<u8>(), any::<bool>(), 0..9)
        )
            .prop_map(|(list, map)| Shape::Collections(list, map)),
    ]
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn any_serde_type_is_stored_as_postcard_writes_it(shapes in prop::collection::vec(shape(), 0..6)) {
        let expected = postcard::to_slice(&shapes, &mut [0; 400]).unwrap().to_vec();
        let (chip, settings) = (Eeprom::new(1024), Shapes { shapes });
        store_on(&chip).save(&settings).unwrap();
        prop_assert_eq!(&chip.contents()[14..][..expected.len()], expected);
        prop_assert_eq!(store_on(&chip).load(), Ok((settings, Found::Stored)));
    }
}
