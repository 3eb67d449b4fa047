//! Names the places that are edited, for the enum that tells the application what changed.

use std::collections::{HashMap, HashSet};

use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Expr, Ident, Member, UnOp};

use crate::constants::integer;
use crate::errors::Errors;
use crate::menu::model::Item;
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
        is_repeated: bool,
        errors: &mut Errors,
    ) -> Option<Ident> {
        let Some(name) = name_of(place) else {
            errors.add_over(place, "expected a place in the state, as in `app.volume`");
            return None;
        };
        if let Some(given) = given {
            return errors.keep(syn::parse2(given.to_token_stream()));
        }
        if is_repeated {
            // It stands until `name_repeats`.
            return Some(Ident::new("Repeated", place.span()));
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

    /// Gives each place from a `for` or a group as much of its path as tells it from all others.
    pub fn name_repeats(&self, items: &mut [Item], errors: &mut Errors) {
        let mut spellings = HashMap::<String, HashSet<String>>::new();
        for (name, spelling) in &self.0 {
            (spellings.entry(name.clone()).or_default()).insert(spelling.clone());
        }
        let edits = items.iter_mut().filter_map(|item| item.edit.as_mut());
        let repeats =
            edits.filter_map(|edit| Some((edit.repeated_place.as_ref()?, &mut edit.field)));
        let repeats: Vec<_> = repeats.collect();
        for (place, _) in &repeats {
            for name in ever_longer_names(place) {
                (spellings.entry(name).or_default()).insert(place.to_token_stream().to_string());
            }
        }
        for (place, field) in repeats {
            let mut names = ever_longer_names(place).into_iter();
            let name = names.find(|name| spellings[name].len() == 1);
            match name.and_then(|name| syn::parse_str::<Ident>(&name).ok()) {
                Some(name) => *field = Ident::new(&name.to_string(), field.span()),
                None => errors.add_over(
                    place,
                    "this has no name of its own to be reported by; add `name: Name`",
                ),
            }
        }
    }
}

/// `app.zones[1].target` is `Target`, then `Zones1Target`.
fn ever_longer_names(place: &Expr) -> Vec<String> {
    let (mut names, mut rest) = (Vec::<String>::new(), Some(place));
    while let Some((place, name)) = rest.and_then(|place| Some((place, name_of(place)?))) {
        names.push(name + names.last().map_or("", String::as_str));
        rest = owner_of(place);
    }
    names
}

/// What is left of a place without the part that [`name_of`] uses.
fn owner_of(place: &Expr) -> Option<&Expr> {
    match bare(place) {
        Expr::Field(field) if matches!(field.member, Member::Named(_)) => Some(&field.base),
        Expr::Field(field) => owner_of(&field.base),
        Expr::Index(index) => owner_of(&index.expr),
        Expr::Paren(inner) => owner_of(&inner.expr),
        Expr::Unary(unary) => owner_of(&unary.expr),
        _ => None,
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
