//! A wrapper for a ROM that the user describes.

/// Describes a character ROM, and declares a wrapper like [`RomA02`](crate::module::RomA02) that
/// gives it to a module.
///
/// Each entry is a code, and the characters from that code on. A second character for a code is a
/// look-alike. Letters, digits, the space and `!"%&'()*+,-./:;<=>?_` are taken to have their ASCII
/// codes, and whatever else is not listed comes from the font.
///
/// ```
/// use lcd_core::module::{Hd44780_16x2, Module};
/// use lcd_core::text::Rom;
///
/// lcd_core::rom! {
///     /// The ROM of our Greek modules.
///     pub RomGreek {
///         0x23 => "#$",
///         0xA0 => "ΓΔΘΛΞΠΣΦΨΩ",
///         0xA9 => "\u{2126}", // The ohm sign.
///         0xFF => "█",
///     }
/// }
///
/// assert_eq!(RomGreek::<Hd44780_16x2>::ROM, Rom::Custom);
/// ```
///
/// These are compile errors: a code below 0x10, a run past 0xFF, a character listed twice, one of
/// those ASCII characters at another code, a control character, a combining accent, and a character
/// beyond U+FFFF.
#[macro_export]
macro_rules! rom {
    ($(#[$attribute:meta])* $visibility:vis $name:ident { $($code:expr => $run:expr),* $(,)? }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default)]
        $visibility struct $name<M>(pub M);

        // Outside the generic `impl`, so that it is checked even if no module has it.
        const _: () = {
            const CHART: $crate::__private::Chart = $crate::__chart![$($code => $run),*];
            $crate::__variant!(
                [M: $crate::module::Module] $name<M>, $crate::text::Rom::Custom, CHART, M::GLYPH_SLOTS
            );
        };
    };
}
