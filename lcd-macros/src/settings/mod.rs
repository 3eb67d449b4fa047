//! `#[derive(Settings)]`.

mod check;
mod generate;
mod parse;

use proc_macro2::TokenStream;
use quote::ToTokens;

use crate::errors::Errors;

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut output = TokenStream::new();
    if let Some(settings) = parse::settings(input, &mut errors) {
        check::settings(&settings, &mut errors);
        output = generate::settings(&settings);
    }
    errors.to_tokens(&mut output);
    output
}
