//! The five Newhaven modules.

use super::contract::{Contrast, preset};
use super::geometry::Geometry;
use crate::controller::{Hd44780, NewhavenSerial, Sitronix};

preset! {
    /// Newhaven NHD-0420H1Z: 20x4, ST7066U. Takes [`Gpio`](crate::bus::Gpio) or a backpack.
    Nhd0420h1z: 20 x 4, Geometry::folded(20), A00, Hd44780 = Hd44780, [Parallel]
}

preset! {
    /// Newhaven NHD-C0220BA: 20x2, ST7036, with its contrast on a pin. Takes
    /// [`Gpio`](crate::bus::Gpio), a backpack or [`SpiWithRs`](crate::bus::SpiWithRs), each with or
    /// without [`WithReset`](crate::bus::WithReset).
    ///
    /// It starts with the extension instructions of its datasheet's program, which suit the chip
    /// whichever mode it is strapped to. [`NhdC0220baNormalMode`] leaves them out.
    NhdC0220ba: 20 x 2, Geometry::two_lines(20), St7036, Sitronix = Sitronix::NHD_C0220BA,
    [Parallel, SpiAndRs <= 4_100_000]
}

preset! {
    /// An [`NhdC0220ba`] that is known to work without extension instructions. It starts 200 ms
    /// sooner.
    NhdC0220baNormalMode: 20 x 2, Geometry::two_lines(20), St7036, Sitronix = Sitronix::NORMAL_MODE,
    [Parallel, SpiAndRs <= 4_100_000]
}

macro_rules! serial {
    ($(#[$doc:meta])* $name:ident: $columns:literal x $rows:literal, $geometry:ident, $steps:literal) => {
        preset! {
            $(#[$doc])*
            ///
            /// Takes [`SerialUart`](crate::bus::SerialUart), [`SerialI2c`](crate::bus::SerialI2c)
            /// or [`SerialSpi`](crate::bus::SerialSpi).
            $name: $columns x $rows, Geometry::$geometry($columns), A00, NewhavenSerial = NewhavenSerial,
            [StreamUart, StreamI2c <= 50_000, StreamSpi <= 100_000],
            BACKLIGHT_STEPS: u8 = $steps,
            CONTRAST: Option<Contrast> = Some(Contrast { min: 1, initial: 40, max: 50 })
        }
    };
}

serial! {
    /// Newhaven NHD-0420D3Z: 20x4, serial.
    Nhd0420d3z: 20 x 4, folded, 7
}

serial! {
    /// Newhaven NHD-0220D3Z: 20x2, serial.
    Nhd0220d3z: 20 x 2, two_lines, 7
}

serial! {
    /// Newhaven NHD-0216K3Z: 16x2, serial. Its RGB backlight has pins of its own, and no command.
    Nhd0216k3z: 16 x 2, two_lines, 0
}
