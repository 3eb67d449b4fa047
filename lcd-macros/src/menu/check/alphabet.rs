//! The letters that a text editor offers.

use std::collections::HashSet;

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::{Expr, LitByteStr};
use unicode_normalization::UnicodeNormalization;

use super::context::{Context, private};
use crate::errors::Errors;
use crate::literal::{Literal, in_flash};
use crate::screen::options::string;

const USUAL: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 \
                     .,-_:;!?@#$%&*+/=()<>[]{}'\"`^|\\~";

/// The type of an editor's alphabet, and the expression for it.
pub fn read(
    given: Option<Expr>,
    capacity: usize,
    context: &mut Context,
    errors: &mut Errors,
) -> (TokenStream, TokenStream) {
    let Some(given) = given else {
        return ascii(USUAL);
    };
    let Some(written) = string(&given).filter(|text| !text.value().is_empty()) else {
        errors.add_over(
            given,
            "an alphabet is text in quotes, such as \"0123456789\"",
        );
        return ascii(USUAL);
    };
    // An editor that saves accents apart from their letters means the same alphabet.
    let (letters, span): (String, _) = (written.value().nfc().collect(), written.span());
    let (mut seen, mut cells) = (HashSet::new(), Vec::new());
    for c in letters.chars() {
        let mistake = match Literal::from_text(&c.to_string(), span).cells[..] {
            _ if !seen.insert(c) => "is in this alphabet twice".into(),
            _ if c.len_utf8() > capacity => format!(
                "takes {} bytes, and `capacity` counts bytes, so it can never be typed",
                c.len_utf8()
            ),
            [cell] if !c.is_control() => {
                cells.push(cell);
                continue;
            }
            _ => "cannot be in an alphabet, where each character takes one cell".into(),
        };
        errors.add(span, format!("{c:?} {mistake}"));
        return ascii(USUAL);
    }
    if letters.is_ascii() {
        return ascii(&letters);
    }
    let cells = Literal { span, cells };
    cells.check(&context.model.roms, errors);
    let points = letters
        .chars()
        .flat_map(|c| u32::from(c).to_le_bytes().into_iter().take(3));
    let (private, points) = (private(), in_flash(&points.collect::<Vec<_>>()));
    let alphabet = quote!(#private::Letters::new(#points, #cells));
    context.model.values.push(cells);
    (quote!(#private::Letters), alphabet)
}

fn ascii(letters: &str) -> (TokenStream, TokenStream) {
    let bytes = LitByteStr::new(letters.as_bytes(), Span::call_site());
    (quote!(&'static [u8]), quote!(#bytes))
}
