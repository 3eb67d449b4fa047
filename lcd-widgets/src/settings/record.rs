//! The values in the newest record.

use serde::Deserialize;

use super::journal::Journal;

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
    pub(super) journal: Journal<'a>,
    pub(super) scratch: &'a mut [u8],
}

impl Record<'_> {
    /// Goes to the value under `key`, and gives its kind.
    #[inline(never)]
    pub(super) fn seek(&mut self, key: u16) -> Option<u8> {
        self.journal.find(key).then(|| self.journal.entry.kind())
    }

    /// The bytes of the value that was just sought.
    #[inline(never)]
    fn bytes(&mut self) -> Option<&[u8]> {
        let journal = &mut self.journal;
        let bytes = self.scratch.get_mut(..journal.entry.length())?;
        for byte in &mut *bytes {
            *byte = journal.byte();
        }
        Some(bytes)
    }

    /// Decodes the value that was just sought. Bytes left over mean that it is of another type.
    pub(super) fn decode<'de, T: Deserialize<'de>>(&'de mut self) -> Option<T> {
        match postcard::take_from_bytes(self.bytes()?) {
            Ok((value, [])) => Some(value),
            _ => None,
        }
    }

    /// The value under `key`, if it is of this kind.
    pub(super) fn decoded<'de, T: Deserialize<'de>>(
        &'de mut self,
        key: u16,
        kind: u8,
    ) -> Option<T> {
        (self.seek(key)? == kind).then(|| self.decode())?
    }
}

impl core::fmt::Debug for Record<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Record").finish_non_exhaustive()
    }
}
