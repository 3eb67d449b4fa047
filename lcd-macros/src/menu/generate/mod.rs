//! From a model to the menu's type, its enums and its functions.

mod covers;
mod groups;
mod items;
mod needs;
mod places;

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use syn::Ident;

use super::merge::by_language;
use super::model::{Model, local};
use super::syntax::Header;

/// The `code` of the language whose number is the local `language`.
fn in_language(model: &Model, code: impl Fn(&Model) -> TokenStream) -> TokenStream {
    let language = local("language");
    by_language(&quote!(#language), model.languages().iter().map(code))
}

pub fn menu(header: &Header, model: &Model) -> TokenStream {
    let Header {
        attributes,
        visibility,
        name,
        state_type,
        ..
    } = header;
    let (field, message) = (format_ident!("{name}Field"), format_ident!("{name}Message"));
    let field_doc = format!("A place that [`{name}`] can edit.");
    let message_doc = format!("A message or an alarm of [`{name}`].");
    let mut seen = HashSet::new();
    let fields = (model.items.iter())
        .filter_map(|item| Some(&item.edit.as_ref()?.field))
        .filter(|field| seen.insert(*field));
    let messages = model.messages.iter().map(|message| &message.name);
    // These two exist only where they are needed, since their names may be taken.
    let optional = |suffix, doc: &str, variants: Vec<&Ident>| {
        let own = format_ident!("{name}{suffix}");
        if variants.is_empty() {
            return (quote!(::core::convert::Infallible), quote!());
        }
        let doc = format!("{doc} [`{name}`].");
        let definition = quote! {
            #[doc = #doc]
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            #[allow(missing_docs, dead_code, clippy::enum_variant_names)]
            #visibility enum #own { #(#variants,)* }
        };
        (quote!(#own), definition)
    };
    let mut seen = HashSet::new();
    let ids = model.items.iter().filter_map(|item| item.id.as_ref());
    let (id, id_enum) = optional(
        "Item",
        "An item with an `id` in",
        ids.filter(|id| seen.insert(*id)).collect(),
    );
    let questions = model.questions.iter().map(|(text, _)| &text.name);
    let (question, question_enum) = optional("Question", "A question of", questions.collect());
    let command = match &header.command {
        Some(command) => quote!(#command),
        None => quote!(::core::convert::Infallible),
    };
    let [columns, rows] = model.size.map(|length| length as usize);
    let (support, screens, assertions) =
        (&model.support, model.screens.values(), &model.assertions);
    let (groups, dispatch) = groups::groups(header, model);
    let items = items::items(header, model, &field, &id);
    let covers = covers::covers(header, model, &message, &question);
    let (needs, places) = (needs::needs(header, model), places::places(header, model));
    let (fast, ragged) = (model.fast_numbers, &model.ragged);
    quote! {
        #(#attributes)*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #visibility struct #name;

        #[doc = #field_doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[allow(missing_docs, dead_code, clippy::enum_variant_names)]
        #visibility enum #field { #(#fields,)* }

        #[doc = #message_doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[allow(missing_docs, dead_code, clippy::enum_variant_names)]
        #visibility enum #message { #(#messages,)* }

        #id_enum
        #question_enum

        #[allow(unused, private_interfaces, irrefutable_let_patterns, clippy::empty_loop)]
        // A `for` turns `i - 1` into `1 - 1`.
        #[allow(clippy::eq_op, clippy::erasing_op, clippy::absurd_extreme_comparisons)]
        #[allow(clippy::style, clippy::complexity, clippy::perf)]
        const _: () = {
            use ::lcd_widgets::__private::{AsNumber as _, AsText as _, AsWritten as _};
            use ::lcd_widgets::menu::__private::{AnyScreen as _, Numbered as _, Opaque as _};

            const __FAST: bool = #fast;
            const __RAGGED: bool = { let mut any = false; #(any |= #ragged;)* any };

            pub struct __Items;
            #support
            #(#screens)*
            #assertions
            #groups

            impl ::lcd_widgets::menu::Tree for #name {
                type State = #state_type;
                type Command = #command;
                type Field = #field;
                type Message = #message;
                type Question = #question;
                type Item = #id;
                type Size = ::lcd_widgets::frame::Size<#columns, #rows>;
                type __Items = __Items;
            }

            impl ::lcd_widgets::menu::__private::Items<#name> for __Items {
                #dispatch
                #needs
                #items
                #covers
                #places
            }
        };
    }
}
