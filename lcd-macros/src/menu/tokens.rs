//! What a name is, as far as the tokens beside it tell.

use proc_macro2::{Delimiter, Spacing, TokenTree};

pub fn is_punct(token: Option<&TokenTree>, c: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == c)
}

/// Whether `tokens` begin with these two as one operator.
fn is_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    is_punct(tokens.first(), first)
        && is_punct(tokens.get(1), second)
        && matches!(&tokens[0], TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint)
}

pub fn is_arrow(tokens: &[TokenTree]) -> bool {
    is_pair(tokens, '=', '>')
}

pub fn is_group(tokens: &[TokenTree], delimiter: Delimiter) -> bool {
    matches!(tokens.first(), Some(TokenTree::Group(group)) if group.delimiter() == delimiter)
}

fn last_two(tokens: &[TokenTree]) -> &[TokenTree] {
    &tokens[tokens.len().saturating_sub(2)..]
}

pub fn opens_closure(before: &[TokenTree]) -> bool {
    is_punct(before.last(), '|')
        && [':', ',']
            .iter()
            .any(|&c| is_punct(last_two(before).first(), c))
        || matches!(before, [only] if is_punct(Some(only), '|'))
}

/// Not a field, an option, a part of a path, a macro, or a kind of item or of widget.
pub fn is_variable(before: &[TokenTree], after: &[TokenTree]) -> bool {
    let is_member = is_punct(before.last(), '.') && !is_pair(last_two(before), '.', '.');
    let is_kind = is_group(after, Delimiter::Parenthesis)
        || (is_arrow(last_two(before)) && is_group(after, Delimiter::Brace));
    let is_macro = is_punct(after.first(), '!') && !is_pair(after, '!', '=');
    !(is_member
        || is_kind
        || is_macro
        || is_pair(last_two(before), ':', ':')
        || is_punct(after.first(), ':'))
}
