//! One bus transaction, filled until the budget is used.

use super::word::Word;

/// Long enough that the start of an I2C transaction is 2% of its time, and short for a stack.
const CAPACITY: usize = 64;

/// The bytes of one transaction. It takes no more than the call's budget has time for.
#[derive(Debug)]
#[repr(C)]
pub struct Transfer {
    first: Word,
    byte_us: u16,
    left_us: u16,
    bytes: heapless::Vec<u8, CAPACITY, u8>,
}

impl Transfer {
    /// An empty transfer, with `left_us` to spend on bytes of `byte_us`.
    #[inline(always)] // Built in place, and not copied.
    pub(crate) const fn new(first: Word, byte_us: u16, left_us: u16) -> Self {
        Self {
            bytes: heapless::Vec::new(),
            first: Word {
                wait_us: 0,
                ..first
            },
            byte_us,
            left_us,
        }
    }

    /// The time of a full one, which is no longer than the longest poll.
    pub(crate) const fn longest_us(byte_us: u16) -> u16 {
        byte_us.saturating_mul(CAPACITY as u16)
    }

    /// Takes time away that has gone on something else.
    pub(crate) const fn shorten(&mut self, us: u16) {
        self.left_us = self.left_us.saturating_sub(us);
    }

    /// Notes the wait after the last whole word. The first word carries it, to save stack.
    pub(crate) const fn end_with_wait(&mut self, wait_us: u32) {
        self.first.wait_us = wait_us;
    }

    /// Appends a byte if there is time for it, and says whether there was.
    /// An empty transfer always has time for the shortest that the bus's [`Wire`](super::Wire)
    /// declares.
    #[inline]
    pub fn push(&mut self, byte: u8) -> bool {
        let fits = self.byte_us <= self.left_us && self.bytes.push(byte).is_ok();
        if fits {
            self.left_us -= self.byte_us;
        }
        fits
    }

    /// Appends all of `bytes` or none, and says which.
    pub fn extend(&mut self, bytes: &[u8]) -> bool {
        let (length, left_us) = (self.bytes.len(), self.left_us);
        let fits = bytes.iter().all(|&byte| self.push(byte));
        if !fits {
            self.bytes.truncate(length);
            self.left_us = left_us;
        }
        fits
    }

    /// The bytes so far.
    #[must_use]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The word that the transfer begins with: the only one, unless the bus streams.
    #[must_use]
    pub const fn first(&self) -> Word {
        self.first
    }

    pub(crate) const fn left_us(&self) -> u16 {
        self.left_us
    }
}
