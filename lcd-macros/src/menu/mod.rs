//! `menu!`: parse and unroll, check and number the items in each language, merge those, generate.

mod bindings;
mod check;
mod generate;
mod merge;
mod model;
mod parse;
mod syntax;
mod tokens;

use proc_macro2::TokenStream;
use quote::ToTokens;

use crate::errors::Errors;
use crate::translate::passes;
use crate::{grouping, limits};

pub fn expand(input: TokenStream) -> TokenStream {
    if let Err(error) = limits::check(&input) {
        return error.to_compile_error();
    }
    let mut errors = Errors::default();
    let source = match parse::source(grouping::keep(input), &mut errors) {
        Ok(source) => source,
        Err(another_round) => return another_round,
    };
    let mut output = source.exports;
    for (header, body, languages) in source.menus {
        let (source, translated) = passes(
            languages.as_ref(),
            &mut errors,
            |translator, source, errors| {
                check::menu(&header, body.clone(), translator, source, errors)
            },
        );
        output.extend(generate::menu(
            &header,
            &merge::menu(&header, source, translated),
        ));
    }
    errors.to_tokens(&mut output);
    output
}
