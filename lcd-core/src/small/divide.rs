//! Division for processors that have none.

use super::as_written;

/// The quotient and remainder, or 0 and `dividend` if `divisor` is 0.
///
/// This is a fraction of the size of the compiler's routine, and quick for small quotients.
#[inline(never)]
pub fn divide(dividend: u32, mut divisor: u32) -> (u32, u32) {
    let (mut quotient, mut rest, mut steps) = (0, dividend, 1u8);
    if divisor == 0 || divisor > dividend {
        return (0, dividend);
    }
    while divisor <= dividend >> 1 {
        (divisor, steps) = (divisor << 1, steps + 1);
    }
    loop {
        if rest >= divisor {
            as_written();
            (rest, quotient) = (rest - divisor, quotient | 1);
        }
        steps -= 1;
        if steps == 0 {
            return (quotient, rest);
        }
        (divisor, quotient) = (divisor >> 1, quotient << 1);
    }
}
