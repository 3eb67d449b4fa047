//! Writes a number into cells, from the right. One small routine with 8-bit arithmetic serves every
//! width, and keeps the lowest 16 bits in registers.

/// How the digits of a number are written.
#[derive(Clone, Copy, Debug)]
pub struct Notation {
    pub(crate) decimals: u8,
    flags: u8,
}

impl Notation {
    pub(super) const NEGATIVE: u8 = 1;
    pub(super) const PLUS: u8 = 2;
    pub(super) const ZEROS: u8 = 4;
    pub(super) const HEX: u8 = 8;

    pub(crate) const fn with_decimals(decimals: u8) -> Self {
        Self { decimals, flags: 0 }
    }

    #[must_use]
    pub(super) const fn with(mut self, flag: u8, is_set: bool) -> Self {
        self.flags = if is_set {
            self.flags | flag
        } else {
            self.flags & !flag
        };
        self
    }

    pub(super) const fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    pub(super) const fn sign(self) -> Option<u8> {
        match self.flags {
            _ if self.has(Self::NEGATIVE) => Some(b'-'),
            _ if self.has(Self::PLUS) => Some(b'+'),
            _ => None,
        }
    }
}

/// Writes a number at the end of `cells`. Returns how many are left before it, or `None` if it does
/// not fit. Its magnitude is `low` and then the bytes of `high`, lowest first, which are used up.
#[inline(never)]
pub(super) fn write(
    cells: &mut [u8],
    low: u16,
    mut high: &mut [u8],
    notation: Notation,
) -> Option<u8> {
    let mut low = low.to_le_bytes();
    let (mut left, mut place, decimals) = (cells.len() as u8, 0u8, notation.decimals);
    let (mut sign, hex) = (notation.sign(), notation.has(Notation::HEX));
    // With zeros, the digits go on until only the sign has room.
    let zeros_from = if notation.has(Notation::ZEROS) {
        sign.is_some().into()
    } else {
        u8::MAX
    };
    let least = if decimals > 0 {
        decimals.saturating_add(2)
    } else {
        1
    };
    loop {
        while let [lower @ .., 0] = high {
            high = lower;
        }
        let ascii = if place == decimals && place > 0 {
            b'.'
        } else if low[0] | low[1] != 0 || !high.is_empty() || place < least || left > zeros_from {
            let mut rest = 0;
            for byte in high.iter_mut().rev() {
                rest = divide_byte(byte, rest, hex);
            }
            rest = divide_low(&mut low, rest, hex);
            rest + if hex && rest >= 10 { b'A' - 10 } else { b'0' }
        } else if let Some(sign) = sign.take() {
            sign
        } else {
            return Some(left);
        };
        (left, place) = (left.wrapping_sub(1), place + 1);
        *cells.get_mut(usize::from(left))? = ascii;
    }
}

/// The last two steps of a long division.
#[inline(always)]
fn divide_low(low: &mut [u8; 2], mut rest: u8, hex: bool) -> u8 {
    if usize::BITS > 16 && rest == 0 && !hex {
        // 52,429 / 2^19 is near enough to a tenth for 16 bits.
        let old = u32::from(u16::from_le_bytes(*low));
        let tens = (old * 52_429) >> 19;
        *low = (tens as u16).to_le_bytes();
        return (old - 10 * tens) as u8;
    }
    let [first, second] = low;
    if rest | *second != 0 {
        rest = divide_byte(second, rest, hex);
    }
    divide_byte(first, rest, hex)
}

/// A step of a long division by ten or sixteen. Returns the new remainder.
#[inline(always)]
fn divide_byte(byte: &mut u8, rest: u8, hex: bool) -> u8 {
    let old = *byte;
    if hex {
        *byte = rest << 4 | old >> 4;
        return old & 0x0F;
    }
    // 256 is 25 tens and 6. Half of what is left fits a byte, and 205 / 1024 is near enough to a
    // fifth of that, so each product is one of bytes.
    let half = 3 * rest + (old >> 1);
    *byte = 25 * rest + ((u16::from(half) * 205) >> 10) as u8;
    old.wrapping_sub(byte.wrapping_mul(10))
}
