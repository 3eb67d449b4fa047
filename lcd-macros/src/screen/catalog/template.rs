//! The template of `format`, as literals and values.

use proc_macro2::Span;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident, LitStr};

use super::content::Content;
use super::numbers::{Notation, numeric};
use super::pieces::{self, Slot};
use crate::constants::integer;
use crate::literal::Literal;
use crate::screen::options::Reader;
use crate::screen::syntax::Argument;

/// A part of what a template shows.
enum Shown {
    Words(String),
    Value(Box<Content>),
}

/// Reads the template and its values. `text` reads one value that has no notation.
pub fn format_text(
    reader: &mut Reader,
    text: fn(Argument, &mut Reader) -> Content,
) -> Option<Content> {
    let written = reader.expression("a template, as in `format(\"{} of {}\", a, b)`");
    let (named, scope) = (reader.named_values(), &mut *reader.scope);
    let template = scope.translator.template(&written, scope.errors);
    let span = (template.as_ref()).map_or(written.span(), |template| template.shown().span());
    let read = (template.as_ref())
        .ok_or_else(|| "the template must be text in quotes".to_string())
        .and_then(|template| {
            let translation = template.translation.as_ref().map(|(text, _)| text.value());
            pieces::read(&template.source.value(), translation.as_deref())
        })
        .map_err(|message| scope.errors.add(span, message));
    let (Some(template), Ok((placeholders, slots))) = (template, read) else {
        reader.remaining_expressions();
        return None;
    };

    let (mut values, mut digits) = (Vec::new(), 0);
    for (name, notation) in placeholders {
        let argument = match named.iter().find(|(given, _)| *given == name) {
            Some((_, value)) => Argument::Rust(value.clone()),
            None => argument(&name, &template.source, reader)?,
        };
        let constant = match (&argument, &notation) {
            (Argument::Rust(value), None) => integer(value)
                .map(|number| number.to_string())
                .inspect(|number| digits += number.len())
                .or_else(|| Some(reader.scope.text(value)?.value())),
            _ => None,
        };
        values.push(Some(match constant {
            Some(words) => Shown::Words(words),
            None => Shown::Value(Box::new(value(argument, notation, reader, text))),
        }));
    }
    let parts = slots.into_iter().filter_map(|slot| match slot {
        Slot::Text(words) => Some(Shown::Words(words)),
        Slot::Value(index) => values[index].take(),
    });
    let mut whole = joined(parts, span, reader);
    // The layout counts no cells for a value with no width, even if it is written out.
    whole.is_exact &= digits == 0;
    whole.unreserved = digits as i32;
    Some(whole)
}

fn argument(name: &str, template: &LitStr, reader: &mut Reader) -> Option<Argument> {
    let Ok(mut name) = syn::parse_str::<Ident>(name) else {
        return reader.argument("a value for each `{}` of its template");
    };
    name.set_span(template.span());
    Some(Argument::Rust(Expr::Verbatim(quote!(#name))))
}

/// Words that stand side by side become one literal.
fn joined(parts: impl Iterator<Item = Shown>, span: Span, reader: &mut Reader) -> Content {
    let mut merged = Vec::new();
    for part in parts {
        match (merged.last_mut(), part) {
            (Some(Shown::Words(before)), Shown::Words(words)) => *before += &words,
            (_, part) => merged.push(part),
        }
    }
    let mut whole = Content::new(span, quote!(), String::new(), true);
    whole.is_constant = matches!(merged[..], [] | [Shown::Words(_)]);
    let mut codes = Vec::new();
    for part in merged {
        let content = match part {
            Shown::Words(words) => Content::of_literal(literal_piece(&words, span), reader.scope),
            Shown::Value(content) => *content,
        };
        let code = content.code;
        codes.push(quote!(&#code));
        whole.sample += &content.sample;
        whole.is_exact &= content.is_exact;
        whole.glyphs.extend(content.glyphs);
    }
    whole.code = quote!(::lcd_widgets::widgets::Formatted::new(&[#(#codes),*]));
    whole
}

fn value(
    argument: Argument,
    notation: Option<Notation>,
    reader: &mut Reader,
    text: fn(Argument, &mut Reader) -> Content,
) -> Content {
    match (argument, notation) {
        (Argument::Rust(value), Some(notation)) => {
            let code = notation.code(&numeric(&value), value.span());
            Content::new(
                value.span(),
                code,
                notation.sample(0),
                notation.width.is_some(),
            )
        }
        (argument, notation) => {
            let may_be_unsized = matches!(argument, Argument::Rust(_));
            let mut content = text(argument, reader);
            if may_be_unsized {
                let code = &content.code;
                content.code =
                    quote_spanned!(content.span=> ::lcd_widgets::__private::by_ref(&#code));
            }
            if notation.is_some() {
                let message = "this has options of its own, so write a plain `{}` for it";
                reader.scope.errors.add(content.span, message);
            }
            content
        }
    }
}

/// Unlike a whole text, a piece keeps a line break at its end.
fn literal_piece(words: &str, span: Span) -> Literal {
    let mut literal = Literal::from_text(&format!("{words} "), span);
    literal.cells.pop();
    literal
}
