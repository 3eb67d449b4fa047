//! `menu!`: parse, check and number the items, generate.

mod check;
mod generate;
mod model;
mod parse;
mod syntax;

use proc_macro2::TokenStream;
use quote::ToTokens;

use crate::errors::Errors;
use crate::limits;

pub fn expand(input: TokenStream) -> TokenStream {
    if let Err(error) = limits::check(&input) {
        return error.to_compile_error();
    }
    let mut errors = Errors::default();
    let mut output = TokenStream::new();
    for (header, body) in parse::menus(input, &mut errors) {
        let model = check::menu(&header, body, &mut errors);
        output.extend(generate::menu(&header, &model));
    }
    errors.to_tokens(&mut output);
    output
}
