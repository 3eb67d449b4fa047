//! What small processors need in place of the compiler's own ways, which cost flash or RAM.

mod divide;
#[cfg_attr(target_arch = "avr", path = "flash_avr.rs")]
mod flash;
mod plain;

pub use divide::divide;
pub use flash::{Flash, Template};
pub use plain::{as_written, fill, reduced};

impl Flash {
    /// The byte at `index`.
    #[must_use]
    #[inline(always)]
    pub fn byte(self, index: usize) -> u8 {
        self.skip(index).read()
    }

    /// Takes two bytes, the low one first.
    #[inline(always)]
    pub fn read_u16(&mut self) -> u16 {
        u16::from_le_bytes([self.read(), self.read()])
    }
}

impl core::fmt::Debug for Flash {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Flash").finish_non_exhaustive()
    }
}
