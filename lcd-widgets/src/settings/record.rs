//! The entries inside a record of version 1.

use core::ops::Range;

use serde::de::DeserializeOwned;

use super::medium::Region;

/// A key, then the kind and the length.
pub(super) const ENTRY_HEADER: usize = 4;
pub(super) const MAX_VALUE: usize = 0x0FFF;

/// One setting, where it lies in storage.
pub(super) struct Entry {
    pub key: u16,
    pub kind: u8,
    pub value: Range<usize>,
}

impl Entry {
    pub fn header(key: u16, kind: u8, length: usize) -> [u8; ENTRY_HEADER] {
        let [k0, k1] = key.to_le_bytes();
        [k0, k1, length as u8, kind << 4 | (length >> 8) as u8]
    }

    /// The entry at the start of `rest`, if a whole one is there.
    #[inline(never)]
    pub fn read(region: &mut dyn Region, rest: Range<usize>) -> Option<Self> {
        let start = rest.start.checked_add(ENTRY_HEADER)?;
        if start > rest.end {
            return None;
        }
        let mut header = [0; ENTRY_HEADER];
        region.read(rest.start, &mut header);
        let [k0, k1, low, high] = header;
        let end = start.checked_add(u16::from_le_bytes([low, high & 0x0F]).into())?;
        (end <= rest.end).then_some(Self {
            key: u16::from_le_bytes([k0, k1]),
            kind: high >> 4,
            value: start..end,
        })
    }
}

/// Finds entries by key.
pub(super) struct Index {
    pub payload: Range<usize>,
    /// Where the last search ended. Settings are mostly asked for in the order in which they were
    /// saved, so the next one is usually right here.
    resume: usize,
}

impl Index {
    pub fn new(payload: Range<usize>) -> Self {
        let resume = payload.start;
        Self { payload, resume }
    }

    #[inline(never)]
    pub fn find(&mut self, region: &mut dyn Region, key: u16) -> Option<Entry> {
        for mut at in [self.resume, self.payload.start] {
            while let Some(entry) = Entry::read(region, at..self.payload.end) {
                at = entry.value.end;
                if entry.key == key {
                    self.resume = at;
                    return Some(entry);
                }
            }
        }
        None
    }
}

/// The stored settings as they were saved, which a `convert` function reads by key.
///
/// ```
/// use lcd_widgets::settings::{Record, Settings};
///
/// #[derive(Settings)]
/// #[settings(retired = [1])]
/// struct Oven {
///     #[setting(key = 2, default = 180, convert = from_fahrenheit)]
///     celsius: i16,
/// }
///
/// fn from_fahrenheit(old: &mut Record<'_>) -> Option<i16> {
///     let fahrenheit = i32::from(old.get::<i16>(1)?);
///     i16::try_from((fahrenheit - 32) * 5 / 9).ok()
/// }
/// ```
pub struct Record<'a> {
    pub(super) region: &'a mut dyn Region,
    pub(super) index: Index,
    pub(super) scratch: &'a mut [u8],
}

impl Record<'_> {
    /// The kind and the bytes under `key`.
    #[inline(never)]
    pub(super) fn raw(&mut self, key: u16) -> Option<(u8, &[u8])> {
        let entry = self.index.find(self.region, key)?;
        let bytes = self.scratch.get_mut(..entry.value.len())?;
        self.region.read(entry.value.start, bytes);
        Some((entry.kind, bytes))
    }

    pub(super) fn decoded<T: DeserializeOwned>(&mut self, key: u16, kind: u8) -> Option<T> {
        let (stored_kind, bytes) = self.raw(key)?;
        (stored_kind == kind).then(|| decode(bytes))?
    }
}

/// Bytes left over mean that the value was of another type.
pub(super) fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    match postcard::take_from_bytes(bytes) {
        Ok((value, [])) => Some(value),
        _ => None,
    }
}

impl core::fmt::Debug for Record<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Record").finish_non_exhaustive()
    }
}
