//! Refuses input that would exhaust the stack of a recursive parser, before it is parsed.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

const DEEPEST: usize = 32;

/// Each token of an expression, as in `- - - x`, can be one more level of recursion.
const LONGEST_EXPRESSION: usize = 400;

/// Checks the depth of brackets, and the length of expressions.
pub fn check(input: &TokenStream) -> syn::Result<()> {
    check_group(input.clone(), 0, 0)
}

fn check_group(tokens: TokenStream, depth: usize, outer_run: usize) -> syn::Result<()> {
    let mut run = outer_run;
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        run += 1;
        if run > LONGEST_EXPRESSION {
            let message = format!(
                "this expression has more than {LONGEST_EXPRESSION} tokens; move it to a function"
            );
            return Err(syn::Error::new(token.span(), message));
        }
        match token {
            TokenTree::Punct(punct) if matches!(punct.as_char(), ',' | ';') => run = outer_run,
            // An attribute, which each line of a doc comment is too.
            TokenTree::Punct(punct) if punct.as_char() == '#' => run = outer_run,
            TokenTree::Group(group) if depth == DEEPEST => {
                let message = format!("this is nested more than {DEEPEST} brackets deep");
                return Err(syn::Error::new(group.span_open(), message));
            }
            TokenTree::Group(group) => {
                check_group(group.stream(), depth + 1, run)?;
                let goes_on = match tokens.peek() {
                    Some(TokenTree::Ident(word)) => word == "else",
                    next => matches!(next, Some(TokenTree::Punct(_))),
                };
                if group.delimiter() == Delimiter::Brace && !goes_on {
                    run = outer_run;
                }
            }
            _ => {}
        }
    }
    Ok(())
}
