//! Where a text puts its cells, to be counted, painted or read.

use super::{Cell, Charset};

/// Whether plain text goes in by the run. An 8-bit processor needs the flash more than the speed.
pub(super) const TAKES_RUNS: bool = usize::BITS > 16;

/// Takes each cell that a sink does not store itself.
pub(crate) trait Painter {
    /// `index` is the cell's among `codes`.
    fn paint(&mut self, codes: &mut [u8], index: usize, cell: Cell<'_>, charset: Charset);
}

impl<F: FnMut(Cell<'_>)> Painter for F {
    fn paint(&mut self, _: &mut [u8], _: usize, cell: Cell<'_>, _: Charset) {
        self(cell);
    }
}

/// Stores a character that stands for itself at `index`, and has `painter` paint anything else.
/// `last_plain` is the ROM's.
#[inline(always)]
pub(crate) fn put_cell(
    painter: &mut (impl Painter + ?Sized),
    codes: &mut [u8],
    index: usize,
    cell: Cell<'_>,
    last_plain: u8,
    charset: Charset,
) {
    match (cell, codes.get_mut(index)) {
        (Cell::Char(c @ ' '..), Some(place)) if c <= char::from(last_plain) && c != '\\' => {
            *place = c as u8
        }
        _ => painter.paint(codes, index, cell, charset),
    }
}

/// Takes the cells of a [`Text`](super::Text), in reading order.
// One type does every job, so that a plain character costs no call through a pointer.
#[repr(C)] // Small fields first, for short offsets.
pub struct Sink<'a> {
    window: Window,
    length: u16,
    /// Differs between texts that look different. Only a sink that counts keeps it.
    key: u16,
    pub(super) charset: Charset,
    codes: &'a mut [u8],
    /// `None` where the cells are only counted.
    painter: Option<&'a mut dyn Painter>,
}

/// Which cells of a text are shown, and where.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    /// The cells to pass over first.
    pub(crate) skip: u16,
    /// The index among the frame's codes of the next cell, and of the one after the last.
    pub(crate) next: u16,
    pub(crate) end: u16,
    /// As for [`put_cell`].
    pub(crate) last_plain: u8,
}

impl Window {
    /// Shows up to 65,535 cells, none of them as a plain character.
    const ALL: Self = Self {
        skip: 0,
        next: 0,
        end: u16::MAX,
        last_plain: 0,
    };
}

impl<'a> Sink<'a> {
    /// Stores plain characters in `codes`, and has `painter` paint the rest.
    pub(crate) fn painting(
        charset: Charset,
        window: Window,
        codes: &'a mut [u8],
        painter: &'a mut dyn Painter,
    ) -> Self {
        Self {
            window,
            codes,
            painter: Some(painter),
            ..Self::counting(charset)
        }
    }

    /// Hands every cell to `painter`.
    pub(crate) fn reading(charset: Charset, painter: &'a mut dyn Painter) -> Self {
        Self::painting(charset, Window::ALL, &mut [], painter)
    }

    pub(super) fn counting(charset: Charset) -> Self {
        Self {
            window: Window::ALL,
            length: 0,
            key: 0,
            charset,
            codes: &mut [],
            painter: None,
        }
    }

    /// Adds a character as it stands, or a glyph. Text that may need cleaning goes through
    /// [`Text::cells`](super::Text::cells) instead.
    pub fn push<'c>(&mut self, cell: impl Into<Cell<'c>>) {
        self.take(cell.into());
    }

    pub(crate) const fn length(&self) -> u16 {
        self.length
    }

    pub(super) const fn key(&self) -> u16 {
        self.key
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn take(&mut self, cell: Cell<'_>) {
        self.length = self.length.saturating_add(1);
        let window = &mut self.window;
        match &mut self.painter {
            None => self.key = mix(self.key, cell.digest()),
            Some(_) if window.skip > 0 => window.skip -= 1,
            Some(_) if window.next >= window.end => {}
            Some(painter) => {
                let index = usize::from(window.next);
                window.next += 1;
                put_cell(
                    *painter,
                    self.codes,
                    index,
                    cell,
                    window.last_plain,
                    self.charset,
                );
            }
        }
    }

    /// Adds a character for each byte, faster than one by one.
    #[inline(never)]
    pub(super) fn push_run(&mut self, bytes: &[u8]) {
        let count = u16::try_from(bytes.len()).unwrap_or(u16::MAX);
        self.length = self.length.saturating_add(count);
        let Some(painter) = &mut self.painter else {
            self.key = (bytes.iter()).fold(self.key, |key, &byte| mix(key, byte.into()));
            return;
        };
        let window = &mut self.window;
        let skipped = window.skip.min(count);
        let shown = (count - skipped).min(window.end.saturating_sub(window.next));
        let (first, last_plain) = (usize::from(window.next), window.last_plain);
        window.skip -= skipped;
        window.next += shown;
        let visible = bytes.get(usize::from(skipped)..usize::from(skipped + shown));
        let codes = &mut *self.codes;
        for (index, &byte) in (first..).zip(visible.unwrap_or(&[])) {
            let cell = Cell::Char(byte.into());
            put_cell(*painter, codes, index, cell, last_plain, self.charset);
        }
    }
}

/// The factor is odd and over 127, so that no change to one or two ASCII neighbours cancels out.
const fn mix(key: u16, digest: u16) -> u16 {
    key.wrapping_mul(131).wrapping_add(digest)
}

impl core::fmt::Debug for Sink<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Sink")
            .field("length", &self.length)
            .finish_non_exhaustive()
    }
}
