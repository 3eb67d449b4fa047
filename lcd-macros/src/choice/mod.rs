//! `#[derive(Choice)]`.

mod check;
mod generate;
mod parse;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};

use crate::errors::Errors;
use crate::translate::{KnownLanguages, passes};

pub fn expand(input: TokenStream) -> TokenStream {
    let (mut errors, mut known) = (Errors::default(), KnownLanguages::default());
    let read = |input: ParseStream| known.learn(input).and_then(|_| input.parse());
    let written = errors.keep(read.parse2(input.clone()));
    let Some(choice) = written.and_then(|written| parse::choice(written, &mut errors)) else {
        return errors.into_token_stream();
    };
    let languages = choice.languages.as_ref().and_then(|path| known.get(path));
    if let Some(another_round) =
        known.next_round(quote!(::lcd_widgets::__private::translated_choice), &input)
    {
        return another_round;
    }
    let keys = check::keys(&choice, &mut errors);
    let (labels, translated) = passes(languages.as_ref(), &mut errors, |translator, _, errors| {
        check::labels(&choice, translator, errors)
    });
    let names = languages
        .iter()
        .flat_map(|all| &all.built)
        .map(|language| &language.name);
    let translated: Vec<_> = names.zip(translated).collect();
    let mut output = generate::choice(&choice, &keys, &labels, &translated);
    errors.to_tokens(&mut output);
    output
}
