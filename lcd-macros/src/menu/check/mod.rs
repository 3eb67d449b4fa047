//! From syntax to a model, with every mistake reported.

mod context;
mod editors;
mod fields;
mod items;
mod numbers;
mod options;
mod pages;
mod places;
mod slots;

use std::collections::VecDeque;

use proc_macro2::Span;
use quote::{format_ident, quote};
use syn::{Expr, Ident};

use super::model::{Fork, Item, Model};
use super::syntax::{Entry, Header};
use crate::errors::Errors;
use crate::screen;
use context::Context;

/// The top one is included.
const MOST_LEVELS: usize = 8;
const MOST_ITEMS: usize = 10_000;
const LEAST_COLUMNS: i32 = 8;

pub fn menu(header: &Header, body: Vec<Entry>, errors: &mut Errors) -> Model {
    let mut size = screen::size(&header.size, errors).unwrap_or([40, 4]);
    if size[0] < LEAST_COLUMNS {
        let message = format!("a menu needs at least {LEAST_COLUMNS} columns");
        errors.add(header.size[0].1, message);
        size[0] = 40;
    }
    let mut context = Context::new(header, size, screen::roms(&header.roms, errors));
    let body = options::take(body, &mut context, errors);

    // Level by level, so that the items of a submenu get consecutive numbers.
    let mut waiting = VecDeque::from([(0, 1, body)]);
    while let Some((parent, level, entries)) = waiting.pop_front() {
        let first = context.model.items.len();
        let mut level = Level {
            number: level,
            waiting: &mut waiting,
        };
        level.add(entries, None, &mut context, errors);
        let model = &mut context.model;
        slots::check(&model.items[first..], &model.items[parent], model, errors);
        let (first, end) = (first as u16, model.items.len() as u16);
        model.items[parent].contents = Some(quote!(#first..#end));
    }
    context.model
}

struct Level<'a> {
    number: usize,
    /// Submenus whose items have no numbers yet: the submenu, its level and its entries.
    waiting: &'a mut VecDeque<(usize, usize, Vec<Entry>)>,
}

impl Level<'_> {
    fn add(
        &mut self,
        entries: Vec<Entry>,
        shown: Option<&Ident>,
        context: &mut Context,
        errors: &mut Errors,
    ) {
        for entry in entries {
            let number = context.model.items.len();
            match entry {
                Entry::Item(label, ..) if number > MOST_ITEMS => {
                    let message = format!("a menu has at most {MOST_ITEMS} items; use `list`");
                    self.waiting.clear();
                    return errors.add(label.span(), message);
                }
                Entry::Item(label, call, body) => {
                    let (item, inside) = items::item(&label, *call, body, context, errors);
                    if matches!(item.kind, "Submenu" | "List") {
                        context.model.depth = context.model.depth.max(self.number);
                        if self.number == MOST_LEVELS {
                            too_deep(label.span(), errors);
                        }
                    }
                    self.waiting
                        .extend(inside.map(|inside| (number, self.number + 1, inside)));
                    let shown = shown.cloned();
                    context.model.items.push(Item { shown, ..item });
                }
                Entry::If(branches) => self.add_branches(branches, shown, context, errors),
                Entry::Option(name, _) | Entry::Words(name, _) | Entry::Message(name, _) => {
                    let message = format!("`{name}` belongs at the top of the menu, in no braces");
                    errors.add(name.span(), message);
                }
            }
        }
    }

    fn add_branches(
        &mut self,
        branches: Vec<(Option<Expr>, Vec<Entry>)>,
        shown: Option<&Ident>,
        context: &mut Context,
        errors: &mut Errors,
    ) {
        let (first, forks) = (context.model.items.len(), branches.len() > 1);
        let (mut open, mut ranks) = (shown.cloned(), Vec::new());
        for (condition, entries) in branches {
            let test = condition.map_or(
                quote!(true),
                |test| quote!(if #test { true } else { false }),
            );
            let taken = narrow(open.as_ref(), &test, context);
            for (rank, entry) in entries.into_iter().enumerate() {
                let is_full = context.model.items.len() > MOST_ITEMS;
                self.add(vec![entry], Some(&taken), context, errors);
                if is_full {
                    return;
                }
                ranks.resize(
                    context.model.items.len() - first,
                    (taken.clone(), rank as u16),
                );
            }
            let state = &context.header.state;
            open = Some(narrow(open.as_ref(), &quote!(!#taken(#state)), context));
        }
        if forks {
            let items = first as u16..context.model.items.len() as u16;
            for (item, (holds, rank)) in context.model.items[first..].iter_mut().zip(ranks) {
                let items = items.clone();
                item.forks.push(Fork { holds, items, rank });
            }
        }
    }
}

fn too_deep(span: Span, errors: &mut Errors) {
    let level = MOST_LEVELS + 1;
    let message = format!("this opens level {level}, and a menu has at most {MOST_LEVELS} levels");
    errors.add(span, message);
}

/// Defines a function that is true when `outer` is and `test` holds.
fn narrow(outer: Option<&Ident>, test: &proc_macro2::TokenStream, context: &mut Context) -> Ident {
    let name = format_ident!("__shown{}", context.fresh());
    let (state, state_type) = (&context.header.state, &context.header.state_type);
    let outer = outer.iter();
    context.model.support.extend(quote! {
        fn #name(#state: &#state_type) -> bool { #(#outer(#state) &&)* #test }
    });
    name
}
