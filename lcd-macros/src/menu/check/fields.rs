//! Names the places that are edited, for the enum that tells the application what changed.

use std::collections::HashMap;

use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, Ident, Member, UnOp};

use crate::constants::integer;
use crate::errors::Errors;
use crate::screen::options::bare;

/// The place that each name was made from.
#[derive(Default)]
pub struct Fields(HashMap<String, String>);

impl Fields {
    /// A name that is `given` may be shared on purpose; one that is made up must not be.
    pub fn name(
        &mut self,
        place: &Expr,
        given: Option<Expr>,
        errors: &mut Errors,
    ) -> Option<Ident> {
        let Some(name) = name_of(place) else {
            errors.add_over(place, "expected a place in the state, as in `app.volume`");
            return None;
        };
        if let Some(given) = given {
            return errors.keep(syn::parse2(given.to_token_stream()));
        }
        let spelling = place.to_token_stream().to_string();
        let first = self.0.entry(name.clone()).or_insert(spelling.clone());
        match syn::parse_str::<Ident>(&name) {
            Ok(mut name) if *first == spelling => {
                name.set_span(place.span());
                return Some(name);
            }
            Ok(_) => errors.add_over(
                place,
                format!(
                    "this and `{first}` would both be reported as `{name}`; add `name: Another`"
                ),
            ),
            Err(_) => errors.add_over(
                place,
                "this needs a name to be reported by; add `name: Name`",
            ),
        }
        None
    }
}

/// `app.night_run` is `NightRun`, and `app.zones[2]` is `Zones2`.
fn name_of(place: &Expr) -> Option<String> {
    Some(match bare(place) {
        Expr::Path(path) => camel_case(path.path.get_ident()?),
        Expr::Field(field) => match &field.member {
            Member::Named(name) => camel_case(name),
            Member::Unnamed(number) => format!("{}{}", name_of(&field.base)?, number.index),
        },
        Expr::Index(index) => {
            let number = integer(&index.index).map(|number| number.to_string());
            name_of(&index.expr)? + &number.unwrap_or_default()
        }
        Expr::Paren(inner) => name_of(&inner.expr)?,
        Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => name_of(&unary.expr)?,
        _ => return None,
    })
}

fn camel_case(name: &Ident) -> String {
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        let first = letters.next().into_iter().flat_map(char::to_uppercase);
        first.chain(letters).collect::<String>()
    };
    name.unraw()
        .to_string()
        .split('_')
        .map(capitalised)
        .collect()
}
