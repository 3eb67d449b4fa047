//! The shadow of the glyph memory, and the choice of slots.

/// The code of a frame's glyph that no slot holds yet. No frame and no shadow contains it.
pub(super) const MISSING: u8 = 0x08;
/// The shadow's code for a cell that may hold anything.
pub(super) const UNKNOWN: u8 = 0x09;
/// No shape has this row, so a slot that is filled with it matches none.
const UNKNOWN_ROW: u8 = 0xFF;

type Shape = [u8; 8];

#[derive(Debug)]
#[repr(C)]
pub(super) struct Slots {
    /// A bit for each glyph that the frame has and no slot holds.
    pub(super) missing: u8,
    /// A bit for each slot that holds a glyph of the frame.
    held: u8,
    /// For each glyph of the frame, its slot or `MISSING`.
    of_glyph: [u8; 8],
    /// For each slot, the glyph loads since a frame last used it.
    ages: [u8; 8],
    shapes: [Shape; 8],
}

impl Slots {
    /// Meaningless until `forget` and `find`. Zeros take the least flash to set up.
    pub(super) const fn new() -> Self {
        Self {
            missing: 0,
            held: 0,
            of_glyph: [0; 8],
            ages: [0; 8],
            shapes: [[0; 8]; 8],
        }
    }

    pub(super) fn forget(&mut self) {
        self.ages.fill(u8::MAX);
        self.shapes.as_flattened_mut().fill(UNKNOWN_ROW);
    }

    /// The code that shows a frame's code on the module.
    pub(super) fn code(&self, wanted: u8) -> u8 {
        if wanted < 8 {
            self.of_glyph[usize::from(wanted & 7)]
        } else {
            wanted
        }
    }

    /// The row at an address of the glyph memory.
    pub(super) fn row(&self, address: u8) -> u8 {
        *self
            .shapes
            .as_flattened()
            .get(usize::from(address & 0x3F))
            .unwrap_or(&0)
    }

    pub(super) fn is_known(&self, address: u8) -> bool {
        self.row(address) != UNKNOWN_ROW
    }

    /// Whether a cell with this code keeps a slot from being given a new shape.
    pub(super) const fn is_in_the_way(&self, shown: u8) -> bool {
        shown == UNKNOWN || shown < 8 && self.held >> shown & 1 == 0
    }

    /// Finds the slots that already hold a new frame's glyphs, given a bit for each that it has.
    pub(super) fn find(&mut self, mut glyphs: u8, shapes: &[Shape; 8]) {
        (self.missing, self.held) = (glyphs, 0);
        for (glyph, shape) in shapes.iter().enumerate() {
            if glyphs == 0 {
                break;
            }
            if glyphs & 1 != 0 {
                self.of_glyph[glyph & 7] = MISSING;
                let pixels = u64::from_ne_bytes(*shape);
                if let Some(slot) = self
                    .shapes
                    .iter()
                    .position(|held| u64::from_ne_bytes(*held) == pixels)
                {
                    self.hold(slot as u8, glyph as u8);
                }
            }
            glyphs >>= 1;
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn hold(&mut self, slot: u8, glyph: u8) {
        let (slot, glyph) = (slot & 7, glyph & 7);
        self.of_glyph[usize::from(glyph)] = slot;
        self.ages[usize::from(slot)] = 0;
        self.held |= 1 << slot;
        self.missing &= !(1 << glyph);
    }

    /// A bit for each slot that cannot take a glyph without a wrong shape showing. A slot that is
    /// on the glass can, if each cell that shows it is to show this glyph. A glyph that has been
    /// painted over is not worth any slot.
    pub(super) fn pinned(&self, glyph: u8, wanted: &[u8], shown: &[u8]) -> u8 {
        let (mut pinned, mut unused) = (self.held, 0xFF);
        for (&wanted, &shown) in wanted.iter().zip(shown) {
            if wanted == glyph {
                unused = 0;
            }
            if shown == UNKNOWN {
                pinned = 0xFF;
            } else if shown < 8 && wanted != glyph {
                pinned |= 1 << shown;
            }
        }
        pinned | unused
    }

    /// Gives a glyph the best slot that is not pinned, and returns it with a bit for each row that
    /// must be sent. An empty slot is best. Among the others, two loads' worth of disuse weigh as
    /// much as a row less to send.
    pub(super) fn assign(
        &mut self,
        glyph: u8,
        shape: &Shape,
        mut pinned: u8,
        whole: bool,
    ) -> Option<(u8, u8)> {
        let (mut best, mut best_worth) = (None, 0);
        for (slot, (held, age)) in self.shapes.iter().zip(&mut self.ages).enumerate() {
            let (mut rows, mut worth) = (0u8, 1 + u16::from(*age));
            for (old, new) in held.iter().zip(shape) {
                rows >>= 1;
                if whole || old != new {
                    rows |= 0x80;
                } else {
                    worth += 2;
                }
            }
            if pinned & 1 == 0 && worth > best_worth {
                (best, best_worth) = (Some((slot as u8, rows)), worth);
            }
            pinned >>= 1;
            *age += u8::from(*age < 16);
        }
        let (slot, _) = best?;
        self.shapes[usize::from(slot & 7)]
            .iter_mut()
            .zip(shape)
            .for_each(|(old, new)| *old = *new);
        self.hold(slot, glyph);
        best
    }
}
