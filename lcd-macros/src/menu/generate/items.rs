//! The functions from an item's number to its parts: each is one `match`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::Ident;

use crate::literal::numbered;
use crate::menu::model::{Item, Model, local};
use crate::menu::syntax::Header;

pub fn items(header: &Header, model: &Model, field: &Ident, message: &Ident) -> TokenStream {
    let (menu, state, state_type) = (&header.name, &header.state, &header.state_type);
    let private = quote!(::lcd_widgets::menu::__private);
    let option = quote!(::core::option::Option);
    let literal = quote!(::lcd_widgets::__private::Literal);
    let [item, index, to, canvas] = ["item", "index", "to", "canvas"].map(local);
    let (of_item, of_state) = (quote!(#item: u16), quote!(#state: &#state_type));
    let on_canvas = quote!(#canvas: &mut ::lcd_widgets::frame::Canvas<'_>);

    let choose = |part: &dyn Fn(&Item) -> Option<TokenStream>, otherwise: TokenStream| {
        let arms = (0u16..)
            .zip(&model.items)
            .filter_map(|(number, each)| part(each).map(|code| quote!(#number => #code,)));
        quote!(match #item { #(#arms)* _ => #otherwise })
    };
    let optional = |part: &dyn Fn(&Item) -> Option<TokenStream>| {
        choose(
            &|each| part(each).map(|code| quote!(#option::Some(#code))),
            quote!(#option::None),
        )
    };
    let no_text = quote!(#literal::EMPTY);
    let kind = |each: &Item| {
        let kind = format_ident!("{}", each.kind);
        Some(quote!(#private::Kind::#kind))
    };
    let kind = choose(&kind, quote!(#private::Kind::Submenu));
    let label = numbered(model.items.iter().map(|each| each.label.as_ref()), "");
    let question = choose(&|each| tokens(&each.question), no_text.clone());
    let status = choose(
        &|each| status(each, state),
        quote!(#private::Status::Enabled),
    );
    let contents = choose(&|each| each.contents.clone(), quote!(0..0));
    let stays = choose(&|each| each.stays.then(|| quote!(true)), quote!(false));
    let fork = choose(&|each| fork(each, state), quote!(#option::None));
    let entry = choose(&|each| each.entry.clone(), quote!(()));
    let value_width = choose(&|each| tokens(&each.value_width), quote!(0));
    let paint = choose(&|each| each.paint.clone(), quote!(()));
    let pin = optional(&|each| each.pin.clone());
    let command = optional(&|each| each.command.clone());
    let field_of = optional(&|each| {
        let variant = &each.edit.as_ref()?.field;
        Some(quote!(#field::#variant))
    });

    let is_used = |word: &str| match word {
        "Yes" | "No" => model.items.iter().any(|each| each.question.is_some()),
        "WrongPin" => model.items.iter().any(|each| each.pin.is_some()),
        _ => true,
    };
    let (words, texts): (Vec<_>, Vec<_>) = (model.words.iter())
        .filter(|(word, _)| is_used(word))
        .map(|(word, text)| (format_ident!("{word}"), text))
        .unzip();
    let (messages, pictures): (Vec<_>, Vec<_>) = model.messages.iter().cloned().unzip();
    let numbers: Vec<u8> = (0..messages.len() as u8).collect();
    quote! {
        fn kind(#of_item) -> #private::Kind { #kind }
        fn label(#of_item) -> #literal { #label.get(#item) }
        fn question(#of_item) -> #literal { #question }
        fn status(#of_item, #of_state) -> #private::Status { #status }
        fn contents(#of_item, #of_state) -> ::core::ops::Range<u16> { #contents }
        fn stays(#of_item) -> bool { #stays }
        fn fork(#of_item, #of_state) -> #option<(::core::ops::Range<u16>, u16)> { #fork }
        fn value_width(#of_item) -> u8 { #value_width }
        fn paint(#of_item, #of_state, #on_canvas) { #paint }
        fn pin(#of_item, #of_state) -> #option<(i32, u8)> { #pin }
        fn field(#of_item) -> #option<#field> { #field_of }

        fn entry(#of_item, #index: u16, #of_state, #to: &mut dyn FnMut(&dyn ::lcd_widgets::text::Text)) {
            #entry
        }

        fn command(#of_item, #index: u16, #of_state) -> #option<<#menu as ::lcd_widgets::menu::Tree>::Command> {
            #command
        }

        fn word(word: #private::Word) -> #literal {
            match word { #(#private::Word::#words => #texts,)* _ => #no_text }
        }

        fn message_number(message: #message) -> u8 {
            match message { #(#message::#messages => #numbers,)* }
        }

        fn message(number: u8) -> #option<#message> {
            match number { #(#numbers => #option::Some(#message::#messages),)* _ => #option::None }
        }

        fn paint_message(#index: u8, #of_state, #on_canvas) {
            match #index { #(#numbers => { #pictures })* _ => {} }
        }
    }
}

fn tokens(part: &Option<impl ToTokens>) -> Option<TokenStream> {
    part.as_ref().map(ToTokens::to_token_stream)
}

fn status(item: &Item, state: &Ident) -> Option<TokenStream> {
    let status = quote!(::lcd_widgets::menu::__private::Status);
    let (shown, enabled) = (item.shown.iter(), item.enabled.iter());
    (item.shown.is_some() || item.enabled.is_some()).then(|| {
        quote! {
            #(if !#shown(#state) { #status::Hidden } else)*
            #(if !::lcd_widgets::__private::of_type::<bool>(#enabled) { #status::Disabled } else)*
            { #status::Enabled }
        }
    })
}

/// The outermost branch that has ceased to hold is the one that was replaced.
fn fork(item: &Item, state: &Ident) -> Option<TokenStream> {
    let tests = item.forks.iter().rev().map(|fork| {
        let (holds, first, end, rank) = (&fork.holds, fork.items.start, fork.items.end, fork.rank);
        quote!(if !#holds(#state) { ::core::option::Option::Some((#first..#end, #rank)) })
    });
    (!item.forks.is_empty()).then(|| quote!(#(#tests else)* { ::core::option::Option::None }))
}
