//! ST7036 and ST7032 modules in extension mode. The supply decides how the glass is driven, so
//! each has a preset for 3.3 V and one for 5 V.

use super::contract::{Contrast, preset};
use super::geometry::Geometry;
use crate::controller::{Drive, Sitronix};

const THREE_LINES: Geometry = Geometry::lines(16, &[0x00, 0x10, 0x20]);
/// A tall line has 40 addresses and not 80, so it must not be shifted as one line is.
const TALL_LINE: Geometry = Geometry::lines(16, &[0x00]);

const fn at_3v3(follower_ratio: u8) -> Sitronix {
    Sitronix::extension_mode(Drive {
        quarter_bias: false,
        booster: true,
        follower_ratio,
    })
}

const fn at_5v(quarter_bias: bool, follower_ratio: u8) -> Sitronix {
    Sitronix::extension_mode(Drive {
        quarter_bias,
        booster: false,
        follower_ratio,
    })
}

macro_rules! extended {
    ($takes:literal, $ports:tt: $(
        $(#[$doc:meta])*
        $name:ident: $columns:literal x $rows:literal, $geometry:expr, $chip:expr, contrast $initial:literal;
    )*) => {$(
        preset! {
            $(#[$doc])*
            ///
            #[doc = $takes]
            $name: $columns x $rows, $geometry, St7036, Sitronix = $chip, $ports,
            CONTRAST: Option<Contrast> = Some(Contrast { min: 0, initial: $initial, max: 63 })
        }
    )*};
}

extended! {
    "Takes [`Gpio`](crate::bus::Gpio), a backpack or [`SpiWithRs`](crate::bus::SpiWithRs).",
    [Parallel, SpiAndRs <= 3_100_000]:
    /// EA DOGM081 at 3.3 V: 8x1, ST7036.
    Dogm081_3v3: 8 x 1, Geometry::one_line(8), at_3v3(5), contrast 28;
    /// EA DOGM162 at 3.3 V: 16x2, ST7036.
    Dogm162_3v3: 16 x 2, Geometry::two_lines(16), at_3v3(5), contrast 24;
    /// EA DOGM162 at 3.3 V, as one row of double height.
    Dogm162_3v3Tall: 16 x 1, TALL_LINE, at_3v3(5).with_double_height(true), contrast 24;
    /// EA DOGM163 at 3.3 V: 16x3, ST7036.
    Dogm163_3v3: 16 x 3, THREE_LINES, at_3v3(6), contrast 18;
}

extended! {
    "Takes [`Gpio`](crate::bus::Gpio), a backpack or [`SpiWithRs`](crate::bus::SpiWithRs).",
    [Parallel, SpiAndRs <= 4_100_000]:
    /// EA DOGM081 at 5 V: 8x1, ST7036.
    Dogm081_5v: 8 x 1, Geometry::one_line(8), at_5v(true, 2), contrast 20;
    /// EA DOGM162 at 5 V: 16x2, ST7036.
    Dogm162_5v: 16 x 2, Geometry::two_lines(16), at_5v(true, 1), contrast 36;
    /// EA DOGM162 at 5 V, as one row of double height.
    Dogm162_5vTall: 16 x 1, TALL_LINE, at_5v(true, 1).with_double_height(true), contrast 36;
    /// EA DOGM163 at 5 V: 16x3, ST7036.
    Dogm163_5v: 16 x 3, THREE_LINES, at_5v(true, 4), contrast 12;
}

extended! {
    "Takes [`ControlI2c`](crate::bus::ControlI2c) at 0x3C to 0x3F.",
    [ControlByteI2c <= 300_000]:
    /// A 20x2 ST7036i module at 3.3 V, driven as Newhaven drives its NHD-C0220BiZ.
    St7036i20x2: 20 x 2, Geometry::two_lines(20), at_3v3(5), contrast 40;
}

extended! {
    "Takes [`ControlI2c`](crate::bus::ControlI2c) at 0x3E.",
    [ControlByteI2c <= 400_000]:
    /// A 16x2 ST7032i module at 3.3 V.
    St7032i16x2_3v3: 16 x 2, Geometry::two_lines(16), at_3v3(4), contrast 32;
    /// A 16x2 ST7032i module at 5 V.
    St7032i16x2_5v: 16 x 2, Geometry::two_lines(16), at_5v(false, 2), contrast 32;
}
