//! The functions that look at an item's place in the state, apart from its editor.

use proc_macro2::TokenStream;
use quote::quote;

use crate::menu::model::{Edit, Item, Model, give_up, local};
use crate::menu::syntax::Header;

pub fn places(header: &Header, model: &Model) -> TokenStream {
    let (state, state_type) = (&header.state, &header.state_type);
    let [item, keys] = ["item", "keys"].map(local);
    let arms = |part: fn(&Item, &Edit) -> Option<TokenStream>| {
        let arms = (0u16..).zip(&model.items).filter_map(|(number, each)| {
            let code = part(each, each.edit.as_ref()?)?;
            Some(quote!(#number => { #code }))
        });
        quote!(#(#arms)*)
    };
    let previews = arms(|each, edit| {
        let restorable = edit.binding.restorable.as_ref();
        let code = restorable.map_or(quote!(true), |test| each.at_place(test, false));
        edit.previews.then_some(code)
    });
    let is_on = arms(|each, edit| {
        let get = &edit.binding.get;
        edit.toggles
            .then(|| each.at_place(&quote!((#get) != 0), false))
    });
    let locate = arms(|each, edit| with_root(each, edit, &edit.indices.locate));
    let find = arms(|each, edit| with_root(each, edit, &edit.indices.find));
    let arguments = quote!(#item: u16, #state: &#state_type);
    quote! {
        fn previews(#arguments, #keys: &[usize]) -> bool {
            match #item { #previews _ => false }
        }

        fn is_on(#arguments) -> bool {
            let #keys: &[usize] = &[];
            match #item { #is_on _ => false }
        }

        fn locate(#arguments, #keys: &mut [usize]) {
            match #item { #locate _ => {} }
        }

        fn finds(#arguments, #keys: &[usize]) -> bool {
            match #item { #find _ => {} }
            true
        }
    }
}

/// Code for the indices, if there are any. Each has its own patterns, unless the root has them all.
fn with_root(item: &Item, edit: &Edit, code: &TokenStream) -> Option<TokenStream> {
    (edit.indices.count > 0).then(|| match edit.bound_root {
        Some(_) => item.bindings.around(code, &give_up()),
        None => code.clone(),
    })
}
