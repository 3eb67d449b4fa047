//! Gathers the literals that always show together into one constant.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::LitByteStr;

use super::tree::{Effect, Kind, Node, Paint, byte};
use crate::literal::{Literal, MOST_SYMBOLS, encode, in_flash, is_symbol};

/// A literal, and its column and row.
type Piece<'a> = (Option<[u8; 2]>, &'a Literal);

/// Every cell of a screen, with its plain characters in place, and then the pieces that are left.
/// The cells are copied as words, so a size that is not a whole number of those has none.
pub fn dense(root: &Node, [columns, rows]: [usize; 2]) -> Option<(TokenStream, Vec<TokenStream>)> {
    let (mut codes, mut symbols) = (vec![b' '; columns * rows], Vec::new());
    for (place, text) in pieces(root) {
        let [first, row] = place?.map(usize::from);
        for (column, &c) in (first..columns).zip(&text.cells) {
            match codes.get_mut(row * columns + column) {
                Some(_) if is_symbol(c) => symbols.push((
                    [column as u8, row as u8],
                    Literal {
                        span: text.span,
                        cells: vec![c],
                    },
                )),
                Some(code) => *code = (c as u8).max(b' '),
                None => {}
            }
        }
    }
    let symbols = symbols.iter().map(|(place, symbol)| (Some(*place), symbol));
    let bytes = LitByteStr::new(&codes, Span::call_site());
    let template = quote!(::lcd_widgets::__private::template!(*#bytes));
    codes
        .len()
        .is_multiple_of(4)
        .then(|| (template, literals(symbols.collect())))
}

/// The literals of `root` as pieces with their places, to be stamped on any canvas.
pub fn sparse(root: &Node) -> Vec<TokenStream> {
    literals(pieces(root))
}

/// None for no pieces, and several if one could not name all their symbols.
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
    let bytes = templates.iter().map(|pieces| in_flash(&encode(pieces)));
    bytes
        .map(|bytes| quote!(::lcd_widgets::__private::Literal(#bytes)))
        .collect()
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
