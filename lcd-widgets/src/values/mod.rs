//! Types of value that menus edit and settings store, beyond those of `core` and `heapless`.

mod calendar;
mod choice;
mod spoken;

pub use calendar::{Date, TimeOfDay};
pub use choice::Choice;
#[doc(hidden)]
pub use {
    choice::Translation as __Translation, spoken::AsWritten as __AsWritten,
    spoken::Spoken as __Spoken,
};

/// Implements [`Choice`](trait@Choice) and [`Text`](crate::text::Text) for an enum without fields.
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// #[derive(Choice)]
/// enum Mode {
///     Off,
///     #[choice(label = "Öko")]
///     Eco,
///     // Earlier firmware stored this one as `Comfort`.
///     #[choice(key = "Comfort")]
///     Warm,
/// }
/// assert_eq!((Mode::COUNT, Mode::WIDTH), (3, 4));
/// ```
///
/// A variant is shown by its name or its `label`, and stored by its name or its `key`, so
/// variants can be added, dropped and reordered. For labels that only some ROMs can show, put
/// `#[choice(roms = [A00])]` on the enum. With `#[choice(languages = Language)]` its labels are
/// translated, in the screens and menus that have [those languages](crate::languages).
pub use lcd_macros::Choice;
