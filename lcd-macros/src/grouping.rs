//! Keeps an expression from a `macro_rules` macro in one piece.
//!
//! It arrives in invisible brackets, which the compiler ignores once a macro has passed them on.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::Expr;

/// Makes those brackets real where an operator beside them could split what they hold.
pub fn keep(input: TokenStream) -> TokenStream {
    regrouped(input.clone()).unwrap_or(input)
}

/// `None` if nothing changes, since brackets that are made anew lose their exact spans.
fn regrouped(input: TokenStream) -> Option<TokenStream> {
    let (mut tokens, mut changed) = (Vec::from_iter(input), false);
    for index in 0..tokens.len() {
        let TokenTree::Group(group) = &tokens[index] else {
            continue;
        };
        let splits = group.delimiter() == Delimiter::None
            && could_split(group, &tokens[..index], &tokens[index + 1..]);
        let mut kept = match regrouped(group.stream()) {
            inside if splits => {
                Group::new(Delimiter::Parenthesis, inside.unwrap_or(group.stream()))
            }
            Some(inside) => Group::new(group.delimiter(), inside),
            None => continue,
        };
        kept.set_span(group.span());
        (tokens[index], changed) = (kept.into(), true);
    }
    changed.then(|| tokens.into_iter().collect())
}

fn could_split(group: &Group, before: &[TokenTree], after: &[TokenTree]) -> bool {
    let symbol = |token: Option<&TokenTree>| match token {
        Some(TokenTree::Punct(punct)) => punct.as_char(),
        Some(TokenTree::Ident(word)) if word == "as" => '+',
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Bracket => '.',
        _ => ',',
    };
    let (left, right) = (symbol(before.last()), symbol(after.first()));
    let is_postfix = right == '.' && symbol(after.get(1)) != '.';
    match syn::parse2(group.stream()) {
        Ok(Expr::Binary(_) | Expr::Cast(_)) => !",;:".contains(left) || !",;".contains(right),
        Ok(Expr::Unary(_) | Expr::Reference(_)) => is_postfix,
        _ => false,
    }
}
