//! The `#[name(option = value, ..)]` attributes that the derives read.

use quote::ToTokens;
use syn::meta::ParseNestedMeta;
use syn::parse::Parse;
use syn::spanned::Spanned;
use syn::{Attribute, Error, Expr, Result, Token};

use crate::errors::Errors;

/// Passes each `known` option of each attribute called `attribute` to `take`, and reports the
/// others. Says whether all were read.
pub fn options(
    attributes: &[Attribute],
    attribute: &str,
    known: &[&str],
    errors: &mut Errors,
    mut take: impl FnMut(&str, &ParseNestedMeta<'_>) -> Result<()>,
) -> bool {
    let mut whole = true;
    for each in attributes
        .iter()
        .filter(|each| each.path().is_ident(attribute))
    {
        let outcome = each.parse_nested_meta(|meta| {
            let name = meta.path.to_token_stream().to_string();
            if known.contains(&name.as_str()) {
                return take(&name, &meta);
            }
            whole = false;
            errors.unknown(
                meta.path.span(),
                &format!("an option of `{attribute}`"),
                &name,
                known,
            );
            if meta.input.peek(Token![=]) {
                meta.value()?.parse::<Expr>()?;
            }
            Ok(())
        });
        whole &= errors.keep(outcome).is_some();
    }
    whole
}

/// Reads the value of an option that may be given once.
pub fn once<T: Parse>(slot: &mut Option<T>, meta: &ParseNestedMeta<'_>) -> Result<()> {
    match slot.replace(meta.value()?.parse()?) {
        Some(_) => Err(Error::new_spanned(&meta.path, "this option is given twice")),
        None => Ok(()),
    }
}
