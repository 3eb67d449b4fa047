//! `#[derive(Choice)]`.

mod check;
mod generate;
mod parse;

use proc_macro2::TokenStream;
use quote::ToTokens;

use crate::errors::Errors;

pub fn expand(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut output = TokenStream::new();
    if let Some(choice) = parse::choice(input, &mut errors) {
        let variants = check::variants(&choice, &mut errors);
        output = generate::choice(&choice.name, &variants);
    }
    errors.to_tokens(&mut output);
    output
}
