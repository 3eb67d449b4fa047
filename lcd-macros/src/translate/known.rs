//! A macro cannot see the `languages!` that it names. So that defines a macro with its enum's name,
//! which invokes the first again with the declaration in front of its input.

use std::collections::HashMap;
use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Error, Expr, Ident, Path, Result, Token};

use super::declaration::Languages;

/// `in Language(app.language)`
pub struct Selection {
    pub path: Path,
    value: Expr,
}

impl Selection {
    pub fn parse(input: ParseStream) -> Result<Option<Self>> {
        let Some(keyword) = input.parse::<Option<Token![in]>>()? else {
            return Ok(None);
        };
        let read = || {
            let path = input.call(Path::parse_mod_style)?;
            let inside;
            syn::parenthesized!(inside in input);
            let value = inside.parse()?;
            Ok(Some(Self { path, value }))
        };
        read().map_err(|_: Error| {
            let message =
                "name the languages and the one to show, as in `in Language(app.language)`";
            Error::new(keyword.span, message)
        })
    }

    /// The expression for the number of the language to show.
    pub fn number(&self) -> TokenStream {
        let Self { path, value } = self;
        quote_spanned!(value.span()=> (::lcd_widgets::__private::of_type::<#path>(#value) as u8))
    }
}

#[derive(Default)]
pub struct KnownLanguages {
    by_path: HashMap<String, Rc<Languages>>,
    wanted: Option<Path>,
}

impl KnownLanguages {
    /// Reads `@in path { declaration }` if that comes next, and says whether it did.
    pub fn learn(&mut self, input: ParseStream) -> Result<bool> {
        if !(input.peek(Token![@]) && input.peek2(Token![in])) {
            return Ok(false);
        }
        let _: (Token![@], Token![in]) = (input.parse()?, input.parse()?);
        let path = input.call(Path::parse_mod_style)?;
        let declaration;
        syn::braced!(declaration in input);
        (self.by_path).insert(key(&path), Rc::new(declaration.parse()?));
        Ok(true)
    }

    pub fn get(&mut self, path: &Path) -> Option<Rc<Languages>> {
        let found = self.by_path.get(&key(path)).cloned();
        if found.is_none() {
            self.wanted.get_or_insert(path.clone());
        }
        found
    }

    /// The code that invokes `again` with the first declaration that was missed, if any was.
    pub fn next_round(&self, again: TokenStream, input: &TokenStream) -> Option<TokenStream> {
        let path = self.wanted.as_ref()?;
        Some(quote!(#path! { [#again] [#path] #input }))
    }

    /// The macro that answers such a round.
    pub fn answerer(name: &Ident, declaration: &TokenStream) -> TokenStream {
        quote! {
            macro_rules! #name {
                ([$($again:tt)*] [$($path:tt)*] $($input:tt)*) => {
                    $($again)*! { @in $($path)* { #declaration } $($input)* }
                };
            }
        }
    }
}

fn key(path: &Path) -> String {
    path.to_token_stream().to_string().replace(' ', "")
}
