//! The layout and menu macros of lcd-widgets.
//!
//! Use them through `lcd-widgets`, which documents them and holds all that they expand to.

mod errors;
mod glyph;
mod limits;
mod literal;
mod screen;

use proc_macro::TokenStream;

/// The macro itself is defined in `lcd-macros`.
#[proc_macro]
pub fn screen(input: TokenStream) -> TokenStream {
    screen::expand(input.into()).into()
}

/// The macro itself is defined in `lcd-macros`.
#[proc_macro]
pub fn glyph(input: TokenStream) -> TokenStream {
    glyph::expand(input.into()).into()
}
