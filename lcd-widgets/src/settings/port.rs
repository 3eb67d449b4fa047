//! A region of a blocking medium, a byte at a time.

use super::frame::GRAIN;
use super::medium::sealed::Call;
use super::medium::{Aligned, Medium};
use super::payload::Tape;
use super::region::Region;

/// Gathers bytes into the aligned blocks that the device is read and written in.
///
/// After the device's first error, reads give 0xFF and nothing more is written. So the code above
/// needs no error paths, and asks for the error with [`finish`](Self::finish).
pub(super) struct Port<'a, M: Medium> {
    pub region: &'a mut Region<M>,
    pub block: &'a mut Aligned<GRAIN>,
    /// The offset of the last byte in `block`, or [`NOWHERE`].
    block_end: usize,
    /// Its length is that of a write: a power of two.
    chunk: &'a mut [u8],
    status: Result<(), M::Error>,
}

/// No block ends here.
const NOWHERE: usize = 0;

impl<'a, M: Medium> Port<'a, M> {
    pub fn new(
        region: &'a mut Region<M>,
        block: &'a mut Aligned<GRAIN>,
        chunk: &'a mut [u8],
    ) -> Self {
        Self {
            region,
            block,
            block_end: NOWHERE,
            chunk,
            status: Ok(()),
        }
    }

    /// Writes the chunk that the byte before `end` is in, up to there.
    #[inline(never)]
    fn send(&mut self, end: usize) {
        let start = end.wrapping_sub(1) & self.chunk.len().wrapping_neg();
        if let (Ok(()), Some(bytes)) = (&self.status, self.chunk.get(..end.wrapping_sub(start))) {
            let address = self.region.address(start);
            self.status = self.region.medium.call(Call::Write(address, bytes));
        }
    }

    /// Writes what is left of a record that ends here.
    pub fn flush(&mut self, end: usize) {
        if end & self.chunk.len().wrapping_sub(1) != 0 {
            self.send(end);
        }
    }

    /// The first error since the last call of this. What was read is forgotten.
    pub fn finish(&mut self) -> Result<(), M::Error> {
        self.block_end = NOWHERE;
        core::mem::replace(&mut self.status, Ok(()))
    }
}

impl<M: Medium> Tape for Port<'_, M> {
    #[inline(never)]
    fn read(&mut self, at: usize) -> u8 {
        let block_end = at | (GRAIN - 1);
        if self.status.is_ok() && self.block_end != block_end {
            self.block_end = block_end;
            let address = self.region.address(at & !(GRAIN - 1));
            self.status = self
                .region
                .medium
                .call(Call::Read(address, &mut self.block.0));
        }
        let byte = self.block.0.get(at % GRAIN);
        *byte.filter(|_| self.status.is_ok()).unwrap_or(&0xFF)
    }

    fn write(&mut self, at: usize, byte: u8) {
        let last = self.chunk.len().wrapping_sub(1);
        self.chunk.write(at & last, byte);
        if at & last == last {
            self.send(at.wrapping_add(1));
        }
    }
}
