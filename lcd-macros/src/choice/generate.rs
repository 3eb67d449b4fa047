//! The `Choice` and `Text` implementations.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use super::check::Checked;
use crate::literal::{Literal, numbered, uses};

pub fn choice(name: &Ident, variants: &[Checked]) -> TokenStream {
    let count = variants.len() as u16;
    let widths = variants.iter().map(|variant| variant.label.len());
    let width = widths.max().unwrap_or(0).clamp(1, 255) as u8;
    let names: Vec<_> = variants.iter().map(|variant| variant.name).collect();
    let indices: Vec<u16> = (0..count).collect();
    let keys = variants.iter().map(|variant| variant.key);
    let labels = variants.iter().map(|variant| &variant.label);
    let has_symbols = labels.clone().any(Literal::has_symbols);
    let rivals = has_symbols.then(|| quote!(sink.__expect_rivals();));
    let (uses, labels) = (uses(labels.clone()), numbered(labels.map(Some), "?"));
    quote! {
        #[automatically_derived]
        impl ::lcd_widgets::values::Choice for #name {
            const COUNT: u16 = #count;
            const WIDTH: u8 = #width;
            const __LABELS: ::lcd_widgets::__private::Literals = #labels;
            const __USES: ::lcd_widgets::__private::Uses = #uses;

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
