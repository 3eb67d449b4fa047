//! `if` and `match` around items.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Expr, Ident};

use super::context::Context;
use super::{Level, MOST_ITEMS};
use crate::errors::Errors;
use crate::menu::bindings::{Bindings, shared};
use crate::menu::model::Fork;
use crate::menu::syntax::{Arm, Entry};

/// The function that says whether it holds, the names that it gives, and its entries.
type Branch = (Ident, Bindings, Vec<Entry>);

impl Level<'_> {
    pub(super) fn add_if(
        &mut self,
        branches: Vec<(Option<Expr>, Vec<Entry>)>,
        shown: Option<&Ident>,
        context: &mut Context,
        errors: &mut Errors,
    ) {
        let (mut open, state) = (shown.cloned(), &context.header.state);
        let branch = |(condition, entries): (Option<Expr>, _)| {
            let (test, bindings) = match condition {
                Some(condition) => {
                    let test = shared(&condition);
                    let bindings = context.bindings.with_condition(&condition);
                    (quote!(if #test { true } else { false }), bindings)
                }
                None => (quote!(true), context.bindings.clone()),
            };
            let taken = narrow(open.as_ref(), &test, context);
            open = Some(narrow(open.as_ref(), &quote!(!#taken(#state)), context));
            (taken, bindings, entries)
        };
        let branches = branches.into_iter().map(branch).collect();
        self.add_branches(branches, context, errors);
    }

    pub(super) fn add_match(
        &mut self,
        value: &Expr,
        arms: Vec<Arm>,
        shown: Option<&Ident>,
        context: &mut Context,
        errors: &mut Errors,
    ) {
        let (state, state_type) = (&context.header.state, &context.header.state_type);
        let (name, read) = (format_ident!("__arm{}", context.fresh()), shared(value));
        let numbered = arms.iter().enumerate().map(|(number, arm)| {
            let (pattern, guard) = (&arm.pattern, arm.guard.iter());
            quote!(#pattern #(if #guard)* => #number)
        });
        let which = quote!(match #read { #(#numbered,)* });
        let which = context.bindings.around(&which, &quote!(usize::MAX));
        (context.model.support).extend(quote!(fn #name(#state: &#state_type) -> usize { #which }));
        let branch = |(number, arm): (usize, Arm)| {
            let taken = narrow(shown, &quote!(#name(#state) == #number), context);
            let bindings = context.bindings.with_pattern(&arm.pattern, value);
            (taken, bindings, arm.entries)
        };
        let branches = arms.into_iter().enumerate().map(branch).collect();
        self.add_branches(branches, context, errors);
    }

    fn add_branches(&mut self, branches: Vec<Branch>, context: &mut Context, errors: &mut Errors) {
        let (first, forks) = (context.model.items.len(), branches.len() > 1);
        let (outer, mut ranks) = (context.bindings.clone(), Vec::new());
        for (taken, bindings, entries) in branches {
            context.bindings = bindings;
            for (rank, entry) in entries.into_iter().enumerate() {
                let is_full = context.model.items.len() > MOST_ITEMS;
                self.add(vec![entry], Some(&taken), context, errors);
                if is_full {
                    return;
                }
                let count = context.model.items.len() - first;
                ranks.resize(count, (taken.clone(), rank as u16));
            }
        }
        context.bindings = outer;
        if forks {
            let items = first as u16..context.model.items.len() as u16;
            for (item, (holds, rank)) in context.model.items[first..].iter_mut().zip(ranks) {
                let items = items.clone();
                item.forks.push(Fork { holds, items, rank });
            }
        }
    }
}

/// Defines a function that is true when `outer` is and `test` holds.
fn narrow(outer: Option<&Ident>, test: &TokenStream, context: &mut Context) -> Ident {
    let name = format_ident!("__shown{}", context.fresh());
    let (state, state_type) = (&context.header.state, &context.header.state_type);
    let (outer, test) = (outer.iter(), context.bindings.around(test, &quote!(false)));
    context.model.support.extend(quote! {
        fn #name(#state: &#state_type) -> bool { #(#outer(#state) &&)* #test }
    });
    name
}
