//! From the struct and its attributes to a list of settings.

use proc_macro2::TokenStream;
use syn::punctuated::Punctuated;
use syn::{Data, DeriveInput, Expr, Fields, Ident, LitInt, Token, Type};

use crate::attributes::{once, options};
use crate::errors::Errors;

pub struct Settings {
    pub name: Ident,
    pub fields: Vec<Field>,
    pub retired: Vec<LitInt>,
    pub max_value_bytes: Option<Expr>,
}

pub struct Field {
    pub name: Ident,
    pub ty: Type,
    pub key: Option<LitInt>,
    pub skip: bool,
    pub default: Option<Expr>,
    pub range: Option<Expr>,
    pub check: Option<Expr>,
    pub convert: Option<Expr>,
}

pub fn settings(input: TokenStream, errors: &mut Errors) -> Option<Settings> {
    let input: DeriveInput = errors.keep(syn::parse2(input))?;
    let named = match input.data {
        Data::Struct(data) if matches!(data.fields, Fields::Named(_)) => data.fields,
        _ => {
            errors.add(
                input.ident.span(),
                "settings are a struct with named fields",
            );
            return None;
        }
    };
    if !input.generics.params.is_empty() {
        errors.add_over(input.generics, "a settings struct cannot be generic");
        return None;
    }
    let mut settings = Settings {
        name: input.ident,
        fields: named
            .into_iter()
            .filter_map(|each| field(each, errors))
            .collect(),
        retired: Vec::new(),
        max_value_bytes: None,
    };
    let known = ["retired", "max_value_bytes"];
    options(&input.attrs, "settings", &known, errors, |name, meta| {
        if name == "max_value_bytes" {
            return once(&mut settings.max_value_bytes, meta);
        }
        let (value, keys);
        value = meta.value()?;
        syn::bracketed!(keys in value);
        let keys = Punctuated::<LitInt, Token![,]>::parse_terminated(&keys)?;
        settings.retired.extend(keys);
        Ok(())
    });
    Some(settings)
}

fn field(input: syn::Field, errors: &mut Errors) -> Option<Field> {
    let mut field = Field {
        name: input.ident?,
        ty: input.ty,
        key: None,
        skip: false,
        default: None,
        range: None,
        check: None,
        convert: None,
    };
    let known = ["key", "default", "range", "check", "convert", "skip"];
    let whole = options(
        &input.attrs,
        "setting",
        &known,
        errors,
        |name, meta| match name {
            "key" => once(&mut field.key, meta),
            "default" => once(&mut field.default, meta),
            "range" => once(&mut field.range, meta),
            "check" => once(&mut field.check, meta),
            "convert" => once(&mut field.convert, meta),
            _ => {
                field.skip = true;
                Ok(())
            }
        },
    );
    // A misspelt key is one mistake, and not a missing key too.
    field.skip |= !whole && field.key.is_none();
    Some(field)
}

impl Settings {
    /// Whether the derive implements `Default`. If no field names one, that is the user's job.
    pub fn has_defaults(&self) -> bool {
        self.fields.iter().any(|field| field.default.is_some())
    }
}
