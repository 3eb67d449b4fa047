//! String literals, resolved for every ROM so that firmware needs no table or font for them.

use lcd_core::text::__private::Symbol;
use lcd_core::text::{Cell, Charset, Rom};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{LitByteStr, LitStr};
use unicode_normalization::UnicodeNormalization;

use crate::errors::Errors;

/// The ROMs that text is checked against, unless it names its own.
pub const TABULATED_ROMS: [Rom; 3] = [Rom::A00, Rom::A02, Rom::St7036];

/// A symbol is named by seven bits.
const MOST_SYMBOLS: usize = 128;

const LONGEST: usize = 4096;

/// Cleaned text with one character a cell. It expands to a constant that implements `Text`.
#[derive(Clone)]
pub struct Literal {
    pub span: Span,
    pub cells: Vec<char>,
}

impl Literal {
    pub fn new(literal: &LitStr) -> Self {
        Self::from_text(&literal.value(), literal.span())
    }

    /// Text that has one row to itself, with its mistakes reported.
    pub fn checked_line(literal: &LitStr, roms: &[Rom], errors: &mut Errors) -> Self {
        let line = Self::new(literal);
        line.check(roms, errors);
        if line.cells.contains(&'\n') {
            errors.add(
                line.span,
                "this text has one row, so it cannot have a line break",
            );
        }
        line
    }

    pub fn from_text(text: &str, span: Span) -> Self {
        let mut cells = Vec::new();
        let composed: String = text.nfc().collect();
        Charset::with_font(Rom::Ascii).read(composed.as_str(), |cell| {
            if let Cell::Char(c) = cell {
                cells.push(c);
            }
        });
        Self { span, cells }
    }

    /// Its width in cells.
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Reports the characters that one of `roms` cannot show, even with the built-in font.
    pub fn check(&self, roms: &[Rom], errors: &mut Errors) {
        if self.len() > LONGEST {
            let message = format!(
                "this text has {} characters; the most is {LONGEST}",
                self.len()
            );
            return errors.add(self.span, message);
        }
        let symbols = self.symbols();
        if symbols.len() > MOST_SYMBOLS {
            let message = format!(
                "this text has {} different characters beyond ASCII; the most is {MOST_SYMBOLS}",
                symbols.len()
            );
            return errors.add(self.span, message);
        }
        let shows = |rom: &Rom, c: &char| Symbol::exists(*c, *rom);
        let missing: Vec<char> = (symbols.iter().copied())
            .filter(|c| !roms.iter().all(|rom| shows(rom, c)))
            .collect();
        if missing.is_empty() {
            return;
        }
        let names: Vec<_> = missing
            .iter()
            .map(|&c| format!("{c:?} (U+{:04X})", c as u32))
            .collect();
        let able: Vec<_> = (TABULATED_ROMS.iter())
            .filter(|rom| symbols.iter().all(|c| shows(rom, c)))
            .map(|rom| format!("{rom:?}"))
            .collect();
        let cause = match able.join(", ") {
            able if able.is_empty() => {
                "not in the built-in font, nor in every ROM; draw it with `glyph`".into()
            }
            able => {
                format!("only some ROMs have it; to require those, add `for {able}` after the size")
            }
        };
        errors.add(
            self.span,
            format!("{} cannot be shown: {cause}", names.join(", ")),
        );
    }

    pub fn has_symbols(&self) -> bool {
        !self.symbols().is_empty()
    }

    /// The characters that take a glyph slot on `rom`, each with its shape.
    pub fn glyphs(&self, rom: Rom) -> Vec<(char, [u8; 8])> {
        let shape = |c| Some((c, Symbol::of(c).shape_on(rom)?));
        self.symbols().into_iter().filter_map(shape).collect()
    }

    /// The different characters that not every ROM has at their ASCII codes.
    fn symbols(&self) -> Vec<char> {
        let mut symbols = Vec::new();
        for &c in self.cells.iter().take(LONGEST) {
            if c != '\n' && Rom::Ascii.code(c).is_none() && !symbols.contains(&c) {
                symbols.push(c);
            }
        }
        symbols
    }

    /// The literal for code that returns it by value. Built from its halves it is no constant,
    /// which on AVR would take eight bytes of RAM.
    pub fn by_value(&self) -> TokenStream {
        quote!(::lcd_widgets::__private::Literal(const { #self.0 }, const { #self.1 }))
    }
}

impl ToTokens for Literal {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let symbols = self.symbols();
        let byte = |c: &char| match symbols.iter().position(|symbol| symbol == c) {
            Some(index) => 0x80 | index as u8,
            None => *c as u8,
        };
        let bytes: Vec<u8> = self.cells.iter().take(LONGEST).map(byte).collect();
        let bytes = LitByteStr::new(&bytes, Span::call_site());
        let symbols = symbols.iter().map(|&c| {
            let (codes, rows, fallback) = Symbol::of(c).parts();
            quote!(::lcd_widgets::__private::Symbol::new(
                [#(#codes),*],
                ::lcd_widgets::text::Glyph::new([#(#rows),*]).with_fallback(#fallback),
            ))
        });
        tokens.extend(quote! {
            const { ::lcd_widgets::__private::Literal(#bytes, &const { [#(#symbols),*] }) }
        });
    }
}
