//! Constant bytes, where flash can be read like any other memory.

/// A place in constant bytes, made by `flash!`. What is read past their end has no meaning.
#[derive(Clone, Copy)]
pub struct Flash(&'static [u8]);

impl Flash {
    /// The start of `bytes`.
    #[must_use]
    pub const fn new(bytes: &'static [u8]) -> Self {
        Self(bytes)
    }

    /// The place `count` bytes on.
    #[must_use]
    #[inline]
    pub const fn skip(self, count: usize) -> Self {
        match self.0.split_at_checked(count) {
            Some((_, rest)) => Self(rest),
            None => self,
        }
    }

    /// The byte at `index`.
    #[must_use]
    #[inline(always)]
    pub fn byte(self, index: usize) -> u8 {
        self.0.get(index).map_or(0, |&byte| byte)
    }

    /// Takes two bytes, the low one first.
    #[inline(always)]
    pub fn read_u16(&mut self) -> u16 {
        u16::from_le_bytes([self.read(), self.read()])
    }

    /// Takes a byte.
    #[inline]
    pub fn read(&mut self) -> u8 {
        self.0.split_off_first().map_or(0, |&byte| byte)
    }
}

/// Keeps a constant array of bytes out of RAM.
#[doc(hidden)]
#[macro_export]
macro_rules! __flash {
    ($bytes:expr) => {
        $crate::__private::Flash::new(&const { $bytes })
    };
}

/// The codes of every cell of a screen, made by `template!`. They are words, to be copied as such.
#[derive(Clone, Copy, Debug)]
pub struct Template(pub &'static [u32]);

impl Template {
    /// The words of `codes`, whose number is a multiple of four.
    #[must_use]
    pub const fn words<const N: usize>(codes: &[u8]) -> [u32; N] {
        let (mut words, mut index) = ([0; N], 0);
        while index < N {
            words[index] = u32::from_ne_bytes(codes.as_chunks().0[index]);
            index += 1;
        }
        words
    }

    /// Fills `cells` from its start.
    #[inline(always)]
    pub(crate) fn copy_to(self, cells: &mut [[u8; 4]]) {
        let ((pairs, rest), (words, last_word)) = (cells.as_chunks_mut(), self.0.as_chunks());
        for ([first, second], [one, other]) in pairs.iter_mut().zip(words) {
            (*first, *second) = (one.to_ne_bytes(), other.to_ne_bytes());
            super::as_written();
        }
        if let ([last], [word]) = (rest, last_word) {
            *last = word.to_ne_bytes();
        }
    }
}

/// Makes a [`Template`] of a constant array of bytes.
#[doc(hidden)]
#[macro_export]
macro_rules! __template {
    ($codes:expr) => {
        $crate::__private::Template(
            &const { $crate::__private::Template::words::<{ $codes.len() / 4 }>(&$codes) },
        )
    };
}
