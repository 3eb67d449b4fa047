//! The `Settings` implementation, and `Default` if any field names one.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, RangeLimits};

use super::parse::{Field, Settings};
use crate::constants::integer_range;

/// A `convert` function may read an old value that is longer than any of today's.
const SCRATCH_FOR_CONVERSIONS: usize = 64;

pub fn settings(settings: &Settings) -> TokenStream {
    let name = &settings.name;
    let module = quote!(::lcd_widgets::settings);
    let stored: Vec<(u16, &Field)> = (settings.fields.iter())
        .filter_map(|field| Some((field.key.as_ref()?.base10_parse().ok()?, field)))
        .collect();
    let retired = settings.retired.iter().flat_map(|key| key.base10_parse());
    let owned: BTreeSet<u16> = stored.iter().map(|(key, _)| *key).chain(retired).collect();
    let types = stored.iter().map(|(_, field)| &field.ty);
    let asked_for = settings.max_value_bytes.iter();
    let converts = stored.iter().any(|(_, field)| field.convert.is_some());
    let for_conversions = converts.then_some(SCRATCH_FOR_CONVERSIONS);
    let reads = stored.iter().map(|(key, field)| read(*key, field));
    let writes = stored.iter().map(|(key, field)| write(*key, field));
    let default = settings.has_defaults().then(|| default(settings));
    quote! {
        #default

        #[automatically_derived]
        #[allow(unused, clippy::all)]
        impl #module::Settings for #name {
            fn __scratch() -> impl ::core::convert::AsMut<[u8]> {
                [0u8; #module::__private::largest(&[
                    #(#module::__private::scratch_for::<#types>(),)*
                    #(#asked_for,)*
                    #for_conversions
                ])]
            }

            #[inline(never)]
            fn __read<__M: #module::__private::Tape>(&mut self, __load: &mut #module::__private::Load<'_, __M>) {
                use #module::__private::{ByKind as _, BySerde as _};
                #(#reads)*
            }

            fn __write<__M: #module::__private::Tape>(
                &self,
                __entries: &mut #module::__private::Entries<'_, __M>,
            ) {
                use #module::__private::{ByKind as _, BySerde as _};
                #(#writes)*
            }

            fn __owns(key: u16) -> bool {
                match key {
                    #(#owned => true,)*
                    _ => false,
                }
            }
        }
    }
}

fn default(settings: &Settings) -> TokenStream {
    let name = &settings.name;
    let fields = settings.fields.iter().map(|field| {
        let name = &field.name;
        match &field.default {
            Some(default) => quote!(#name: #default),
            None => quote_spanned!(field.ty.span()=> #name: ::core::default::Default::default()),
        }
    });
    quote! {
        #[automatically_derived]
        impl ::core::default::Default for #name {
            fn default() -> Self {
                Self { #(#fields,)* }
            }
        }
    }
}

fn codec(field: &Field) -> TokenStream {
    let ty = &field.ty;
    quote_spanned! {ty.span()=>
        (&::lcd_widgets::settings::__private::Codec::<#ty>(::core::marker::PhantomData))
    }
}

/// A closure that says whether a value of the field is valid.
fn is_valid(field: &Field) -> TokenStream {
    let ty = &field.ty;
    let range = field.range.iter();
    let check = field.check.iter();
    quote! {
        |__value: &#ty| true
            #(&& ::lcd_widgets::settings::__private::within::<#ty>(#range, __value))*
            #(&& { let __check: fn(&#ty) -> bool = #check; __check(__value) })*
    }
}

/// The ends of `5..=35`, if such a range is all that a field asks for. One call then does the work.
fn plain_range(field: &Field) -> Option<(&Expr, &Expr)> {
    let expression = field.range.as_ref()?;
    integer_range(expression)?;
    match (expression, &field.check, &field.convert) {
        (Expr::Range(range), None, None) if matches!(range.limits, RangeLimits::Closed(_)) => {
            range.start.as_deref().zip(range.end.as_deref())
        }
        _ => None,
    }
}

fn read(key: u16, field: &Field) -> TokenStream {
    let (name, codec, is_valid) = (&field.name, codec(field), is_valid(field));
    if let Some((least, most)) = plain_range(field) {
        return quote!(#codec.load_between(__load, #key, &mut self.#name, #least, #most););
    }
    let get = quote_spanned!(field.ty.span()=> get);
    let convert = field.convert.iter();
    quote! {
        let __value = #codec.#get(#key, __load).filter(#is_valid)
            #(.or_else(|| ::core::option::Option::filter((#convert)(&mut __load.record()), #is_valid)))*;
        __load.set(&mut self.#name, __value);
    }
}

fn write(key: u16, field: &Field) -> TokenStream {
    let (name, codec, is_valid) = (&field.name, codec(field), is_valid(field));
    if let Some((least, most)) = plain_range(field) {
        return quote!(#codec.put_between(__entries, #key, self.#name, #least, #most););
    }
    let value = quote_spanned!(field.ty.span()=> &self.#name);
    quote! {
        if !(#is_valid)(&self.#name) {
            __entries.invalid(#key);
        }
        #codec.put(#value, #key, __entries);
    }
}
