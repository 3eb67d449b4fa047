//! Puts arguments in the place of their names, so that a literal stays a literal and a place a place.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::{Expr, Ident};

use crate::menu::tokens::{is_arrow, is_group, is_punct, is_variable, opens_closure};
use crate::screen::options::{NAMED_VALUE, bare};
use crate::screen::parse::template_of;

type Values = [(Ident, Expr)];

/// Also makes `state` mean the menu's own, in tokens from another file. Adds their number to `count`.
pub fn substitute(
    tokens: TokenStream,
    values: &Values,
    state: &Ident,
    count: &mut usize,
) -> TokenStream {
    Substitution { state, count }.stream(tokens, values, false)
}

struct Substitution<'a> {
    state: &'a Ident,
    count: &'a mut usize,
}

impl Substitution<'_> {
    fn stream(&mut self, tokens: TokenStream, values: &Values, has_fields: bool) -> TokenStream {
        let tokens: Vec<_> = tokens.into_iter().collect();
        *self.count += tokens.len() + 1;
        let (mut output, mut visible) = (TokenStream::new(), values.to_vec());
        for (index, token) in tokens.iter().enumerate() {
            let (before, after) = (&tokens[..index], &tokens[index + 1..]);
            match token {
                // A closure's parameter hides an argument until the closure ends.
                TokenTree::Ident(name) if opens_closure(before) => {
                    visible.retain(|(other, _)| other != name);
                    name.to_tokens(&mut output);
                }
                TokenTree::Ident(name) if is_variable(before, after) => {
                    let value = visible.iter().find(|(other, _)| other == name);
                    output.extend(match value {
                        Some((_, value)) => self.value(name, value, before, after, has_fields),
                        None => self.name(name),
                    });
                }
                TokenTree::Group(group) => {
                    self.group(group, before, &visible).to_tokens(&mut output);
                }
                other => other.to_tokens(&mut output),
            }
            if is_punct(Some(token), ',') {
                visible = values.to_vec();
            }
        }
        output
    }

    fn name(&self, name: &Ident) -> TokenStream {
        let mut name = name.clone();
        if name == *self.state {
            name.set_span(name.span().resolved_at(self.state.span()));
        }
        name.into_token_stream()
    }

    fn value(
        &mut self,
        name: &Ident,
        value: &Expr,
        before: &[TokenTree],
        after: &[TokenTree],
        has_fields: bool,
    ) -> TokenStream {
        *self.count += value.to_token_stream().into_iter().count();
        let starts = before.is_empty() || is_punct(before.last(), ',');
        let ends = after.is_empty() || is_punct(after.first(), ',');
        let is_followed = is_punct(after.first(), '.') || is_group(after, Delimiter::Bracket);
        let is_whole = (ends && (starts || is_punct(before.last(), ':'))) || is_arrow(after);
        match bare(value) {
            _ if has_fields && starts && ends => quote!(#name: #value),
            Expr::Reference(place) if is_followed => {
                self.value(name, &place.expr, before, after, has_fields)
            }
            Expr::Lit(_) | Expr::Path(_) | Expr::Field(_) | Expr::Index(_) | Expr::Call(_) => {
                quote!(#value)
            }
            Expr::MethodCall(_)
            | Expr::Paren(_)
            | Expr::Tuple(_)
            | Expr::Array(_)
            | Expr::Macro(_) => {
                quote!(#value)
            }
            _ if is_whole
                || matches!(before.last(), Some(TokenTree::Ident(word)) if word == "in") =>
            {
                quote!(#value)
            }
            _ => quote!((#value)),
        }
    }

    fn group(&mut self, group: &Group, before: &[TokenTree], values: &Values) -> Group {
        let name = match before.last() {
            Some(TokenTree::Ident(name)) => name.to_string(),
            _ => String::new(),
        };
        let mut inside = group.stream();
        if name == "format" && group.delimiter() == Delimiter::Parenthesis {
            inside = with_named_values(group);
        }
        // `Name { axis }` is short for `axis: axis`, unless the braces follow a condition.
        let clause = before
            .iter()
            .rev()
            .take_while(|&token| !is_punct(Some(token), ','));
        let is_condition = (clause.into_iter())
            .any(|token| matches!(token, TokenTree::Ident(word) if word == "if"));
        let has_fields = group.delimiter() == Delimiter::Brace
            && name.starts_with(char::is_uppercase)
            && !is_condition;
        let mut output = Group::new(group.delimiter(), self.stream(inside, values, has_fields));
        output.set_span(group.span());
        output
    }
}

/// Gives each `{name}` of a template an option with that name as its value, where it can be
/// replaced. The template stays as it was written, since translators know it so.
fn with_named_values(arguments: &Group) -> TokenStream {
    let mut tokens: Vec<_> = arguments.stream().into_iter().collect();
    let Some(template) = template_of(arguments) else {
        return arguments.stream();
    };
    tokens.pop_if(|last| is_punct(Some(last), ','));
    let text = template.value().replace("{{", "");
    let names = text
        .split('{')
        .skip(1)
        .filter_map(|rest| rest.split([':', '}']).next());
    for mut name in names.filter_map(|name| syn::parse_str::<Ident>(name).ok()) {
        name.set_span(template.span());
        let option = format_ident!("{NAMED_VALUE}{name}");
        if !(tokens.iter())
            .any(|token| matches!(token, TokenTree::Ident(given) if *given == option))
        {
            tokens.extend(quote!(, #option: #name));
        }
    }
    tokens.into_iter().collect()
}
