//! The shadow of the glyph memory, and the choice of slots.

/// The code of a frame's glyph that no slot holds yet. No frame and no shadow contains it.
pub(super) const MISSING: u8 = 0x08;
/// The shadow's code for a cell that may hold anything.
pub(super) const UNKNOWN: u8 = 0x09;
/// No shape has this row, so a slot that begins with it matches none.
const UNKNOWN_ROW: u8 = 0xFF;

type Shape = [u8; 8];

#[derive(Debug)]
pub(super) struct Slots {
    shapes: [Shape; 8],
    /// For each glyph of the frame, its slot or `MISSING`.
    of_glyph: [u8; 8],
    /// For each slot, the glyph loads since a frame last used it.
    age: [u8; 8],
    /// A bit for each glyph that the frame uses and no slot holds.
    missing: u8,
    /// A bit for each slot that holds a glyph of the frame.
    held: u8,
}

impl Slots {
    /// Meaningless until `forget` and `find`. Zeros take the least flash to set up.
    pub(super) const fn new() -> Self {
        Self {
            shapes: [[0; 8]; 8],
            of_glyph: [0; 8],
            age: [0; 8],
            missing: 0,
            held: 0,
        }
    }

    /// The code that shows a frame's code on the module.
    pub(super) fn code(&self, wanted: u8) -> u8 {
        *self.of_glyph.get(usize::from(wanted)).unwrap_or(&wanted)
    }

    pub(super) fn shape(&self, slot: u8) -> Shape {
        self.shapes
            .get(usize::from(slot & 7))
            .copied()
            .unwrap_or_default()
    }

    /// The row at an address of the glyph memory.
    pub(super) fn row(&self, address: u8) -> u8 {
        *self
            .shapes
            .as_flattened()
            .get(usize::from(address & 0x3F))
            .unwrap_or(&0)
    }

    pub(super) fn is_known(&self, slot: u8) -> bool {
        self.row(slot << 3) != UNKNOWN_ROW
    }

    pub(super) fn forget(&mut self) {
        self.shapes.as_flattened_mut().fill(UNKNOWN_ROW);
        self.age.fill(u8::MAX);
    }

    pub(super) const fn is_missing(&self, glyph: u8) -> bool {
        self.missing >> (glyph & 7) & 1 != 0
    }

    pub(super) const fn any_missing(&self) -> bool {
        self.missing != 0
    }

    /// Whether a cell with this code keeps a slot from being given a new shape.
    pub(super) const fn is_in_the_way(&self, shown: u8) -> bool {
        shown == UNKNOWN || shown < 8 && self.held >> shown & 1 == 0
    }

    /// Finds the slots that already hold a new frame's glyphs.
    pub(super) fn find(&mut self, wanted: &[u8], shapes: &[Shape; 8]) {
        let used = wanted.iter().fold(
            0u8,
            |used, &code| if code < 8 { used | 1 << code } else { used },
        );
        (self.missing, self.held) = (used, 0);
        for (glyph, (code, shape)) in self.of_glyph.iter_mut().zip(shapes).enumerate() {
            *code = MISSING;
            if used >> glyph & 1 == 0 {
                continue;
            }
            for (slot, (held, age)) in self.shapes.iter().zip(&mut self.age).enumerate() {
                if held.iter().zip(shape).all(|(a, b)| a == b) {
                    (*code, *age) = (slot as u8, 0);
                    self.held |= 1 << slot;
                    self.missing &= !(1 << glyph);
                    break;
                }
            }
        }
    }

    /// The cheapest of the first `count` slots that can take a glyph without a wrong shape showing:
    /// each cell that shows it, if any, is to show this glyph.
    pub(super) fn choose(
        &self,
        glyph: u8,
        shape: &Shape,
        cells: Cells<'_>,
        count: u8,
        by_row: bool,
    ) -> Option<u8> {
        let (mut pinned, mut kept) = (self.held, [0u8; 8]);
        for (&wanted, &shown) in cells.wanted.iter().zip(cells.shown) {
            match kept.get_mut(usize::from(shown)) {
                Some(kept) if wanted == glyph => *kept = kept.saturating_add(1),
                Some(_) => pinned |= 1 << shown,
                None if shown == UNKNOWN => return None,
                None => {}
            }
        }
        let mut best = (i16::MAX, None);
        let slots = self.shapes.iter().zip(self.age).zip(kept);
        for (slot, ((held, age), kept)) in (0..count.min(8)).zip(slots) {
            let rows = if by_row {
                differing_rows(held, shape)
            } else {
                0xFF
            };
            let cost = score(rows, kept, age);
            if pinned >> slot & 1 == 0 && cost < best.0 {
                best = (cost, Some(slot));
            }
        }
        best.1
    }

    /// Records that a slot is being given a glyph, and returns a bit for each row to send.
    pub(super) fn assign(&mut self, slot: u8, glyph: u8, shape: &Shape) -> u8 {
        let (slot, glyph) = (slot & 7, glyph & 7);
        let mut rows = 0;
        for (index, (held, age)) in (0..).zip(self.shapes.iter_mut().zip(&mut self.age)) {
            *age = age.saturating_add(1);
            if index == slot {
                rows = differing_rows(held, shape);
                (*held, *age) = (*shape, 0);
            }
        }
        if let Some(code) = self.of_glyph.get_mut(usize::from(glyph)) {
            *code = slot;
        }
        self.held |= 1 << slot;
        self.missing &= !(1 << glyph);
        rows
    }
}

/// The frame's codes beside the shadow's.
#[derive(Clone, Copy)]
pub(super) struct Cells<'a> {
    pub(super) wanted: &'a [u8],
    pub(super) shown: &'a [u8],
}

fn differing_rows(old: &Shape, new: &Shape) -> u8 {
    old.iter()
        .zip(new)
        .rev()
        .fold(0, |rows, (old, new)| rows << 1 | u8::from(old != new))
}

/// Lower is better.
fn score(mut rows: u8, kept: u8, age: u8) -> i16 {
    let mut cost = 0;
    while rows != 0 {
        cost += i16::from(rows & 1) * 8;
        rows >>= 1;
    }
    cost - 12 * i16::from(kept)
        - if age == u8::MAX {
            200
        } else {
            i16::from(age.min(16))
        }
}
