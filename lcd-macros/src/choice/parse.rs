//! From the enum and its attributes to a list of variants.

use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Data, DeriveInput, Expr, Fields, Ident, LitStr, Path, Token};

use crate::attributes::{once, options};
use crate::errors::Errors;

pub struct Choice {
    pub name: Ident,
    pub roms: Vec<Ident>,
    pub languages: Option<Path>,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub name: Ident,
    pub label: Expr,
    /// The name that it is stored under.
    pub key: LitStr,
}

pub fn choice(input: DeriveInput, errors: &mut Errors) -> Option<Choice> {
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
    let (mut roms, mut languages) = (Vec::new(), None);
    options(
        &input.attrs,
        "choice",
        &["roms", "languages"],
        errors,
        |name, meta| {
            if name == "languages" {
                return once(&mut languages, meta);
            }
            let (value, names);
            value = meta.value()?;
            syn::bracketed!(names in value);
            roms.extend(Punctuated::<Ident, Token![,]>::parse_terminated(&names)?);
            Ok(())
        },
    );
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
            |name, meta| match name {
                "label" => once(&mut label, meta),
                _ => once(&mut key, meta),
            },
        );
        let name = variant.ident.clone();
        let own_name = LitStr::new(&name.unraw().to_string(), name.span());
        parsed.push(Variant {
            label: label.unwrap_or_else(|| syn::parse_quote!(#own_name)),
            key: key.unwrap_or(own_name),
            name,
        });
    }
    Some(Choice {
        name: input.ident,
        roms,
        languages,
        variants: parsed,
    })
}
