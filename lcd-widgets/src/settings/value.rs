//! How each type is stored. The kind is stored with it, so that a setting whose type has changed
//! takes its default and is never misread.

use core::marker::PhantomData;
use core::net::Ipv4Addr;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::encode::zigzag;
use super::entries::Entries;
use super::record::Record;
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

/// No type of 16 bits holds this, whether it is read as a plain or a zigzag varint.
const NOT_SHORT: u32 = 1 << 24;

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

    /// The varint that was just sought, or else one that is too large for 16 bits. A plain number
    /// comes back in registers, where an `Option` would not.
    #[inline(never)]
    fn short_varint(&mut self) -> u32 {
        self.decode().unwrap_or(NOT_SHORT)
    }

    /// The integer under `key`, of either sign, or else one that is too large for 16 bits.
    #[inline(never)]
    fn short_integer(&mut self, key: u16) -> i32 {
        match self.seek(key) {
            Some(UNSIGNED) => self.short_varint().min(NOT_SHORT).cast_signed(),
            Some(SIGNED) => {
                let zigzag = self.short_varint();
                let half = (zigzag >> 1).cast_signed();
                if zigzag & 1 == 0 { half } else { !half }
            }
            _ => NOT_SHORT.cast_signed(),
        }
    }

    #[inline(never)]
    fn integer<Unsigned, Signed, T>(&mut self, key: u16) -> Option<T>
    where
        Unsigned: DeserializeOwned + TryInto<T>,
        Signed: DeserializeOwned + TryInto<T>,
    {
        match self.seek(key)? {
            UNSIGNED => self.decode::<Unsigned>()?.try_into().ok(),
            SIGNED => self.decode::<Signed>()?.try_into().ok(),
            _ => None,
        }
    }
}

/// postcard writes the same bytes for a number at every width above 8 bits. So the small types
/// share the code for 32 bits, and only the large ones link 64-bit arithmetic.
macro_rules! integers {
    ($($type:ty: $put:ident, $get:expr;)*) => {$(
        impl Stored for $type {
            #[inline(never)]
            fn put(&self, key: u16, entries: &mut Entries<'_>) {
                $put(entries, key, *self as _);
            }

            #[inline(never)]
            fn get(key: u16, record: &mut Record<'_>) -> Option<Self> {
                Self::try_from($get(record, key)?).ok()
            }
        }
    )*};
}

integers! {
    u8: put_u32, get_short;
    u16: put_u32, get_short;
    u32: put_u32, Record::integer::<u32, i64, u32>;
    u64: put_u64, Record::integer::<u64, i64, u64>;
    usize: put_u64, Record::integer::<u64, i64, u64>;
    i8: put_i32, get_short;
    i16: put_i32, get_short;
    i32: put_i32, Record::integer::<u32, i32, i32>;
    i64: put_i64, Record::integer::<u64, i64, i64>;
    isize: put_i64, Record::integer::<u64, i64, i64>;
}

fn get_short(record: &mut Record<'_>, key: u16) -> Option<i32> {
    Some(record.short_integer(key))
}

fn put_u32(entries: &mut Entries<'_>, key: u16, number: u32) {
    entries.number(key, UNSIGNED, number);
}

fn put_i32(entries: &mut Entries<'_>, key: u16, number: i32) {
    entries.number(key, SIGNED, zigzag(number));
}

fn put_u64(entries: &mut Entries<'_>, key: u16, number: u64) {
    entries.encode(key, UNSIGNED, &number);
}

fn put_i64(entries: &mut Entries<'_>, key: u16, number: i64) {
    entries.encode(key, SIGNED, &number);
}

impl Stored for bool {
    #[inline(never)]
    fn put(&self, key: u16, entries: &mut Entries<'_>) {
        entries.number(key, BOOL, (*self).into());
    }

    #[inline(never)]
    fn get(key: u16, record: &mut Record<'_>) -> Option<Self> {
        record.decoded(key, BOOL)
    }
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
        Self::try_from(record.decoded::<&str>(key, TEXT)?).ok()
    }
}

impl<T: Choice> Stored for T {
    fn put(&self, key: u16, entries: &mut Entries<'_>) {
        entries.number(key, CHOICE, self.key().into());
    }

    fn get(key: u16, record: &mut Record<'_>) -> Option<Self> {
        record.seek(key).filter(|&kind| kind == CHOICE)?;
        let stored = u16::try_from(record.short_varint()).ok()?;
        (0..T::COUNT)
            .filter_map(T::from_index)
            .find(|choice| choice.key() == stored)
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
