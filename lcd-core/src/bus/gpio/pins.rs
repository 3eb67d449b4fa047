//! Groups of pins that act as one line or one port.

use embedded_hal::digital::{InputPin, OutputPin};

use crate::bus::interface::{DualParallel, Parallel};
use crate::bus::word::Chips;

/// The data lines, lowest first: D4 to D7, or D0 to D7.
///
/// Arrays and tuples of four or eight output pins are such lines. Implement it yourself to write
/// a whole port at once.
pub trait DataPins {
    /// The pins' error.
    type Error;
    /// Whether there are four lines and not eight.
    const FOUR_BIT: bool;
    /// Sets the first line to bit 0, the next to bit 1, and so on.
    fn write(&mut self, bits: u8) -> Result<(), Self::Error>;
}

/// Data lines that the module can pull low once they are set high, as open-drain pins allow.
pub trait ReadPins: DataPins {
    /// The first line in bit 0, the next in bit 1, and so on.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

macro_rules! data_pins {
    ($count:literal: $first:ident $(, $pin:ident $bit:tt)*) => {
        impl<P: OutputPin> DataPins for [P; $count] {
            type Error = P::Error;
            const FOUR_BIT: bool = $count == 4;

            fn write(&mut self, mut bits: u8) -> Result<(), P::Error> {
                for pin in self {
                    pin.set_state((bits & 1 != 0).into())?;
                    bits >>= 1;
                }
                Ok(())
            }
        }

        impl<P: OutputPin + InputPin> ReadPins for [P; $count] {
            fn read(&mut self) -> Result<u8, P::Error> {
                self.iter_mut().rev().try_fold(0, |bits, pin| Ok(bits << 1 | u8::from(pin.is_high()?)))
            }
        }

        impl<$first: OutputPin $(, $pin: OutputPin<Error = $first::Error>)*> DataPins for ($first $(, $pin)*) {
            type Error = $first::Error;
            const FOUR_BIT: bool = $count == 4;

            fn write(&mut self, bits: u8) -> Result<(), Self::Error> {
                self.0.set_state((bits & 1 != 0).into())?;
                $(self.$bit.set_state((bits & 1 << $bit != 0).into())?;)*
                Ok(())
            }
        }

        impl<$first: OutputPin + InputPin $(, $pin: OutputPin<Error = $first::Error> + InputPin)*> ReadPins
            for ($first $(, $pin)*)
        {
            fn read(&mut self) -> Result<u8, Self::Error> {
                Ok(u8::from(self.0.is_high()?) $(| u8::from(self.$bit.is_high()?) << $bit)*)
            }
        }
    };
}

data_pins!(4: D4, D5 1, D6 2, D7 3);
data_pins!(8: D0, D1 1, D2 2, D3 3, D4 4, D5 5, D6 6, D7 7);

/// The enable line: one output pin, or [`TwoEnables`].
pub trait Enable {
    /// The pins' error.
    type Error;
    /// The port that these lines make.
    type Interface;
    /// Whether there may be two.
    #[doc(hidden)]
    fn __is_pair(&self) -> bool {
        true
    }
    /// Sets the lines of `chips`.
    fn set(&mut self, chips: Chips, high: bool) -> Result<(), Self::Error>;
}

impl<P: OutputPin> Enable for P {
    type Error = P::Error;
    type Interface = Parallel;

    fn __is_pair(&self) -> bool {
        false
    }

    fn set(&mut self, _: Chips, high: bool) -> Result<(), P::Error> {
        self.set_state(high.into())
    }
}

/// The enable pins of a 40x4 module: that of rows 0 and 1, then that of rows 2 and 3.
#[derive(Debug)]
pub struct TwoEnables<E1, E2 = E1>(pub E1, pub E2);

impl<E1: OutputPin, E2: OutputPin<Error = E1::Error>> Enable for TwoEnables<E1, E2> {
    type Error = E1::Error;
    type Interface = DualParallel;

    fn set(&mut self, chips: Chips, high: bool) -> Result<(), E1::Error> {
        let [first, second] = chips.each();
        if first {
            self.0.set_state(high.into())?;
        }
        if second {
            self.1.set_state(high.into())?;
        }
        Ok(())
    }
}
