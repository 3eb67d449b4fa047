//! What a name is, as far as the tokens beside it tell.

use proc_macro2::{Delimiter, Ident, Spacing, TokenStream, TokenTree};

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

/// Passes on each name in a pattern of `let`, `for`, `match` or `matches!`.
pub fn for_each_binding(code: TokenStream, has_arms: bool, each: &mut dyn FnMut(&Ident)) {
    #[derive(Clone, Copy, PartialEq)]
    enum Within {
        Pattern,
        Guard,
        Other,
    }
    let tokens: Vec<_> = code.into_iter().collect();
    let mut within = if has_arms {
        Within::Pattern
    } else {
        Within::Other
    };
    let mut awaits_arms = false;
    for (index, token) in tokens.iter().enumerate() {
        let (before, rest) = tokens.split_at(index);
        match token {
            TokenTree::Ident(word) if word == "let" || word == "for" => within = Within::Pattern,
            TokenTree::Ident(word) if word == "match" => awaits_arms = true,
            TokenTree::Ident(word) if word == "in" => within = Within::Other,
            TokenTree::Ident(word) if word == "if" && within == Within::Pattern => {
                within = Within::Guard
            }
            TokenTree::Punct(_) if is_arrow(rest) => within = Within::Other,
            TokenTree::Punct(punct) => match (punct.as_char(), within) {
                ('=', Within::Pattern) if !is_punct(before.last(), '.') => within = Within::Other,
                (',', Within::Other) if has_arms => within = Within::Pattern,
                _ => {}
            },
            _ if within == Within::Pattern => for_each_variable(before, rest, each),
            TokenTree::Group(group) => {
                let is_block = group.delimiter() == Delimiter::Brace;
                let is_test =
                    matches!(last_two(before), [TokenTree::Ident(name), _] if name == "matches");
                let inside = group.stream().into_iter();
                // After its value, `matches!` has one arm with no arrow.
                let inside = inside.skip_while(|token| is_test && !is_punct(Some(token), ','));
                for_each_binding(inside.collect(), is_test || (is_block && awaits_arms), each);
                awaits_arms &= !is_block;
                let goes_on = matches!(rest.get(1), Some(TokenTree::Punct(_)))
                    || matches!(rest.get(1), Some(TokenTree::Ident(word)) if word == "else");
                if has_arms && is_block && within == Within::Other && !goes_on {
                    within = Within::Pattern;
                }
            }
            _ => {}
        }
    }
}

/// Those in the first of `rest`.
fn for_each_variable(before: &[TokenTree], rest: &[TokenTree], each: &mut dyn FnMut(&Ident)) {
    match &rest[0] {
        TokenTree::Ident(name) if is_variable(before, &rest[1..]) => each(name),
        TokenTree::Group(group) => {
            let tokens: Vec<_> = group.stream().into_iter().collect();
            for index in 0..tokens.len() {
                for_each_variable(&tokens[..index], &tokens[index..], each);
            }
        }
        _ => {}
    }
}
