//! Text that was resolved when it was compiled, and so needs no table or font.

use super::sink::TAKES_RUNS;
use super::symbol::Symbol;
use super::{Cell, Sink, Text};

/// One byte a cell: ASCII, or 0x80 plus an index into the symbols.
#[derive(Clone, Copy, Debug)]
pub struct Literal<'a>(pub &'a [u8], pub &'a [Symbol]);

impl Text for Literal<'_> {
    fn cells(&self, sink: &mut Sink<'_>) {
        if TAKES_RUNS && self.1.is_empty() {
            return sink.push_run(self.0);
        }
        for &byte in self.0 {
            sink.push(match self.1.get(usize::from(byte.wrapping_sub(0x80))) {
                Some(symbol) => Cell::Symbol(symbol),
                None => Cell::Char(char::from(byte)),
            });
        }
    }
}
