//! `languages!`. It expands to an enum with a derive, since a derive is shown only the variants
//! whose `#[cfg]` holds.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Data, DeriveInput, Error, Ident, Result, Token, Visibility};

use crate::errors::Errors;
use crate::translate::{FOLDER_VARIABLE, KnownLanguages, Language};
use crate::{limits, screen};

const MOST_LANGUAGES: usize = 64;

pub fn expand(input: TokenStream) -> TokenStream {
    (limits::check(&input).and_then(|()| definition.parse2(input)))
        .unwrap_or_else(Error::into_compile_error)
}

fn definition(input: ParseStream) -> Result<TokenStream> {
    let attributes = input.call(Attribute::parse_outer)?;
    let (visibility, _, name): (Visibility, Token![enum], Ident) =
        (input.parse()?, input.parse()?, input.parse()?);
    let inside;
    syn::braced!(inside in input);
    let variant = |input: ParseStream| Ok((input.call(Attribute::parse_outer)?, input.parse()?));
    let variants = inside.parse_terminated::<(_, Language), _>(variant, Token![,])?;
    if !(1..=MOST_LANGUAGES).contains(&variants.len()) {
        let message = format!("there must be 1 to {MOST_LANGUAGES} languages");
        return Err(Error::new(name.span(), message));
    }
    let names = variants.iter().map(|(_, language)| &language.name);
    let variants = variants.iter().map(|(attributes, language)| {
        let Language { name, label, .. } = language;
        quote!(#(#attributes)* #[doc = ""] #[doc = #label] #[choice(label = #label)] #[language(#language)] #name)
    });
    Ok(quote! {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[derive(::lcd_widgets::values::Choice, ::lcd_widgets::__private::Languages)]
        #[language(#(#names)*)]
        #(#attributes)*
        #visibility enum #name { #(#variants,)* }
    })
}

pub fn derive(input: TokenStream) -> TokenStream {
    syn::parse2(input)
        .and_then(implement)
        .unwrap_or_else(Error::into_compile_error)
}

fn implement(input: DeriveInput) -> Result<TokenStream> {
    let name = &input.ident;
    let variants = match &input.data {
        Data::Enum(data) => Vec::from_iter(&data.variants),
        _ => Vec::new(),
    };
    let Some(first) = variants.first().map(|variant| &variant.ident) else {
        return Err(Error::new(
            name.span(),
            "`#[cfg]` leaves out every language",
        ));
    };
    let (mut errors, mut files) = (Errors::default(), Vec::new());
    let mut declaration = arguments(&input.attrs).map(|names| quote!([#names]))?;
    for variant in &variants {
        let language: Language = syn::parse2(arguments(&variant.attrs)?)?;
        screen::roms(&language.roms, &mut errors);
        match language.read_file() {
            Some(Ok(_)) => files.extend(
                language
                    .path()
                    .and_then(|path| path.to_str().map(String::from)),
            ),
            Some(Err(message)) => errors.add_over(&language.file, message),
            None => {}
        }
        language.to_tokens(&mut declaration);
    }
    let hidden = format_ident!("__languages_{name}");
    let answerer = KnownLanguages::answerer(&hidden, &declaration);
    // A `macro_rules` macro cannot leave its crate under a path.
    let visibility = match &input.vis {
        Visibility::Public(_) => quote!(pub(crate)),
        narrower => quote!(#narrower),
    };
    Ok(quote! {
        #[automatically_derived]
        impl ::core::default::Default for #name {
            fn default() -> Self { Self::#first }
        }

        // These make cargo build again when a file or the variable changes.
        #(const _: &[u8] = ::core::include_bytes!(#files);)*
        const _: ::core::option::Option<&str> = ::core::option_env!(#FOLDER_VARIABLE);

        #[allow(unused_macros)]
        #answerer
        #[allow(unused_imports)]
        #visibility use #hidden as #name;
        #errors
    })
}

fn arguments(attributes: &[Attribute]) -> Result<TokenStream> {
    let own = attributes
        .iter()
        .find(|each| each.path().is_ident("language"));
    own.map_or(Ok(TokenStream::new()), Attribute::parse_args)
}
