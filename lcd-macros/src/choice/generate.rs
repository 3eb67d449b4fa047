//! The `Choice` and `Text` implementations.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;

use super::check::Checked;

pub fn choice(name: &Ident, variants: &[Checked]) -> TokenStream {
    let count = variants.len() as u16;
    let widths = variants.iter().map(|variant| variant.label.len());
    let width = widths.max().unwrap_or(0).clamp(1, 255) as u8;
    let names: Vec<_> = variants.iter().map(|variant| variant.name).collect();
    let indices: Vec<u16> = (0..count).collect();
    let keys = variants.iter().map(|variant| variant.key);
    let labels = variants.iter().map(|variant| &variant.label);
    quote! {
        #[automatically_derived]
        impl ::lcd_widgets::values::Choice for #name {
            const COUNT: u16 = #count;
            const WIDTH: u8 = #width;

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

            fn __label(index: u16) -> ::lcd_widgets::__private::Literal {
                match index {
                    #(#indices => #labels,)*
                    _ => ::lcd_widgets::menu::__private::Options::UNKNOWN,
                }
            }
        }

        #[automatically_derived]
        impl ::lcd_widgets::text::Text for #name {
            fn cells(&self, sink: &mut ::lcd_widgets::text::Sink<'_>) {
                use ::lcd_widgets::values::Choice;
                let label = <Self as Choice>::__label(Choice::index(self));
                ::lcd_widgets::text::Text::cells(&label, sink);
            }
        }
    }
}
