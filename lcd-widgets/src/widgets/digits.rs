//! A magnitude as digits. Doubling and halving them stands in for wide arithmetic.

use lcd_core::frame::__private::divide;

/// Enough for any `u128`, and for any `f32` with as many decimals as a row has room for.
const CAPACITY: usize = 48;

/// A number on its way to the display.
#[derive(Debug)]
pub struct Digits {
    /// Lowest first, with no leading zeros.
    digits: [u8; CAPACITY],
    length: u8,
    radix: u8,
    pub(super) negative: bool,
    pub(super) overflowed: bool,
    /// Shown in place of digits, for a float that is not finite.
    pub(super) word: Option<&'static [u8; 3]>,
}

impl Digits {
    pub(super) fn zero(radix: u8) -> Self {
        Self {
            digits: [0; CAPACITY],
            length: 0,
            radix,
            negative: false,
            overflowed: false,
            word: None,
        }
    }

    pub(super) fn length(&self) -> u8 {
        self.length
    }

    /// The digit `place` places from the right, in ASCII.
    pub(super) fn ascii(&self, place: u8) -> u8 {
        match self.digits.get(usize::from(place)) {
            Some(&digit @ 10..) => digit + (b'A' - 10),
            Some(&digit) => digit + b'0',
            None => b'0',
        }
    }

    /// Sets a zero to `value`. Short division is quicker than doubling for what fits a word.
    pub(super) fn set_word(&mut self, mut value: u32) {
        for digit in &mut self.digits {
            if value == 0 {
                break;
            }
            let (higher, lowest) = divide(value, self.radix.into());
            (value, *digit) = (higher, lowest as u8);
            self.length += 1;
        }
    }

    /// Multiplies by 2^32 and adds `word`.
    pub(super) fn push_word(&mut self, word: u32) {
        for bit in (0..32).rev() {
            self.double(word >> bit & 1 != 0);
        }
    }

    /// Sets the value to `value` times radix^`decimals`, rounded to nearest with ties to even.
    pub(super) fn set_float(&mut self, value: f32, decimals: u8) {
        let bits = value.to_bits();
        let (exponent, fraction) = ((bits >> 23) as u8, bits & 0x7F_FFFF);
        self.negative = bits >> 31 != 0;
        if exponent == u8::MAX {
            self.negative &= fraction == 0;
            self.word = Some(if fraction == 0 { b"inf" } else { b"NaN" });
            return;
        }
        // The value is the mantissa times 2^(exponent - 150).
        self.set_word(fraction | u32::from(exponent != 0) << 23);
        for _ in 0..decimals {
            self.shift_left();
        }
        for _ in 150..exponent {
            self.double(false);
        }
        let (mut half, mut beyond_half) = (false, false);
        for _ in exponent.max(1)..150 {
            beyond_half |= half;
            half = self.halve();
        }
        if half && (beyond_half || self.digits.first().is_some_and(|digit| digit & 1 != 0)) {
            self.carry_through(1, 1);
        }
        self.negative &= self.length != 0;
    }

    fn double(&mut self, plus_one: bool) {
        self.carry_through(2, plus_one.into());
    }

    /// Multiplies by `factor` (1 or 2) and adds `carry` (0 or 1).
    fn carry_through(&mut self, factor: u8, mut carry: u8) {
        for digit in self.digits.iter_mut().take(self.length.into()) {
            *digit = *digit * factor + carry;
            carry = u8::from(*digit >= self.radix);
            *digit -= carry * self.radix;
        }
        self.lead_with(carry);
    }

    fn shift_left(&mut self) {
        let mut moved = 0;
        for digit in self.digits.iter_mut().take(self.length.into()) {
            moved = core::mem::replace(digit, moved);
        }
        self.lead_with(moved);
    }

    fn lead_with(&mut self, digit: u8) {
        match self.digits.get_mut(usize::from(self.length)) {
            _ if digit == 0 => {}
            Some(place) => {
                *place = digit;
                self.length += 1;
            }
            None => self.overflowed = true,
        }
    }

    /// Halves, and returns whether there was a remainder.
    fn halve(&mut self) -> bool {
        let mut odd = false;
        for digit in self.digits.iter_mut().take(self.length.into()).rev() {
            let value = *digit + u8::from(odd) * self.radix;
            (*digit, odd) = (value / 2, value & 1 != 0);
        }
        if self.length > 0 && self.ascii(self.length - 1) == b'0' {
            self.length -= 1;
        }
        odd
    }
}
