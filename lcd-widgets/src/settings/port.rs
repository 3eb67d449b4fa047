//! A region of a medium, addressed from its start and a byte at a time.

use super::medium::{GRAIN, Medium};

/// The part of a medium that a store has.
#[derive(Debug)]
pub(super) struct Region<M> {
    pub medium: M,
    pub start: usize,
    /// A multiple of the page, and so of [`GRAIN`].
    pub length: usize,
    /// Where the second half starts: a multiple of the page.
    pub half: usize,
}

impl<M> Region<M> {
    fn address(&self, offset: usize) -> u32 {
        self.start.wrapping_add(offset) as u32
    }
}

/// Some drivers move whole words, and want their buffer aligned for that. AVR has no such words.
#[cfg_attr(not(target_arch = "avr"), repr(align(4)))]
pub(super) struct Aligned<const N: usize>(pub [u8; N]);

/// Gathers bytes into the aligned blocks that the device is read and written in.
///
/// After the device's first error, reads give 0xFF and nothing more is written. So the code above
/// needs no error paths, and whoever opened the port asks for the error at the end.
pub(super) struct Port<'a, M: Medium> {
    pub region: &'a mut Region<M>,
    block: &'a mut Aligned<GRAIN>,
    /// The offset of the last byte in `block`, or [`NOWHERE`].
    block_end: usize,
    pub status: Result<(), M::Error>,
}

/// No block ends here.
const NOWHERE: usize = 0;

impl<'a, M: Medium> Port<'a, M> {
    pub fn new(region: &'a mut Region<M>, block: &'a mut Aligned<GRAIN>) -> Self {
        Self {
            region,
            block,
            block_end: NOWHERE,
            status: Ok(()),
        }
    }

    pub fn read(&mut self, offset: usize) -> u8 {
        let block_end = offset | (GRAIN - 1);
        if self.status.is_ok() && self.block_end != block_end {
            self.block_end = block_end;
            let address = self.region.address(offset & !(GRAIN - 1));
            self.status = self.region.medium.read(address, &mut self.block.0);
        }
        let byte = self.block.0.get(offset % GRAIN);
        *byte.filter(|_| self.status.is_ok()).unwrap_or(&0xFF)
    }

    /// Bytes must come in order and fill whole chunks. They gather in `chunk`, which has room for
    /// `M::CHUNK` of them and is written with its last.
    pub fn write(&mut self, offset: usize, byte: u8, chunk: &mut [u8]) {
        let Some(chunk) = chunk.get_mut(..M::CHUNK) else {
            return;
        };
        let within = offset & (M::CHUNK - 1);
        if let Some(slot) = chunk.get_mut(within) {
            *slot = byte;
        }
        if within == M::CHUNK - 1 && self.status.is_ok() {
            self.block_end = NOWHERE;
            let address = self.region.address(offset - within);
            self.status = self.region.medium.write(address, chunk);
        }
    }

    pub fn erase(&mut self, from: usize, to: usize) {
        if M::NEEDS_ERASE && self.status.is_ok() {
            self.block_end = NOWHERE;
            let (from, to) = (self.region.address(from), self.region.address(to));
            self.status = self.region.medium.erase(from, to);
        }
    }
}
