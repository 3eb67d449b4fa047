//! Compares a frame's cells with the shadow's, a word at a time.

use super::slots::Slots;

/// Rows are a multiple of four cells long, so wider words would straddle them.
#[cfg(not(target_pointer_width = "16"))]
type Chunk = u32;
#[cfg(target_pointer_width = "16")]
type Chunk = u8;

const CHUNK: usize = size_of::<Chunk>();
const ONES: Chunk = Chunk::MAX / 0xFF;
const TOP_BITS: Chunk = 0x80 * ONES;

/// The first cell from `at` and before `end` that differs, or else `end`.
#[inline(always)] // The caller knows that the cells are aligned.
pub(super) fn first_difference(
    wanted: &[u8],
    shown: &[u8],
    slots: &Slots,
    mut at: usize,
    end: usize,
) -> usize {
    // Equal bytes are equal cells, except below 8, where a glyph's number meets a slot's.
    let is_same = |index| {
        chunks(wanted, shown, index).is_some_and(|(new, old)| {
            new == old && new.wrapping_sub(8 * ONES) & !new & TOP_BITS == 0
        })
    };
    while at < end {
        if CHUNK > 1 && is_same(at / CHUNK) {
            at = (at / CHUNK + 1) * CHUNK;
        } else if wanted.get(at).map(|&code| slots.code(code)) == shown.get(at).copied() {
            at += 1;
        } else {
            return at;
        }
    }
    end
}

/// At least as many as the cells that are to be blank and are not.
#[inline(always)]
pub(super) fn most_blanked(wanted: &[u8], shown: &[u8]) -> u8 {
    // The top bit of each byte that is not a space.
    let inked = |chunk: Chunk| {
        let other_bits = chunk ^ (Chunk::from(b' ') * ONES);
        ((other_bits & !TOP_BITS) + !TOP_BITS) | other_bits
    };
    // Each byte counts for its own place in the chunks.
    let mut counts: Chunk = 0;
    for index in 0..wanted.len() / CHUNK {
        if let Some((new, old)) = chunks(wanted, shown, index) {
            counts += (inked(old) & !inked(new) & TOP_BITS) >> 7;
        }
    }
    let [.., total] = counts.wrapping_mul(ONES).to_le_bytes();
    total + (wanted.len() % CHUNK) as u8
}

#[inline(always)]
fn chunks(wanted: &[u8], shown: &[u8], index: usize) -> Option<(Chunk, Chunk)> {
    let chunk = |cells: &[u8]| Some(Chunk::from_ne_bytes(*cells.as_chunks().0.get(index)?));
    chunk(wanted).zip(chunk(shown))
}
