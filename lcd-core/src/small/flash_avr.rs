//! Constant bytes on AVR, where an ordinary constant is copied to RAM at start-up.
//!
//! This is the only `unsafe` of the `no_std` crates.

#![allow(unsafe_code)]

/// A place in constant bytes, made by `flash!`. What is read past their end has no meaning.
#[derive(Clone, Copy)]
pub struct Flash(*const u8);

// SAFETY: the pointer is only ever used to read program memory, which does not change.
unsafe impl Send for Flash {}
// SAFETY: as for `Send`.
unsafe impl Sync for Flash {}

impl Flash {
    /// The byte at this address of program memory.
    #[must_use]
    pub const fn new(address: *const u8) -> Self {
        Self(address)
    }

    /// The place `count` bytes on.
    #[must_use]
    #[inline(always)]
    pub const fn skip(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count))
    }

    /// The byte at `index`.
    #[must_use]
    #[inline(always)]
    pub fn byte(self, index: usize) -> u8 {
        self.skip(index).read()
    }

    /// Takes two bytes, the low one first. Joining two single bytes would take six instructions more.
    #[inline(always)]
    pub fn read_u16(&mut self) -> u16 {
        let word;
        // SAFETY: as in `read`.
        unsafe {
            core::arch::asm!(
                "lpm {0:l}, Z+",
                "lpm {0:h}, Z+",
                out(reg_pair) word,
                inout("Z") self.0,
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        word
    }

    /// Takes a byte.
    #[inline(always)]
    pub fn read(&mut self) -> u8 {
        let byte;
        // SAFETY: `lpm` has no effect but its result at any address, and every result is a `u8`.
        unsafe {
            core::arch::asm!(
                "lpm {}, Z+",
                out(reg) byte,
                inout("Z") self.0,
                options(pure, readonly, nostack, preserves_flags),
            );
        }
        byte
    }
}

/// Keeps a constant array of bytes out of RAM.
#[doc(hidden)]
#[macro_export]
macro_rules! __flash {
    ($bytes:expr) => {{
        const SOURCE: &[u8] = &$bytes;
        // The static's address is one of program memory, so nothing but `Flash` may see it.
        #[unsafe(link_section = concat!(".progmem.data.", line!()))]
        static BYTES: [u8; SOURCE.len()] = *SOURCE.first_chunk().unwrap();
        $crate::__private::Flash::new((&raw const BYTES).cast())
    }};
}

/// The codes of every cell of a screen, made by `template!`.
#[derive(Clone, Copy, Debug)]
pub struct Template(pub Flash);

impl Template {
    /// Fills `cells` from its start.
    #[inline(always)]
    pub(crate) fn copy_to(mut self, cells: &mut [[u8; 4]]) {
        for [a, b, c, d] in cells {
            (*a, *b, *c, *d) = (self.0.read(), self.0.read(), self.0.read(), self.0.read());
        }
    }
}

/// Makes a [`Template`] of a constant array of bytes.
#[doc(hidden)]
#[macro_export]
macro_rules! __template {
    ($codes:expr) => {
        $crate::__private::Template($crate::__flash!($codes))
    };
}
