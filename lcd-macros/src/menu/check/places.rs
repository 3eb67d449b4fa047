//! The indices in a place, which the firmware may change while the place is being edited.

use quote::quote;
use syn::{Expr, parse_quote};

use super::context::private;
use crate::menu::model::{Indices, local};
use crate::screen::options::bare;

/// The place with a local for each index, and the code that gives them their values.
pub fn pin(place: &Expr, previews: bool, state: &syn::Ident) -> (Expr, Indices) {
    let (mut pinned, mut indices) = (place.clone(), Indices::default());
    let mut varies = false;
    replace(&mut pinned, &mut indices, &mut |index| {
        varies |= match bare(index) {
            Expr::Lit(_) => false,
            Expr::Path(name) => name.path.is_ident(state),
            _ => true,
        };
    });
    // A preview is undone after its item is hidden, when even a constant index may be too large.
    if varies || previews {
        (pinned, indices)
    } else {
        (place.clone(), Indices::default())
    }
}

fn replace(place: &mut Expr, indices: &mut Indices, note: &mut dyn FnMut(&Expr)) {
    let element = match place {
        Expr::Index(element) => element,
        Expr::Field(field) => return replace(&mut field.base, indices, note),
        Expr::Paren(inner) => return replace(&mut inner.expr, indices, note),
        Expr::Group(inner) => return replace(&mut inner.expr, indices, note),
        Expr::Unary(unary) => return replace(&mut unary.expr, indices, note),
        _ => return,
    };
    replace(&mut element.expr, indices, note);
    note(&element.index);
    let (container, index, number) = (&element.expr, &element.index, indices.count);
    let (private, name) = (private(), local(&format!("index{number}")));
    let [keys, key, found] = ["keys", "key", "found"].map(local);
    let subscript = quote!(#private::subscript(&#container, || #index));
    let offset = quote!(#private::offset(&#container, &#container[#index]));
    let recall = quote! {
        let #name = match #subscript.index(#keys.get(#number)) {
            ::core::option::Option::Some(#found) => #found,
            ::core::option::Option::None => #index,
        };
    };
    indices.locate.extend(quote! {
        if let ::core::option::Option::Some(#key) = #keys.get_mut(#number) {
            *#key = #subscript.key(#index).unwrap_or_else(|| #offset);
        }
        #recall
    });
    indices.find.extend(quote! {
        let #found = #keys.get(#number).is_some_and(|&#key| {
            #subscript.length().map_or_else(|| #key == #offset, |#found| #key < #found)
        });
        if !#found { return false; }
        #recall
    });
    indices.recall.extend(recall);
    indices.count += 1;
    *element.index = parse_quote!(#name);
}
