//! From the enum and its attributes to a list of variants.

use proc_macro2::TokenStream;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Data, DeriveInput, Fields, Ident, LitStr, Token};

use crate::attributes::{once, options};
use crate::errors::Errors;

pub struct Choice {
    pub name: Ident,
    pub roms: Vec<Ident>,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub name: Ident,
    pub label: LitStr,
    /// The name that it is stored under.
    pub key: LitStr,
}

pub fn choice(input: TokenStream, errors: &mut Errors) -> Option<Choice> {
    let input: DeriveInput = errors.keep(syn::parse2(input))?;
    let variants = match &input.data {
        Data::Enum(data) if (1..=1000).contains(&data.variants.len()) => &data.variants,
        _ => {
            errors.add(
                input.ident.span(),
                "a choice is an enum of 1 to 1000 variants",
            );
            return None;
        }
    };
    let mut roms = Vec::new();
    options(&input.attrs, "choice", &["roms"], errors, |_, meta| {
        let (value, names);
        value = meta.value()?;
        syn::bracketed!(names in value);
        roms.extend(Punctuated::<Ident, Token![,]>::parse_terminated(&names)?);
        Ok(())
    });
    let mut parsed = Vec::new();
    for variant in variants {
        if !matches!(variant.fields, Fields::Unit) {
            errors.add_over(&variant.fields, "a variant of a choice has no fields");
            return None;
        }
        let (mut label, mut key) = (None, None);
        options(
            &variant.attrs,
            "choice",
            &["label", "key"],
            errors,
            |name, meta| {
                once(
                    if name == "label" {
                        &mut label
                    } else {
                        &mut key
                    },
                    meta,
                )
            },
        );
        let name = variant.ident.clone();
        let own_name = || LitStr::new(&name.unraw().to_string(), name.span());
        parsed.push(Variant {
            label: label.unwrap_or_else(own_name),
            key: key.unwrap_or_else(own_name),
            name,
        });
    }
    Some(Choice {
        name: input.ident,
        roms,
        variants: parsed,
    })
}
