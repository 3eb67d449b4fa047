//! The indices in a place, which the firmware may change while the place is being edited.

use quote::quote;
use syn::{Expr, parse_quote};

use super::context::{Context, private};
use crate::menu::bindings::{Bindings, root_of};
use crate::menu::model::{Indices, give_up, local, never};
use crate::screen::options::bare;

/// The place with a local for each index, and the code that gives them their values.
pub fn pin(place: &Expr, previews: bool, context: &Context) -> (Expr, Indices) {
    let (mut pinned, mut indices) = (place.clone(), Indices::default());
    let root = root_of(place).filter(|root| context.bindings.binds(root));
    if let Some(root) = root {
        hold_root(root, &context.header.state, &mut indices);
    }
    // With such a root, all the code is inside the patterns already.
    let outside = Bindings::default();
    let bindings = root.map_or(&context.bindings, |_| &outside);
    let mut varies = root.is_some();
    replace(&mut pinned, bindings, &mut indices, &mut |index| {
        varies |= match bare(index) {
            Expr::Lit(_) => false,
            Expr::Path(name) => context.varies(name),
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

/// A pattern may come to match another part of the state, which then is not what was opened.
fn hold_root(root: &syn::Ident, state: &syn::Ident, indices: &mut Indices) {
    let (private, [keys, key]) = (private(), ["keys", "key"].map(local));
    let offset = quote!(#private::offset(#state, &*#root));
    indices.count = 1;
    indices.locate = quote!(if let [#key, ..] = #keys { *#key = #offset; });
    indices.find =
        quote!(if #keys.first() != ::core::option::Option::Some(&#offset) { return false; });
}

fn replace(
    place: &mut Expr,
    bindings: &Bindings,
    indices: &mut Indices,
    note: &mut dyn FnMut(&Expr),
) {
    let element = match place {
        Expr::Index(element) => element,
        Expr::Field(field) => return replace(&mut field.base, bindings, indices, note),
        Expr::Paren(inner) => return replace(&mut inner.expr, bindings, indices, note),
        Expr::Group(inner) => return replace(&mut inner.expr, bindings, indices, note),
        Expr::Unary(unary) => return replace(&mut unary.expr, bindings, indices, note),
        _ => return,
    };
    replace(&mut element.expr, bindings, indices, note);
    note(&element.index);
    let (container, index, number) = (&element.expr, &element.index, indices.count);
    let (private, name) = (private(), local(&format!("index{number}")));
    let [keys, key, found] = ["keys", "key", "found"].map(local);
    let (of_type, index) = (
        bindings.around(index, &never()),
        bindings.around(index, &give_up()),
    );
    let subscript = quote!(#private::subscript(&#container, || #of_type));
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
