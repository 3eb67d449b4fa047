//! The types that numbers and bars accept.

use super::digits::Digits;

mod sealed {
    pub trait Sealed {}
}

/// Every integer type, and `f32`. Only the code for the types in use is linked.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that can be shown",
    label = "expected an integer or an `f32`"
)]
pub trait Numeric: Copy + PartialOrd + sealed::Sealed {
    #[doc(hidden)]
    const ZERO: Self;

    /// An integer's digits are its own; a float's are those of its value with `decimals`.
    #[doc(hidden)]
    fn write_digits(self, decimals: u8, digits: &mut Digits);

    /// How many of the `steps` from `from` to `to` it has passed, in either direction.
    #[doc(hidden)]
    fn share(self, from: Self, to: Self, steps: u16) -> u16;
}

/// A number or a reference to one, so that `screen!` takes either.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that can be shown",
    label = "expected an integer or an `f32`"
)]
pub trait Value {
    /// The type without the reference.
    type Number: Numeric;

    /// The number itself.
    fn get(self) -> Self::Number;
}

#[diagnostic::do_not_recommend]
impl<T: Value + Copy> Value for &T {
    type Number = T::Number;

    fn get(self) -> T::Number {
        T::get(*self)
    }
}

/// Defines `part * steps / whole` by long multiplication, which neither overflows nor divides.
macro_rules! scale {
    ($($name:ident: $wide:ty),*) => {$(
        fn $name(part: $wide, whole: $wide, steps: u16) -> u16 {
            if part >= whole {
                return steps;
            }
            // The product so far is `passed` wholes and `rest`.
            let (mut passed, mut rest) = (0, 0);
            let mut bit = 1 << 15;
            while bit > steps {
                bit >>= 1;
            }
            while bit > 0 {
                passed *= 2;
                for added in [rest, if steps & bit == 0 { 0 } else { part }] {
                    if rest >= whole - added {
                        rest -= whole - added;
                        passed += 1;
                    } else {
                        rest += added;
                    }
                }
                bit >>= 1;
            }
            passed
        }
    )*};
}

scale!(scale_32: u32, scale_64: u64, scale_128: u128);

macro_rules! values {
    ($($number:ty),*) => {$(
        impl sealed::Sealed for $number {}

        #[diagnostic::do_not_recommend]
        impl Value for $number {
            type Number = Self;

            fn get(self) -> Self {
                self
            }
        }
    )*};
}

macro_rules! integers {
    ($wide:ty, $scale:ident: $($integer:ty),*) => {$(
        values!($integer);

        impl Numeric for $integer {
            const ZERO: Self = 0;

            fn write_digits(self, _: u8, digits: &mut Digits) {
                digits.negative = self < Self::ZERO;
                let magnitude = self.abs_diff(0) as $wide;
                let last = <$wide>::BITS / 32 - 1;
                digits.set_word((magnitude >> (32 * last)) as u32);
                for word in (0..last).rev() {
                    digits.push_word((magnitude >> (32 * word)) as u32);
                }
            }

            fn share(self, from: Self, to: Self, steps: u16) -> u16 {
                if self == from || (self < from) != (to < from) {
                    return 0;
                }
                $scale(self.abs_diff(from) as $wide, to.abs_diff(from) as $wide, steps)
            }
        }
    )*};
}

integers!(u32, scale_32: u8, i8, u16, i16, u32, i32);
integers!(u64, scale_64: u64, i64);
integers!(u128, scale_128: u128, i128);
#[cfg(not(target_pointer_width = "64"))]
integers!(u32, scale_32: usize, isize);
#[cfg(target_pointer_width = "64")]
integers!(u64, scale_64: usize, isize);

values!(f32);

impl Numeric for f32 {
    const ZERO: Self = 0.0;

    fn write_digits(self, decimals: u8, digits: &mut Digits) {
        digits.set_float(self, decimals);
    }

    fn share(self, from: Self, to: Self, steps: u16) -> u16 {
        // Halves cannot overflow when subtracted. The nudge lets 0.7 of 10 steps be 7, and the
        // cast makes NaN and all below the start 0.
        let ratio = (self * 0.5 - from * 0.5) / (to * 0.5 - from * 0.5);
        ((ratio * f32::from(steps) + 0.001) as u16).min(steps)
    }
}
