//! What small processors need in place of the compiler's own ways, which cost flash or RAM.

mod divide;
#[cfg_attr(target_arch = "avr", path = "flash_avr.rs")]
mod flash;
mod plain;

pub use divide::divide;
pub use flash::{Flash, Template};
pub use plain::{as_written, fill, reduced};

impl core::fmt::Debug for Flash {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Flash").finish_non_exhaustive()
    }
}
