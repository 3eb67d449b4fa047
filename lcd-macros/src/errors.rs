//! Collects every mistake of an invocation, so that all are reported at once.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

/// More than this many would bury the first ones.
const MOST_ERRORS: usize = 50;

#[derive(Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    pub fn add(&mut self, span: Span, message: impl Display) {
        self.push(syn::Error::new(span, message));
    }

    /// Underlines all of `tokens`, where a span would cover only the first.
    pub fn add_over(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.push(syn::Error::new_spanned(tokens, message));
    }

    pub fn push(&mut self, error: syn::Error) {
        if self.0.len() < MOST_ERRORS {
            self.0.push(error);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The value of `result`, or `None` with its error noted.
    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    /// Reports that `name` is no known `kind`, with the nearest of `known` or else all of them.
    pub fn unknown(&mut self, span: Span, kind: &str, name: &str, known: &[&str]) {
        let hint = match nearest(name, known) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None if known.is_empty() => "it takes none".into(),
            None => format!("expected one of `{}`", known.join("`, `")),
        };
        self.add(span, format!("`{name}` is not {kind}; {hint}"));
    }
}

impl ToTokens for Errors {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().map(syn::Error::to_compile_error));
    }
}

/// The one of `known` that `name` is most likely a slip for.
pub fn nearest<'a>(name: &str, known: &[&'a str]) -> Option<&'a str> {
    let name = name.to_lowercase();
    let distance = |known: &str| strsim::osa_distance(&name, &known.to_lowercase());
    let related = |known: &&&str| {
        distance(known) <= known.len().div_ceil(3)
            || name.len() >= 3 && (known.contains(&name) || name.contains(**known))
    };
    known
        .iter()
        .filter(related)
        .min_by_key(|known| distance(known))
        .copied()
}

/// `1 cell`, `2 cells`.
pub fn count(number: impl Into<i64>, noun: &str) -> String {
    let number = number.into();
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
