//! The values in the newest record.

use super::payload::Shape;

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
pub struct Record<'a>(pub(super) &'a mut dyn Values);

/// A record's values, whatever the medium. Only a [`Record`] reaches them through a vtable, which
/// on AVR takes RAM.
pub trait Values {
    /// Goes to the value under `key`.
    fn seek(&mut self, key: u16) -> Shape;
    /// The next byte of the value that was just sought.
    fn byte(&mut self) -> u8;
    /// Goes to a value that may be escaped, and gives its kind.
    fn open(&mut self, key: u16) -> u8;
    /// The next byte of the value that was just opened.
    fn next(&mut self) -> Option<u8>;
    /// All of that value, if there is room for it.
    fn bytes(&mut self) -> Option<&[u8]>;
}

impl core::fmt::Debug for Record<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Record").finish_non_exhaustive()
    }
}
