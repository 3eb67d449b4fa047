//! The functions for messages and questions.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Ident;

use super::in_language;
use crate::menu::model::{Model, local};
use crate::menu::syntax::Header;

pub fn covers(
    header: &Header,
    model: &Model,
    message: &Ident,
    question: &TokenStream,
) -> TokenStream {
    let (state, state_type) = (&header.state, &header.state_type);
    let [number, page, canvas, language] = ["number", "page", "canvas", "language"].map(local);
    let arguments = quote! {
        #number: u8, #page: u16, #state: &#state_type, #canvas: &mut ::lcd_widgets::frame::Canvas<'_>
    };
    let option = quote!(::core::option::Option);
    let numbers: Vec<u8> = (0..model.messages.len() as u8).collect();
    let names: Vec<_> = model.messages.iter().map(|each| &each.name).collect();
    let pictures = model.messages.iter().map(|each| &each.paint);
    let last_pages = (0..numbers.len()).map(|index| {
        in_language(model, |model| {
            model.messages[index].last_page.to_token_stream()
        })
    });
    let messages = quote! {
        fn message_number(message: #message) -> u8 {
            match message { #(#message::#names => #numbers,)* }
        }

        fn message(number: u8) -> #option<#message> {
            match number { #(#numbers => #option::Some(#message::#names),)* _ => #option::None }
        }

        fn last_page(number: u8, #language: u8) -> u16 {
            match number { #(#numbers => #last_pages,)* _ => 0 }
        }

        fn paint_message(#arguments) {
            match #number { #(#numbers => { #pictures })* _ => {} }
        }
    };
    let numbers: Vec<u8> = (0..model.questions.len() as u8).collect();
    let names: Vec<_> = model.questions.iter().map(|(text, _)| &text.name).collect();
    let pictures = model.questions.iter().map(|(text, _)| &text.paint);
    let wordings = (0..numbers.len())
        .map(|index| in_language(model, |model| model.questions[index].1.clone()));
    quote! {
        #messages

        fn question_number(question: #question) -> u8 {
            match question { #(#question::#names => #numbers,)* }
        }

        fn wording(number: u8, #language: u8) -> #option<(#question, ::lcd_widgets::menu::__private::Wording)> {
            match number {
                #(#numbers => #option::Some((#question::#names, #wordings)),)*
                _ => #option::None,
            }
        }

        fn paint_question(#arguments) {
            match #number { #(#numbers => { #pictures })* _ => {} }
        }
    }
}
