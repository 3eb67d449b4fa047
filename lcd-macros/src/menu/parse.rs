//! From tokens to syntax. A mistake spoils only the brackets that it is in.

use proc_macro2::{Delimiter, TokenStream};
use syn::parse::ParseStream;
use syn::{Attribute, Error, Expr, Ident, LitStr, Result, Token, Type, token};

use super::syntax::{Body, Entry, Header};
use crate::errors::Errors;
use crate::screen::parse::{call_without_body, comma_or_end, group, list, size_and_roms};

pub fn menus(input: TokenStream, errors: &mut Errors) -> Vec<(Header, Vec<Entry>)> {
    let menu =
        |input: ParseStream, errors: &mut Errors| Ok((header(input)?, block(input, errors)?));
    list(input, errors, menu).0
}

fn header(input: ParseStream) -> Result<Header> {
    let attributes = input.call(Attribute::parse_outer)?;
    let visibility = input.parse()?;
    let name = input.parse()?;
    let span = input.span();
    let (state, state_type) = state(input).map_err(|_| {
        let message = "a menu takes one argument, its state, as in `(app: &mut App)`";
        Error::new(span, message)
    })?;
    let command = match input.parse::<Option<Token![->]>>()? {
        Some(_) => Some(input.parse()?),
        None => None,
    };
    let (size, roms) = size_and_roms(input)?;
    Ok(Header {
        attributes,
        visibility,
        name,
        state,
        state_type,
        command,
        size,
        roms,
    })
}

fn state(input: ParseStream) -> Result<(Ident, Type)> {
    let inside;
    syn::parenthesized!(inside in input);
    let name = inside.parse()?;
    inside.parse::<Token![:]>()?;
    inside.parse::<Token![&]>()?;
    inside.parse::<Token![mut]>()?;
    let state = (name, inside.parse()?);
    comma_or_end(&inside)?;
    if inside.is_empty() {
        Ok(state)
    } else {
        inside.parse::<TokenStream>()?;
        Err(inside.error("a second argument"))
    }
}

fn block(input: ParseStream, errors: &mut Errors) -> Result<Vec<Entry>> {
    let braces = group(input, Delimiter::Brace, "items in braces")?;
    Ok(list(braces.stream(), errors, separated_entry).0)
}

fn separated_entry(input: ParseStream, errors: &mut Errors) -> Result<Entry> {
    let entry = entry(input, errors)?;
    let needs_comma = matches!(
        entry,
        Entry::Item(_, _, Body::None) | Entry::Option(..) | Entry::Message(..)
    );
    if input.parse::<Option<Token![,]>>()?.is_none() && needs_comma && !input.is_empty() {
        errors.push(input.error("expected `,` before this item"));
    }
    Ok(entry)
}

fn entry(input: ParseStream, errors: &mut Errors) -> Result<Entry> {
    for attribute in input.call(Attribute::parse_outer)? {
        if !attribute.path().is_ident("doc") {
            let message = "an item takes no attributes; to leave it out, use `if cfg!(..) { }`";
            errors.add_over(attribute, message);
        }
    }
    if input.peek(LitStr) {
        return item(input, errors);
    }
    if input.peek(Token![if]) {
        return if_chain(input, errors);
    }
    let mistake = input.error("expected an item, as in `\"Label\" => toggle(app.on)`, or `if`");
    let name: Ident = input.parse().map_err(|_| mistake.clone())?;
    if name == "message" && input.peek(Ident) {
        let name = input.parse()?;
        input.parse::<Token![=>]>()?;
        return Ok(Entry::Message(name, input.parse()?));
    }
    input.parse::<Token![:]>().map_err(|_| mistake)?;
    if !input.peek(token::Brace) {
        return Ok(Entry::Option(name, input.parse()?));
    }
    let braces = group(input, Delimiter::Brace, "words in braces")?;
    let (words, _) = list(braces.stream(), errors, |input, _| {
        let name = input.parse()?;
        input.parse::<Token![:]>()?;
        let word = (name, input.parse()?);
        comma_or_end(input).map(|()| word)
    });
    Ok(Entry::Words(name, words))
}

fn item(input: ParseStream, errors: &mut Errors) -> Result<Entry> {
    let label = input.parse()?;
    input.parse::<Token![=>]>()?;
    let call = call_without_body(input, errors)?;
    let body = if !input.peek(token::Brace) {
        Body::None
    } else if call.name == "submenu" {
        Body::Entries(block(input, errors)?)
    } else {
        Body::Row(group(input, Delimiter::Brace, "a value in braces")?.stream())
    };
    Ok(Entry::Item(label, Box::new(call), body))
}

fn if_chain(input: ParseStream, errors: &mut Errors) -> Result<Entry> {
    let mut branches = Vec::new();
    let mut more = true;
    while more {
        let condition = match input.parse::<Option<Token![if]>>()? {
            Some(_) => Some(input.call(Expr::parse_without_eager_brace)?),
            None => None,
        };
        let entries = block(input, errors)?;
        more = condition.is_some() && input.parse::<Option<Token![else]>>()?.is_some();
        branches.push((condition, entries));
    }
    Ok(Entry::If(branches))
}
