//! Names the places that are edited, for the enum that tells the application what changed.

use std::collections::{HashMap, HashSet};
use std::iter::successors;

use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{BinOp, Expr, Ident, Member, UnOp};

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
        let Some(name) = name_of(place, written_index) else {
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
        for (chain, _) in &repeats {
            for name in ever_longer_names(chain) {
                (spellings.entry(name).or_default()).insert(quote!(#(#chain)*).to_string());
            }
        }
        for (chain, field) in repeats {
            let mut names = ever_longer_names(chain).into_iter();
            let name = names.find(|name| spellings[name].len() == 1);
            match name.and_then(|name| syn::parse_str::<Ident>(&name).ok()) {
                Some(name) => *field = Ident::new(&name.to_string(), field.span()),
                None => errors.add_over(
                    &chain[0],
                    "this has no name of its own to be reported by; add `name: Name`, or make \
                     the name one of the values that repeat it",
                ),
            }
        }
    }
}

/// `app.zones[1].target` is `Target`, then `Zones1Target`.
fn ever_longer_names(chain: &[Expr]) -> Vec<String> {
    let mut names = Vec::<String>::new();
    for part in chain
        .iter()
        .flat_map(|place| successors(Some(place), |part| owner_of(part)))
    {
        let name = name_of(part, any_index).unwrap_or_default();
        names.push(name + names.last().map_or("", String::as_str));
    }
    names
}

fn written_index(index: &Expr) -> Option<String> {
    integer(index).map(|number| number.to_string())
}

/// `Tank::Mash as usize` is `Mash`, and `2 - 1` is `1`.
fn any_index(index: &Expr) -> Option<String> {
    match bare(index) {
        Expr::Cast(cast) => any_index(&cast.expr),
        Expr::Paren(inner) => any_index(&inner.expr),
        Expr::Path(path) if path.path.segments.len() > 1 => {
            Some(camel_case(&path.path.segments.last()?.ident))
        }
        Expr::Index(element) => any_index(&element.index),
        Expr::Binary(sum) => {
            let side = |side| any_index(side)?.parse::<i128>().ok();
            let (left, right) = (side(&sum.left)?, side(&sum.right)?);
            let number = match sum.op {
                BinOp::Add(_) => left.checked_add(right),
                BinOp::Sub(_) => left.checked_sub(right),
                BinOp::Mul(_) => left.checked_mul(right),
                _ => None,
            };
            Some(number?.to_string())
        }
        other => written_index(other),
    }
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
fn name_of(place: &Expr, index: fn(&Expr) -> Option<String>) -> Option<String> {
    Some(match bare(place) {
        Expr::Path(path) => camel_case(path.path.get_ident()?),
        Expr::Field(field) => match &field.member {
            Member::Named(name) => camel_case(name),
            Member::Unnamed(number) => format!("{}{}", name_of(&field.base, index)?, number.index),
        },
        Expr::Index(element) => {
            name_of(&element.expr, index)? + &index(&element.index).unwrap_or_default()
        }
        Expr::Paren(inner) => name_of(&inner.expr, index)?,
        Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => name_of(&unary.expr, index)?,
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
