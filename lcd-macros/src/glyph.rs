//! Pixel art: `glyph!`, and the `glyph` item of a screen.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{LitStr, Token};

use crate::errors::{Errors, count};

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let art = errors.keep(Punctuated::<LitStr, Token![,]>::parse_terminated.parse2(input));
    let rows = art.map_or([0; 8], |art| {
        read(&Vec::from_iter(art), Span::call_site(), &mut errors)
    });
    let glyph = constant(rows);
    quote!({ #errors #glyph })
}

pub fn constant(rows: [u8; 8]) -> TokenStream {
    quote!(const { ::lcd_widgets::text::Glyph::new([#(#rows),*]) })
}

/// The rows that `art` draws. With seven, the cursor's row stays dark.
pub fn read(art: &[LitStr], span: Span, errors: &mut Errors) -> [u8; 8] {
    if !matches!(art.len(), 7 | 8) {
        let span = art.get(8).map_or(span, LitStr::span);
        errors.add(
            span,
            format!("a glyph has 7 or 8 rows, and this one has {}", art.len()),
        );
    }
    let mut rows = [0; 8];
    for (row, line) in rows.iter_mut().zip(art) {
        let pixels = line.value();
        let width = pixels.chars().count();
        if let Some(stray) = pixels.chars().find(|c| !matches!(c, '#' | '.')) {
            let message = format!("{stray:?} is not a pixel; write `#` for lit and `.` for dark");
            errors.add(line.span(), message);
        } else if width != 5 {
            let width = count(width as i64, "pixel");
            errors.add(
                line.span(),
                format!("this row has {width}, and a glyph is 5 wide"),
            );
        } else {
            *row = pixels
                .chars()
                .fold(0, |row, pixel| row << 1 | u8::from(pixel == '#'));
        }
    }
    rows
}
