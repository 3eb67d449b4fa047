//! `tr!("Open", context: "door", De: "Offen")`: a text with a context, or with translations in place.

use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitStr, Result, Token};

pub struct Phrase {
    pub source: LitStr,
    pub context: Option<LitStr>,
    pub given: Vec<(Ident, LitStr)>,
}

impl Phrase {
    pub fn plain(source: LitStr) -> Self {
        Self {
            source,
            context: None,
            given: Vec::new(),
        }
    }
}

impl Parse for Phrase {
    fn parse(input: ParseStream) -> Result<Self> {
        let usage = |error: Error| {
            let message = "write a text as in `tr!(\"Open\", context: \"door\", De: \"Offen\")`";
            Error::new(error.span(), message)
        };
        let (mut phrase, mut seen) = (Self::plain(input.parse().map_err(usage)?), Vec::new());
        while !input.is_empty() {
            input.parse::<Token![,]>().map_err(usage)?;
            if input.is_empty() {
                break;
            }
            let name: Ident = input.parse().map_err(usage)?;
            input.parse::<Token![:]>().map_err(usage)?;
            let text = input.parse().map_err(usage)?;
            if seen.contains(&name) {
                return Err(Error::new(name.span(), format!("`{name}` is given twice")));
            }
            seen.push(name.clone());
            match name == "context" {
                true => phrase.context = Some(text),
                false => phrase.given.push((name, text)),
            }
        }
        Ok(phrase)
    }
}
