//! The functions that look at an item's place in the state, apart from its editor.

use proc_macro2::TokenStream;
use quote::quote;

use crate::menu::model::{Edit, Model, local};
use crate::menu::syntax::Header;

pub fn places(header: &Header, model: &Model) -> TokenStream {
    let (state, state_type) = (&header.state, &header.state_type);
    let [item, keys] = ["item", "keys"].map(local);
    let arms = |part: fn(&Edit) -> Option<TokenStream>| {
        let arms = (0u16..).zip(&model.items).filter_map(|(number, each)| {
            let code = part(each.edit.as_ref()?)?;
            Some(quote!(#number => { #code }))
        });
        quote!(#(#arms)*)
    };
    let previews = arms(|edit| {
        let restorable = edit.binding.restorable.as_ref();
        let code = restorable.map_or(quote!(true), |test| edit.at_place(test));
        edit.previews.then_some(code)
    });
    let is_on = arms(|edit| {
        let get = &edit.binding.get;
        edit.toggles.then(|| edit.at_place(&quote!((#get) != 0)))
    });
    let locate = arms(|edit| (edit.indices.count > 0).then(|| edit.indices.locate.clone()));
    let find = arms(|edit| (edit.indices.count > 0).then(|| edit.indices.find.clone()));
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
