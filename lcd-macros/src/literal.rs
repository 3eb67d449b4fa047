//! String literals, resolved for every ROM so that firmware needs no table or font for them.

use std::collections::{HashMap, HashSet};

use lcd_core::__private::Symbol;
use lcd_core::text::{Cell, Charset, Rom};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{LitByteStr, LitStr};
use unicode_normalization::UnicodeNormalization;

use crate::errors::Errors;

/// The ROMs that text is checked against, unless it names its own.
pub const TABULATED_ROMS: [Rom; 3] = [Rom::A00, Rom::A02, Rom::St7036];

/// In the order of `Uses::glyphs`.
pub const COUNTED_ROMS: [Rom; 4] = [Rom::A00, Rom::A02, Rom::St7036, Rom::Ascii];

/// The others. A symbol has no code for them, and is looked up when it is drawn.
pub const LOOKED_UP_ROMS: [Rom; 4] = [Rom::Cyrillic, Rom::Western, Rom::Us2066A, Rom::Custom];

/// In the order of `Screen::__TEMPLATES`.
pub const ALL_ROMS: [Rom; 8] = {
    let ([a, b, c, d], [e, f, g, h]) = (COUNTED_ROMS, LOOKED_UP_ROMS);
    [a, b, c, d, e, f, g, h]
};

/// The ROMs that an error may advise, the commonest first.
pub fn known_roms() -> impl Iterator<Item = Rom> {
    (ALL_ROMS.into_iter()).filter(|rom| !matches!(rom, Rom::Ascii | Rom::Custom))
}

/// A symbol is named by seven bits.
pub const MOST_SYMBOLS: usize = 128;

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
        let able: Vec<_> = known_roms()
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
        let shape = |c| Some((c, Symbol::shape_on(c, rom)?));
        self.symbols().into_iter().filter_map(shape).collect()
    }

    pub fn symbols(&self) -> Vec<char> {
        let mut symbols = Vec::new();
        for &c in self.cells.iter().take(LONGEST) {
            if is_symbol(c) && !symbols.contains(&c) {
                symbols.push(c);
            }
        }
        symbols
    }

    /// The bytes that `lcd_core`'s `Literal` reads.
    pub fn bytes(&self) -> Vec<u8> {
        encode(&[(None, self)])
    }
}

/// The bytes of a literal made of pieces. One that has a column and a row begins there.
pub fn encode(pieces: &[(Option<[u8; 2]>, &Literal)]) -> Vec<u8> {
    let (mut cells, mut symbols) = (Vec::new(), Vec::new());
    for (place, piece) in pieces {
        cells.extend(place.iter().flat_map(|&[column, row]| [row, column]));
        for &c in piece.cells.iter().take(LONGEST) {
            if is_symbol(c) && !symbols.contains(&c) {
                symbols.push(c);
            }
            let index = symbols.iter().position(|&symbol| symbol == c);
            cells.push(index.map_or(c as u8, |index| 0x80 | index as u8));
        }
    }
    let count = (cells.len() as u16).to_le_bytes();
    let symbols = symbols.into_iter().flat_map(Symbol::compile);
    cells.push(lcd_core::__private::Literal::END);
    count.into_iter().chain(cells).chain(symbols).collect()
}

/// The expression for numbered literals, with `beyond` for every higher number.
pub fn numbered<'a>(
    literals: impl Iterator<Item = Option<&'a Literal>>,
    beyond: &str,
) -> TokenStream {
    let beyond = Literal::from_text(beyond, Span::call_site());
    let mut texts: Vec<_> = literals
        .map(|text| text.unwrap_or(&beyond).bytes())
        .collect();
    let mut head = (texts.len() as u16).to_le_bytes().to_vec();
    texts.push(beyond.bytes());
    let (first, mut body, mut starts) = (2 + 3 * texts.len(), Vec::new(), HashMap::new());
    for text in &texts {
        let start = starts.entry(text).or_insert_with(|| {
            body.extend(text);
            first + body.len() - text.len()
        });
        head.extend(&start.to_le_bytes()[..3]);
    }
    let bytes = in_flash(&[head, body].concat());
    quote!(::lcd_widgets::__private::Literals(#bytes))
}

/// The expression for what showing all of `literals` at once needs of the driver.
pub fn uses<'a>(literals: impl Iterator<Item = &'a Literal>) -> TokenStream {
    let symbols: HashSet<char> = literals.flat_map(Literal::symbols).collect();
    let counts = COUNTED_ROMS.map(|rom| {
        let shapes = symbols.iter().filter_map(|&c| Symbol::shape_on(c, rom));
        shapes.collect::<HashSet<_>>().len().min(255) as u8
    });
    let uses = quote!(::lcd_widgets::__private::Uses);
    quote!(#uses { glyphs: [#(#counts),*], ..#uses::NONE })
}

/// Whether not every ROM has `c` at its ASCII code.
pub fn is_symbol(c: char) -> bool {
    c != '\n' && Rom::Ascii.code(c).is_none()
}

/// The expression for constant bytes, which on AVR stay in flash.
pub fn in_flash(bytes: &[u8]) -> TokenStream {
    let bytes = LitByteStr::new(bytes, Span::call_site());
    quote!(::lcd_widgets::__private::flash!(*#bytes))
}

impl ToTokens for Literal {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let bytes = in_flash(&self.bytes());
        tokens.extend(quote!(::lcd_widgets::__private::Literal(#bytes)));
    }
}
