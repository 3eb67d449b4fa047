//! Makes one model of those of a menu's languages. They differ only in their texts and in what
//! follows from those, so the code for everything else exists once.

use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::Ident;

use super::model::{Item, Model};
use super::syntax::Header;

/// `translated` is empty for a menu that has only its `source`.
pub fn menu(header: &Header, source: Model, mut translated: Vec<Model>) -> Model {
    let Some(selection) = &header.language else {
        return source;
    };
    // A mistake in one language may have cost it an item's part, and has been reported.
    translated.retain(|model| model.items.len() == source.items.len());
    let (state, state_type, number) = (&header.state, &header.state_type, selection.number());
    let roms = source.roms.clone();
    let mut menu = match translated.len() {
        0 => source,
        1 => translated.remove(0),
        _ => several(source, translated, state),
    };
    menu.roms = roms;
    (menu.support).extend(quote!(fn __language(#state: &#state_type) -> u8 { #number }));
    menu
}

fn several(mut menu: Model, translated: Vec<Model>, state: &Ident) -> Model {
    let language = quote!(__language(#state));
    type Part = fn(&Item) -> Option<&TokenStream>;
    for (number, item) in menu.items.iter_mut().enumerate() {
        let part = |part: Part| {
            let versions = translated
                .iter()
                .map(|model| part(&model.items[number]).cloned());
            Some(by_language(
                &language,
                versions.collect::<Option<Vec<_>>>()?,
            ))
        };
        item.live_label = part(|item| item.live_label.as_ref());
        item.live_question = part(|item| item.live_question.as_ref());
        item.entry = part(|item| item.entry.as_ref());
        item.paint = part(|item| item.paint.as_ref());
        let editor = part(|item| Some(&item.edit.as_ref()?.binding.editor));
        if let Some((edit, editor)) = item.edit.as_mut().zip(editor) {
            edit.binding.editor = editor;
        }
    }
    for (number, message) in menu.messages.iter_mut().enumerate() {
        let own = translated.iter().map(|model| &model.messages[number]);
        message.paint = by_language(&language, own.map(|own| own.paint.clone()));
    }
    for (number, (question, _)) in menu.questions.iter_mut().enumerate() {
        let own = translated.iter().map(|model| &model.questions[number].0);
        question.paint = by_language(&language, own.map(|own| own.paint.clone()));
    }
    menu.screens = translated
        .iter()
        .flat_map(|model| model.screens.clone())
        .collect();
    menu.assertions = translated
        .iter()
        .map(|model| model.assertions.clone())
        .collect();
    menu.run_time_text = translated
        .iter()
        .flat_map(|model| model.run_time_text.clone())
        .collect();
    menu.crowded = translated
        .iter()
        .flat_map(|model| model.crowded.clone())
        .collect();
    Model { translated, ..menu }
}

/// The one of `versions` whose number is `language`. Those that are alike share their code.
pub fn by_language(
    language: &TokenStream,
    versions: impl IntoIterator<Item = TokenStream>,
) -> TokenStream {
    let mut arms = Vec::<(String, Vec<Literal>, TokenStream)>::new();
    for (code, number) in versions.into_iter().zip(0..) {
        let (text, number) = (code.to_string(), Literal::u8_unsuffixed(number));
        match arms.iter_mut().find(|(same, ..)| *same == text) {
            Some((_, numbers, _)) => numbers.push(number),
            None => arms.push((text, vec![number], code)),
        }
    }
    let mut arms = arms.into_iter();
    let first = arms.next().map(|(.., code)| code).unwrap_or_default();
    let others: Vec<_> = arms
        .map(|(_, numbers, code)| quote!(#(#numbers)|* => { #code }))
        .collect();
    match others.is_empty() {
        true => first,
        false => quote!(match #language { #(#others)* _ => { #first } }),
    }
}
