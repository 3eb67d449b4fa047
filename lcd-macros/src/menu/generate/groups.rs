//! Gathers the items by their type of editor, so that each type's code exists once.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::menu::model::{Edit, Item, Model, local};
use crate::menu::syntax::Header;

/// An item's number, its edit and the item.
type Member<'a> = (u16, &'a Edit, &'a Item);

/// The types of the groups, and the part of `Items` that leads to them.
pub fn groups(header: &Header, model: &Model) -> (TokenStream, TokenStream) {
    let mut by_type = BTreeMap::<String, Vec<Member>>::new();
    for (number, item) in (0u16..).zip(&model.items) {
        if let Some(edit) = &item.edit {
            let members = by_type.entry(edit.binding.editor_type.to_string());
            members.or_default().push((number, edit, item));
        }
    }
    let private = quote!(::lcd_widgets::menu::__private);
    let names: Vec<_> = (0..by_type.len())
        .map(|index| format_ident!("__Group{index}"))
        .collect();
    let types = by_type
        .values()
        .map(|members| &members[0].1.binding.editor_type);
    let undos = by_type.values().map(|members| undo(members));
    let groups = (by_type.values().zip(&names)).map(|(members, name)| group(header, name, members));
    let numbers = by_type.values().map(|members| {
        let numbers = members.iter().map(|(number, ..)| number);
        quote!(#(#numbers)|*)
    });
    let (menu, keypad) = (&header.name, usize::from(model.keypad));
    let definitions = quote! {
        type __Typing = [#private::Typing; #keypad];
        pub enum __Slot { None, #(#names(#private::Draft<#types, #undos, __Typing>),)* }
        #(#groups)*
    };
    let dispatch = quote! {
        type Slot = __Slot;
        const NO_DRAFT: __Slot = __Slot::None;

        fn with_editor<__V: #private::Visitor<#menu>>(item: u16, visitor: __V) -> __V::Output {
            match item {
                #(#numbers => visitor.visit::<#names>(item),)*
                _ => ::core::default::Default::default(),
            }
        }
    };
    (definitions, dispatch)
}

/// The type with room to undo a preview, if any of the members has one.
fn undo(members: &[Member]) -> TokenStream {
    let editor_type = &members[0].1.binding.editor_type;
    let value = quote!(<#editor_type as ::lcd_widgets::menu::Editor>::Value);
    let count = usize::from(members.iter().any(|(_, edit, _)| edit.previews));
    quote!([::core::option::Option<::lcd_widgets::menu::__private::Undo<#value>>; #count])
}

fn group(header: &Header, name: &syn::Ident, members: &[Member]) -> TokenStream {
    let (menu, state, state_type) = (&header.name, &header.state, &header.state_type);
    let private = quote!(::lcd_widgets::menu::__private);
    let [item, keys, value] = ["item", "keys", "value"].map(local);
    let (editor_type, undo) = (&members[0].1.binding.editor_type, undo(members));
    let value_type = quote!(<#editor_type as ::lcd_widgets::menu::Editor>::Value);
    let draft = quote!(#private::Draft<Self::Editor, Self::Undo, __Typing>);
    // The last member takes the numbers that cannot occur, which leaves no path to a panic.
    let choose = |part: fn(&Edit, &Item) -> TokenStream| {
        let arms = members
            .iter()
            .enumerate()
            .map(|(index, (number, edit, each))| {
                let code = part(edit, each);
                if index + 1 == members.len() {
                    quote!(_ => { #code })
                } else {
                    quote!(#number => { #code })
                }
            });
        quote!(match #item { #(#arms)* })
    };
    let editor = choose(|edit, _| edit.binding.editor.clone());
    let get = choose(|edit, each| each.at_place(&edit.binding.get, false));
    let set = choose(|edit, each| each.at_place(&edit.binding.set, true));
    // Where no pattern can fail, the compiler is shown that there always is a value.
    let is_certain = members.iter().all(|(.., each)| each.bindings.is_empty());
    let parameters = quote!(#item: u16, #state: &#state_type, #keys: &[usize]);
    let option = quote!(::core::option::Option);
    let get = match is_certain {
        true => quote! {
            #[inline(always)]
            fn get(#parameters) -> #option<#value_type> {
                #[inline(never)]
                fn __get(#parameters) -> #value_type { #get }
                #option::Some(__get(#item, #state, #keys))
            }
        },
        false => quote! {
            #[inline(never)]
            fn get(#parameters) -> #option<#value_type> { #option::Some(#get) }
        },
    };
    let unwrap = quote! {
        match slot {
            __Slot::#name(draft) => ::core::option::Option::Some(draft),
            _ => ::core::option::Option::None,
        }
    };
    quote! {
        struct #name;

        impl #private::Group<#menu> for #name {
            type Editor = #editor_type;
            type Undo = #undo;
            type Typing = __Typing;
            #[inline(never)]
            fn editor(#item: u16, #state: &#state_type) -> Self::Editor { #editor }
            #get
            #[inline(never)]
            fn set(#item: u16, #state: &mut #state_type, #keys: &[usize], #value: #value_type) { #set }
            fn wrap(draft: #draft) -> __Slot { __Slot::#name(draft) }
            fn draft(slot: &__Slot) -> ::core::option::Option<&#draft> { #unwrap }
            fn draft_mut(slot: &mut __Slot) -> ::core::option::Option<&mut #draft> { #unwrap }
        }
    }
}
