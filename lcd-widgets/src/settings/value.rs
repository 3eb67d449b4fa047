//! How each type is stored. The kind is stored with it, so that a setting whose type has changed
//! takes its default and is never misread.

use core::marker::PhantomData;
use core::net::Ipv4Addr;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::record::{Record, decode};
use super::save::Entries;
use crate::values::{Choice, Date, TimeOfDay};

const SERDE: u8 = 0;
const UNSIGNED: u8 = 1;
const SIGNED: u8 = 2;
const BOOL: u8 = 3;
const FLOAT: u8 = 4;
const TEXT: u8 = 5;
const CHOICE: u8 = 6;
const TIME: u8 = 7;
const DATE: u8 = 8;
const IPV4: u8 = 9;

/// A type that the stored format knows: integers of up to 64 bits, `bool`, `f32`,
/// `heapless::String`, any [`Choice`], [`TimeOfDay`], [`Date`] and [`Ipv4Addr`].
///
/// A setting of any other type needs serde's `Serialize` and `Deserialize`.
pub trait Value: sealed::Stored {}

impl<T: sealed::Stored> Value for T {}

mod sealed {
    pub trait Stored: Sized {
        fn put(&self, key: u16, entries: &mut super::Entries<'_>);
        fn get(key: u16, record: &mut super::Record<'_>) -> Option<Self>;
    }
}
use sealed::Stored;

impl Record<'_> {
    /// The value under `key`, if there is one that `T` can hold. Integers of any width and sign
    /// read as each other.
    pub fn get<T: Value>(&mut self, key: u16) -> Option<T> {
        T::get(key, self)
    }

    /// The value under `key`, for a type that is not a [`Value`] and so was stored through serde.
    pub fn deserialize<T: DeserializeOwned>(&mut self, key: u16) -> Option<T> {
        self.decoded(key, SERDE)
    }

    #[inline(never)]
    fn integer<Unsigned, Signed, T>(&mut self, key: u16) -> Option<T>
    where
        Unsigned: DeserializeOwned + TryInto<T>,
        Signed: DeserializeOwned + TryInto<T>,
    {
        match self.raw(key)? {
            (UNSIGNED, bytes) => decode::<Unsigned>(bytes)?.try_into().ok(),
            (SIGNED, bytes) => decode::<Signed>(bytes)?.try_into().ok(),
            _ => None,
        }
    }
}

/// postcard writes the same bytes for a number at every width above 8 bits. So the small types
/// share the code for 32 bits, and only the large ones link 64-bit arithmetic.
macro_rules! integers {
    ($($type:ty: $kind:ident as $written:ty, read as $unsigned:ty | $signed:ty => $read:ty;)*) => {$(
        impl Stored for $type {
            fn put(&self, key: u16, entries: &mut Entries<'_>) {
                entries.encode(key, $kind, &(*self as $written));
            }

            fn get(key: u16, record: &mut Record<'_>) -> Option<Self> {
                Self::try_from(record.integer::<$unsigned, $signed, $read>(key)?).ok()
            }
        }
    )*};
}

integers! {
    u8: UNSIGNED as u32, read as u32 | i32 => i32;
    u16: UNSIGNED as u32, read as u32 | i32 => i32;
    u32: UNSIGNED as u32, read as u32 | i64 => u32;
    u64: UNSIGNED as u64, read as u64 | i64 => u64;
    usize: UNSIGNED as u64, read as u64 | i64 => u64;
    i8: SIGNED as i32, read as u32 | i32 => i32;
    i16: SIGNED as i32, read as u32 | i32 => i32;
    i32: SIGNED as i32, read as u32 | i32 => i32;
    i64: SIGNED as i64, read as u64 | i64 => i64;
    isize: SIGNED as i64, read as u64 | i64 => i64;
}

macro_rules! through {
    ($($type:ty: $kind:ident, $to:expr, $from:expr;)*) => {$(
        impl Stored for $type {
            fn put(&self, key: u16, entries: &mut Entries<'_>) {
                entries.encode(key, $kind, &$to(*self));
            }

            #[inline(never)]
            fn get(key: u16, record: &mut Record<'_>) -> Option<Self> {
                record.decoded(key, $kind).and_then($from)
            }
        }
    )*};
}

through! {
    bool: BOOL, u32::from, Some;
    f32: FLOAT, f32::from, Some;
    TimeOfDay: TIME,
        |time: TimeOfDay| (time.hour(), time.minute(), time.second()),
        |(hour, minute, second)| TimeOfDay::new(hour, minute, second);
    Date: DATE,
        |date: Date| (date.year(), date.month(), date.day()),
        |(year, month, day)| Date::new(year, month, day);
    Ipv4Addr: IPV4, |address: Ipv4Addr| address.octets(), |octets: [u8; 4]| Some(octets.into());
}

impl<const N: usize, Length: heapless::LenType> Stored for heapless::String<N, Length> {
    fn put(&self, key: u16, entries: &mut Entries<'_>) {
        entries.encode(key, TEXT, self.as_str());
    }

    fn get(key: u16, record: &mut Record<'_>) -> Option<Self> {
        let (TEXT, bytes) = record.raw(key)? else {
            return None;
        };
        match postcard::take_from_bytes::<&str>(bytes) {
            Ok((text, [])) => Self::try_from(text).ok(),
            _ => None,
        }
    }
}

impl<T: Choice> Stored for T {
    fn put(&self, key: u16, entries: &mut Entries<'_>) {
        entries.encode(key, CHOICE, &u32::from(self.key()));
    }

    fn get(key: u16, record: &mut Record<'_>) -> Option<Self> {
        let stored: u32 = record.decoded(key, CHOICE)?;
        (0..T::COUNT)
            .filter_map(T::from_index)
            .find(|choice| u32::from(choice.key()) == stored)
    }
}

/// Picks how a field is stored. A method call on `&Codec<T>` finds [`ByKind`] if `T` is a
/// [`Value`], and only otherwise takes one more reference and finds [`BySerde`].
#[derive(Debug)]
pub struct Codec<T>(pub PhantomData<T>);

/// See [`Codec`].
pub trait ByKind<T: Value> {
    /// Adds the value to a record.
    fn put(&self, value: &T, key: u16, entries: &mut Entries<'_>) {
        value.put(key, entries);
    }

    /// Reads the value from a record.
    fn get(&self, key: u16, record: &mut Record<'_>) -> Option<T> {
        record.get(key)
    }
}

impl<T: Value> ByKind<T> for Codec<T> {}

/// See [`Codec`].
pub trait BySerde<T> {
    /// Adds the value to a record.
    fn put(&self, value: &T, key: u16, entries: &mut Entries<'_>)
    where
        T: Serialize,
    {
        entries.encode(key, SERDE, value);
    }

    /// Reads the value from a record.
    fn get(&self, key: u16, record: &mut Record<'_>) -> Option<T>
    where
        T: DeserializeOwned,
    {
        record.deserialize(key)
    }
}

impl<T> BySerde<T> for &Codec<T> {}
