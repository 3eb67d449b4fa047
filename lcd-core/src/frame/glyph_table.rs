//! The distinct shapes of a frame, and which give way when there are too many.

use super::timeline::Timeline;
use crate::text::{Cell, Charset, Glyph, Painter, Rank, Resolved, Rom};

/// How long a shape stays away after the last frame that had no room for it.
const HOLD_MS: u16 = 2000;

#[derive(Clone)]
// The shapes come first and are aligned, so that they are compared as words.
#[repr(C, align(4))]
pub(super) struct GlyphTable {
    pub(super) shapes: [[u8; 8]; 8],
    /// 0 marks a free entry.
    priorities: [u16; 8],
    fallbacks: [u8; 8],
    /// The highest priority that gave way in this frame, or 0.
    pub(super) refused: u16,
    /// The highest that gave way lately, and the low half of the time when it last did.
    held: u16,
    held_since_ms: u16,
    slots: u8,
    pub(super) rom: Rom,
}

impl GlyphTable {
    pub(super) const fn new(rom: Rom, slots: u8) -> Self {
        Self {
            shapes: [[0; 8]; 8],
            priorities: [0; 8],
            fallbacks: [0; 8],
            refused: 0,
            held: 0,
            held_since_ms: 0,
            slots,
            rom,
        }
    }

    pub(super) fn clear(&mut self) {
        self.priorities = [0; 8];
        self.refused = 0;
    }

    /// A bit for each entry that is not free.
    pub(super) fn entries(&self) -> u8 {
        self.priorities.iter().rev().fold(0, |entries, &priority| {
            entries << 1 | u8::from(priority != 0)
        })
    }

    /// The byte that shows `glyph`: a ROM code, or the index of an entry.
    fn admit(&mut self, glyph: &Glyph, cells: &mut [u8]) -> u8 {
        let pixels = u64::from_ne_bytes(glyph.rows);
        if pixels == 0 {
            return b' ';
        }
        if pixels == u64::from_ne_bytes(Glyph::BLOCK.rows) && self.rom == Rom::A00 {
            return 0xFF;
        }
        let index = self
            .find(pixels)
            .unwrap_or_else(|| self.vacate(glyph, cells));
        let Some(priority) = self.priorities.get_mut(index) else {
            return glyph.fallback;
        };
        if let (Some(shape), Some(fallback)) =
            (self.shapes.get_mut(index), self.fallbacks.get_mut(index))
            && glyph.priority > *priority
        {
            (*shape, *priority, *fallback) = (glyph.rows, glyph.priority, glyph.fallback);
        }
        index as u8
    }

    fn find(&self, pixels: u64) -> Option<usize> {
        (self.shapes.iter().zip(&self.priorities))
            .position(|(shape, &priority)| priority != 0 && u64::from_ne_bytes(*shape) == pixels)
    }

    /// Frees an entry for `glyph`, or gives an index past the table if `glyph` has to give way.
    fn vacate(&mut self, glyph: &Glyph, cells: &mut [u8]) -> usize {
        let (mut index, mut lowest) = self.lowest();
        if lowest != 0 {
            self.reclaim(cells);
            (index, lowest) = self.lowest();
        }
        self.refused = self.refused.max(lowest.min(glyph.priority));
        if lowest >= glyph.priority {
            return usize::MAX;
        }
        if lowest != 0 {
            self.evict(lowest, cells);
        }
        index
    }

    #[inline(never)]
    fn lowest(&self) -> (usize, u16) {
        let mut lowest = (0, u16::MAX);
        for (index, &priority) in self.priorities.iter().enumerate() {
            if index == usize::from(self.slots) || lowest.1 == 0 {
                break;
            }
            if priority < lowest.1 {
                lowest = (index, priority);
            }
        }
        lowest
    }

    /// Frees the entries whose cells have all been painted over.
    fn reclaim(&mut self, cells: &[u8]) {
        for (index, priority) in self.priorities.iter_mut().enumerate() {
            if cells.iter().all(|&code| usize::from(code) != index) {
                *priority = 0;
            }
        }
    }

    /// Replaces every shape up to the priority `limit` with its fallback.
    #[inline(never)]
    fn evict(&mut self, limit: u16, cells: &mut [u8]) {
        let entries = self.priorities.iter_mut().zip(&self.fallbacks);
        for (index, (priority, &fallback)) in entries.enumerate() {
            if *priority > limit {
                continue;
            }
            for code in cells.iter_mut().filter(|code| usize::from(**code) == index) {
                *code = fallback;
                self.refused = self.refused.max(*priority);
            }
            *priority = 0;
        }
    }

    /// Ends a frame. What gave way lately stays away, or a moving bar would make a letter flicker.
    pub(super) fn finish(&mut self, cells: &mut [u8], time: &mut Timeline) {
        let refused = self.refused;
        if refused | self.held == 0 {
            return;
        }
        let in_use = self.priorities.iter().filter(|&&p| p != 0).count();
        let now_ms = time.now_ms as u16;
        let age = now_ms.wrapping_sub(self.held_since_ms);
        // A half-empty table means another picture, which owes nothing to the last one.
        if refused >= self.held || age >= HOLD_MS || in_use <= usize::from(self.slots / 2) {
            // Pictures are never held back: a screen that was checked to fit must show them.
            self.held = refused.min(Rank::Picture.priority(0) - 1);
            self.held_since_ms = now_ms;
        }
        self.evict(self.held.max(refused), cells);
        if self.refused > refused {
            let age = now_ms.wrapping_sub(self.held_since_ms);
            time.changes_in(HOLD_MS.saturating_sub(age).into());
        }
    }
}

impl Painter for GlyphTable {
    /// Stores the byte that shows `cell` at `index`.
    #[inline(never)] // So that a plain character does not pay for this stack frame.
    fn paint(&mut self, cells: &mut [u8], index: usize, cell: Cell<'_>, charset: Charset) {
        // The shape that was here may be the one whose entry is needed.
        if let Some(place) = cells.get_mut(index) {
            *place = b' ';
        }
        let resolved = match cell {
            Cell::Char('\0'..' ') => Resolved::Code(b' '),
            Cell::Char(c) => charset.resolve(c),
            Cell::Glyph(glyph) => Resolved::Glyph(*glyph),
            Cell::Symbol(symbol) => symbol.resolve(self.rom),
        };
        let code = match resolved {
            Resolved::Code(code) => code,
            Resolved::Glyph(glyph) => self.admit(&glyph, cells),
        };
        if let Some(place) = cells.get_mut(index) {
            *place = code;
        }
    }
}
