//! Division for processors that have none.

/// The quotient and remainder, or 0 and `dividend` if `divisor` is 0.
///
/// This is a fraction of the size of the compiler's routine, and quick for small quotients.
#[inline(never)]
pub fn divide(dividend: u32, mut divisor: u32) -> (u32, u32) {
    let (mut quotient, mut rest) = (0, dividend);
    let mut bit = u32::from(divisor != 0);
    while bit != 0 && divisor <= rest >> 1 {
        divisor <<= 1;
        bit <<= 1;
    }
    while bit != 0 {
        if rest >= divisor {
            rest -= divisor;
            quotient |= bit;
        }
        divisor >>= 1;
        bit >>= 1;
    }
    (quotient, rest)
}
