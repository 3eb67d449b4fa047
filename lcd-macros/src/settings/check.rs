//! Keys are present and distinct, and defaults are in range.

use std::collections::HashMap;

use syn::{Error, Expr, LitInt};

use super::parse::{Field, Settings};
use crate::constants::{integer, integer_range};
use crate::errors::Errors;

pub fn settings(settings: &Settings, errors: &mut Errors) {
    let mut owners = HashMap::new();
    let mut claim = |key: &LitInt, owner: String| match key.base10_parse::<u16>() {
        Err(_) => Err(Error::new(key.span(), "a key is a number from 0 to 65535")),
        Ok(number) => match owners.insert(number, owner) {
            Some(other) => Err(Error::new(
                key.span(),
                format!("key {number} is {other}: each setting needs a key of its own"),
            )),
            None => Ok(()),
        },
    };
    for key in &settings.retired {
        errors.keep(claim(key, "retired".into()));
    }
    for field in &settings.fields {
        let name = &field.name;
        let bad_key = match (&field.key, field.skip) {
            (Some(key), false) => claim(key, format!("already used by `{name}`")).err(),
            (Some(key), true) => Some(Error::new(
                key.span(),
                "a field with `skip` is not stored, so it has no key",
            )),
            (None, false) => Some(Error::new(
                name.span(),
                format!(
                    "`{name}` needs `#[setting(key = N)]`, or `#[setting(skip)]` to leave it out"
                ),
            )),
            (None, true) => None,
        };
        let bad_default = default_in_range(field, settings.has_defaults());
        for error in bad_key.into_iter().chain(bad_default) {
            errors.push(error);
        }
    }
}

fn default_in_range(field: &Field, has_defaults: bool) -> Option<Error> {
    let expression: &Expr = field.range.as_ref()?;
    let (least, most) = integer_range(expression)?.into_inner();
    let (default, culprit) = match &field.default {
        _ if least > most => return Some(Error::new_spanned(expression, "this range is empty")),
        Some(default) => (integer(default)?, default),
        None if has_defaults => (0, expression),
        None => return None,
    };
    let message = format!("the default, {default}, is outside the range {least}..={most}");
    (default < least || default > most).then(|| Error::new_spanned(culprit, message))
}
