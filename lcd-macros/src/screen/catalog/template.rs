//! The template of `format`, cut into literals and values.

use proc_macro2::Span;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident};

use super::content::Content;
use super::numbers::{Notation, numeric};
use crate::literal::Literal;
use crate::screen::options::{self, Reader};
use crate::screen::syntax::Argument;

enum Piece {
    Text(String),
    /// The name before the colon, and the notation after it.
    Value(String, Option<Notation>),
}

/// Reads the template and its values. `text` reads one value that has no notation.
pub fn format_text(
    reader: &mut Reader,
    text: fn(Argument, &mut Reader) -> Content,
) -> Option<Content> {
    let template = reader.expression("a template, as in `format(\"{} of {}\", a, b)`");
    let span = template.span();
    let pieces = options::string(&template)
        .ok_or_else(|| "the template must be text in quotes".to_string())
        .and_then(|template| split(&template.value()))
        .map_err(|message| reader.scope.errors.add(span, message));
    let Ok(pieces) = pieces else {
        reader.remaining_expressions();
        return None;
    };

    let mut whole = Content::new(span, quote!(), String::new(), true);
    let mut codes = Vec::new();
    for piece in pieces {
        let content = match piece {
            Piece::Text(words) => Content::of_literal(literal_piece(&words, span), reader.scope),
            Piece::Value(name, notation) => {
                let argument = match syn::parse_str::<Ident>(&name) {
                    Ok(mut name) => {
                        name.set_span(span);
                        Argument::Rust(Expr::Verbatim(quote!(#name)))
                    }
                    Err(_) => reader.argument("a value for each `{}` of its template")?,
                };
                value(argument, notation, reader, text)
            }
        };
        let code = content.code;
        codes.push(quote!(&#code));
        whole.sample += &content.sample;
        whole.is_exact &= content.is_exact;
        whole.glyphs.extend(content.glyphs);
    }
    whole.code = quote!(::lcd_widgets::widgets::Formatted::new(&[#(#codes),*]));
    Some(whole)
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
            let may_be_unsized =
                matches!(&argument, Argument::Rust(value) if options::string(value).is_none());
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

fn split(template: &str) -> Result<Vec<Piece>, String> {
    let (mut pieces, mut words) = (Vec::new(), String::new());
    let mut rest = template;
    while let Some(brace) = rest.find(['{', '}']) {
        words += &rest[..brace];
        rest = &rest[brace..];
        if rest.starts_with("{{") || rest.starts_with("}}") {
            words += &rest[..1];
            rest = &rest[2..];
            continue;
        }
        let unpaired =
            || "this template has an unpaired brace; write `{{` or `}}` to show one".to_string();
        let (inside, after) = rest
            .strip_prefix('{')
            .and_then(|rest| rest.split_once('}'))
            .ok_or_else(unpaired)?;
        pieces.push(Piece::Text(std::mem::take(&mut words)));
        pieces.push(placeholder(inside).ok_or_else(|| {
            format!(
                "`{{{inside}}}` is not understood; write `{{}}` or `{{name}}`, and for a number \
                 add any of `+`, `0`, a width, `.` and decimals, and `X`, as in `{{:+05.1}}`"
            )
        })?);
        rest = after;
    }
    pieces.push(Piece::Text(words + rest));
    pieces.retain(|piece| !matches!(piece, Piece::Text(words) if words.is_empty()));
    Ok(pieces)
}

fn placeholder(inside: &str) -> Option<Piece> {
    let (name, spec) = inside.split_once(':').unwrap_or((inside, ""));
    let is_word = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if !is_word || !name.is_empty() && syn::parse_str::<Ident>(name).is_err() {
        return None;
    }
    if spec.is_empty() {
        return Some(Piece::Value(name.into(), None));
    }
    let (sign, spec) = spec
        .strip_prefix('+')
        .map_or((false, spec), |rest| (true, rest));
    let (hex, spec) = spec
        .strip_suffix('X')
        .map_or((false, spec), |rest| (true, rest));
    let (width, decimals) = spec.split_once('.').unwrap_or((spec, "0"));
    let small = |digits: &str| digits.parse::<u8>().ok().filter(|&number| number <= 40);
    let notation = Notation {
        decimals: small(decimals)?,
        sign,
        zeros: width.starts_with('0'),
        hex,
        width: if width.is_empty() {
            None
        } else {
            Some(small(width)?)
        },
    };
    Some(Piece::Value(name.into(), Some(notation)))
}
