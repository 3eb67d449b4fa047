//! Gathers the literals that always show together into one constant.

use lcd_core::__private::Symbol;
use lcd_core::text::Rom;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Ident, LitByteStr};

use super::tree::{Effect, Kind, Node, Paint, byte};
use crate::literal::{Literal, MOST_SYMBOLS, encode, in_flash, is_symbol};

/// A literal, and its column and row.
type Piece<'a> = (Option<[u8; 2]>, &'a Literal);

/// A screen's constant cells on one ROM.
pub struct Dense {
    /// The code of every cell.
    codes: Vec<u8>,
    /// Whether that leaves out a symbol, which needs its glyph there.
    pub lacks_symbols: bool,
}

impl Dense {
    /// The cells are copied as words, so a size that is not a whole number of those has none.
    pub fn new(root: &Node, [columns, rows]: [usize; 2], rom: Rom) -> Option<Self> {
        let (mut codes, mut lacks_symbols) = (vec![b' '; columns * rows], false);
        for ([column, row], c) in cells(root, [columns, rows]) {
            let code = match is_symbol(c) {
                true => Symbol::code_on(c, rom).unwrap_or(0),
                false => c as u8,
            };
            lacks_symbols |= code == 0;
            codes[usize::from(row) * columns + usize::from(column)] = match code {
                0 | b'\n' => b' ',
                code => code,
            };
        }
        (codes.len().is_multiple_of(4)).then_some(Self {
            codes,
            lacks_symbols,
        })
    }

    /// The expression for an array with the template of each. Most ROMs share theirs.
    pub fn templates(all: &[Self]) -> TokenStream {
        let (mut distinct, mut indices) = (Vec::new(), Vec::new());
        for Self { codes, .. } in all {
            if !distinct.contains(&codes) {
                distinct.push(codes);
            }
            indices.extend(distinct.iter().position(|&each| each == codes));
        }
        let bytes = (distinct.iter()).map(|codes| LitByteStr::new(codes, Span::call_site()));
        let templates = Ident::new("templates", Span::mixed_site());
        quote! {{
            let #templates = [#(::lcd_widgets::__private::template!(*#bytes)),*];
            [#(::core::option::Option::Some(#templates[#indices])),*]
        }}
    }
}

/// The symbols of `root`'s literals, to be stamped on a template that lacks some.
pub fn symbols(root: &Node, size: [usize; 2]) -> Vec<TokenStream> {
    let span = Span::call_site();
    let symbols: Vec<_> = cells(root, size)
        .filter(|&(_, c)| is_symbol(c))
        .map(|(place, c)| {
            (
                place,
                Literal {
                    span,
                    cells: vec![c],
                },
            )
        })
        .collect();
    literals((symbols.iter().map(|(place, symbol)| (Some(*place), symbol))).collect())
}

/// Each character of `root`'s literals that is inside the screen, with its column and row.
fn cells(root: &Node, [columns, rows]: [usize; 2]) -> impl Iterator<Item = ([u8; 2], char)> {
    let placed = (pieces(root).into_iter()).filter_map(|(place, text)| Some((place?, text)));
    placed
        .filter(move |([_, row], _)| usize::from(*row) < rows)
        .flat_map(move |([first, row], text)| {
            let places = (usize::from(first)..columns).map(move |column| [column as u8, row]);
            places.zip(text.cells.iter().copied())
        })
}

/// The literals of `root` as pieces with their places, to be stamped on any canvas.
pub fn sparse(root: &Node) -> Vec<TokenStream> {
    literals(pieces(root))
}

/// The arguments of each stamp: none for no pieces, and several if one could not name all their symbols.
fn literals(pieces: Vec<Piece>) -> Vec<TokenStream> {
    let (mut templates, mut symbols) = (Vec::<Vec<Piece>>::new(), 0);
    for piece in pieces {
        let more = piece.1.symbols().len();
        match templates.last_mut() {
            Some(last) if symbols + more <= MOST_SYMBOLS => last.push(piece),
            _ => {
                templates.push(vec![piece]);
                symbols = 0;
            }
        }
        symbols += more;
    }
    let arguments = templates.into_iter().map(|mut pieces| {
        let [column, row] = pieces[0].0.take().unwrap_or_default();
        let bytes = in_flash(&encode(&pieces));
        quote!(#column, #row, ::lcd_widgets::__private::Literal(#bytes))
    });
    arguments.collect()
}

/// The literals that show whenever `node` does.
pub fn pieces(node: &Node) -> Vec<Piece<'_>> {
    match &node.kind {
        Kind::Leaf(leaf) => match &leaf.paint {
            // A row past the last has been reported.
            Paint::Text(text) if text.len() > 0 && node.area.start[1] < 4 => {
                vec![(Some(node.area.start.map(byte)), text)]
            }
            _ => Vec::new(),
        },
        Kind::Flow { .. } | Kind::At(_) | Kind::Effect(Effect::Mark(_)) => {
            let always = node
                .children
                .iter()
                .filter(|child| child.attributes.is_empty());
            always.flat_map(pieces).collect()
        }
        _ => Vec::new(),
    }
}
