//! The `Choice` and `Text` implementations.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use super::parse::Choice;
use crate::literal::{Literal, numbered, uses};
use crate::translate::language_key;

fn width(labels: &[Literal]) -> u8 {
    labels
        .iter()
        .map(Literal::len)
        .max()
        .unwrap_or(0)
        .clamp(1, 255) as u8
}

fn translation(language: &Ident, labels: &[Literal]) -> TokenStream {
    let (key, width, uses) = (language_key(language), width(labels), uses(labels.iter()));
    let has_symbols = labels.iter().any(Literal::has_symbols);
    let labels = numbered(labels.iter().map(Some), "?");
    quote! {
        ::lcd_widgets::__private::Translation {
            language: #key,
            labels: #labels,
            width: #width,
            has_symbols: #has_symbols,
            uses: #uses,
        }
    }
}

pub fn choice(
    choice: &Choice,
    keys: &[u16],
    labels: &[Literal],
    translated: &[(&Ident, Vec<Literal>)],
) -> TokenStream {
    let (name, count, width) = (&choice.name, keys.len() as u16, width(labels));
    let names: Vec<_> = choice
        .variants
        .iter()
        .map(|variant| &variant.name)
        .collect();
    let indices: Vec<u16> = (0..count).collect();
    let has_symbols = labels.iter().any(Literal::has_symbols);
    let rivals = has_symbols.then(|| quote!(sink.__expect_rivals();));
    let (uses, labels) = (uses(labels.iter()), numbered(labels.iter().map(Some), "?"));
    let translations = translated
        .iter()
        .map(|(language, labels)| translation(language, labels));
    quote! {
        #[automatically_derived]
        impl ::lcd_widgets::values::Choice for #name {
            const COUNT: u16 = #count;
            const WIDTH: u8 = #width;
            const __LABELS: ::lcd_widgets::__private::Literals = #labels;
            const __USES: ::lcd_widgets::__private::Uses = #uses;
            const __TRANSLATIONS: &'static [::lcd_widgets::__private::Translation] = &[#(#translations),*];

            fn index(&self) -> u16 {
                match self { #(Self::#names => #indices,)* }
            }

            fn from_index(index: u16) -> ::core::option::Option<Self> {
                match index {
                    #(#indices => ::core::option::Option::Some(Self::#names),)*
                    _ => ::core::option::Option::None,
                }
            }

            fn key(&self) -> u16 {
                match self { #(Self::#names => #keys,)* }
            }
        }

        #[automatically_derived]
        impl ::lcd_widgets::text::Text for #name {
            fn cells(&self, sink: &mut ::lcd_widgets::text::Sink<'_>) {
                use ::lcd_widgets::values::Choice;
                #rivals
                let label = <Self as Choice>::__LABELS.get(Choice::index(self));
                ::lcd_widgets::text::Text::cells(&label, sink);
            }
        }
    }
}
