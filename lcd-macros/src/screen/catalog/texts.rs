//! Literals, and the widgets that show a text.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident};

use super::content::Content;
use super::shapes::{self, leaf, one_of};
use super::{numbers, template};
use crate::literal::Literal;
use crate::screen::options::{self, Reader, align_method, borrowed};
use crate::screen::scope::{Scope, Setting};
use crate::screen::syntax::Argument;
use crate::screen::tree::{Demand, Kind, Leaf, Need, Node, Paint};
use crate::translate::Room;

pub fn literal(written: &Expr, scope: &mut Scope) -> Option<Node> {
    let Some(text) = scope.text(written) else {
        let message = "`tr!` needs languages: put `in Language(..)` after the size";
        scope.errors.add_over(written, message);
        return None;
    };
    let literal = Literal::new(&text);
    let content = Content::of_literal(literal.clone(), scope);
    let needs = [Need::exactly(content.length()), Need::exactly(1)];
    let leaf = Leaf {
        paint: Paint::Text(literal),
        cases: vec![content.glyphs],
        wrapped: None,
    };
    Some(Node::new(text.span(), "this text", needs, Kind::Leaf(leaf)))
}

/// What paints the `with` option of a gap.
pub fn leader(reader: &mut Reader) -> Option<Leaf> {
    let given = reader.option("with")?;
    let literal = options::string(&given).map(|text| Literal::new(&text));
    let Some(literal) = literal.filter(|literal| literal.len() == 1) else {
        reader
            .scope
            .errors
            .add_over(given, "`with` must be one character in quotes");
        return None;
    };
    let Content { code, glyphs, .. } = Content::of_literal(literal, reader.scope);
    Some(Leaf {
        paint: Paint::Fill(code),
        cases: vec![glyphs],
        wrapped: None,
    })
}

pub fn text(argument: Argument, reader: &mut Reader) -> Content {
    match argument {
        Argument::Rust(value) => match reader.scope.text(&value) {
            Some(text) => Content::of_literal(Literal::new(&text), reader.scope),
            None => {
                reader.scope.traits.run_time_text = true;
                let reference = reader.scope.translator.spoken(borrowed(&value));
                let code = quote_spanned!(value.span()=> *(&::lcd_widgets::__private::Shown(#reference)).__text());
                Content::new(value.span(), code, String::new(), false)
            }
        },
        Argument::Text(call) => {
            let empty = Content::of_literal(Literal::from_text("", call.name.span()), reader.scope);
            if call.broken {
                return empty;
            }
            let mut inner = Reader::new(call, reader.scope);
            let content = match inner.name.to_string().as_str() {
                "number" => numbers::number_text(&mut inner),
                "clock" => numbers::clock_text(&mut inner),
                "duration" => numbers::duration_text(&mut inner),
                _ => template::format_text(&mut inner, text).unwrap_or(empty),
            };
            inner.finish();
            content
        }
    }
}

/// Reads the text of the widget of type `name`, and gives the code that makes the widget.
fn widget_with_text(name: &str, reader: &mut Reader) -> (Content, TokenStream) {
    let content = match reader.argument("a text") {
        Some(argument) => text(argument, reader),
        None => Content::of_literal(Literal::from_text("", reader.span()), reader.scope),
    };
    let (name, code) = (Ident::new(name, content.span), &content.code);
    let code = quote_spanned!(content.span=> ::lcd_widgets::widgets::#name::new(&#code));
    (content, code)
}

/// The same for a widget that places each cell itself, glyphs of run-time text included.
fn widget_that_reads(name: &str, reader: &mut Reader) -> (Content, TokenStream) {
    let before = std::mem::take(&mut reader.scope.traits.run_time_text);
    let made = widget_with_text(name, reader);
    let traits = &mut reader.scope.traits;
    traits.any_glyphs |= traits.run_time_text;
    traits.run_time_text |= before;
    made
}

/// A line that fills its row, and needs at least room for what is known of `content`.
fn line(content: Content, code: TokenStream, reader: &Reader) -> Node {
    let least = content.length().max((!content.is_exact).into());
    let mut node = leaf(
        reader,
        [Need::filling(least), Need::exactly(1)],
        code,
        content.glyphs,
    );
    if content.literal.is_some() {
        (node.span, node.title) = (content.span, "this text".into());
    }
    node
}

pub fn label(reader: &mut Reader, setting: Setting) -> Option<Node> {
    let (mut content, mut code) = widget_with_text("Label", reader);
    code.extend(align_method(reader.align().or(setting.align)));
    if let Some(method) = reader.flag_method("ellipsis") {
        code.extend(method);
        content
            .glyphs
            .push(one_of("the ellipsis", 1, reader.span()));
    }
    Some(line(content, code, reader))
}

pub fn format(reader: &mut Reader, setting: Setting) -> Option<Node> {
    let align = align_method(reader.align().or(setting.align));
    let content = template::format_text(reader, text)?;
    let code = &content.code;
    let code = quote!(#code #align);
    Some(line(content, code, reader))
}

pub fn paragraph(reader: &mut Reader, setting: Setting) -> Option<Node> {
    let (content, mut code) = widget_that_reads("Paragraph", reader);
    code.extend(align_method(reader.align().or(setting.align)));
    let mut node = leaf(reader, [Need::filling(1); 2], code, content.glyphs);
    if let Kind::Leaf(leaf) = &mut node.kind {
        leaf.wrapped = content.literal;
    }
    Some(node)
}

/// Notes that the texts which `read` meets may have any length.
fn without_limit<T>(reader: &mut Reader, read: impl FnOnce(&mut Reader) -> T) -> T {
    let translator = reader.scope.translator;
    let (before, result) = (translator.count(), read(reader));
    for text in translator.texts_since(before) {
        text.note_room(Room::Any);
    }
    result
}

fn motion(reader: &mut Reader) -> TokenStream {
    let methods = [
        reader.flag_method("bounce"),
        reader.time_method("step_ms"),
        reader.time_method("pause_ms"),
    ];
    quote!(#(#methods)*)
}

pub fn scroller(reader: &mut Reader, _: Setting) -> Option<Node> {
    let (content, mut code) = without_limit(reader, |reader| widget_with_text("Scroller", reader));
    reader.scope.traits.scrolls = true;
    code.extend(motion(reader));
    Some(leaf(
        reader,
        [Need::filling(1), Need::exactly(1)],
        code,
        content.glyphs,
    ))
}

pub fn line_scroller(reader: &mut Reader, setting: Setting) -> Option<Node> {
    let (content, mut code) =
        without_limit(reader, |reader| widget_that_reads("LineScroller", reader));
    code.extend(motion(reader));
    code.extend(align_method(reader.align().or(setting.align)));
    Some(leaf(reader, [Need::filling(1); 2], code, content.glyphs))
}

pub fn big_digits(reader: &mut Reader, setting: Setting) -> Option<Node> {
    let (content, mut code) = widget_that_reads("BigDigits", reader);
    let align = reader.align();
    code.extend(align_method(align.or(setting.align)));
    let height = reader.option("height");
    let tall = height
        .and_then(|height| reader.word(&height, "a height of big digits", &["2", "4"]))
        == Some(1);

    let span = reader.span();
    let (name, strokes) = if tall {
        ("four-row digits", 2)
    } else {
        ("two-row digits", 3)
    };
    let least = big_width(&content.sample).max(3);
    let has_dots = !content.is_exact || content.sample.contains([':', '.']);
    let mut glyphs = content.glyphs;
    glyphs.push(Demand {
        count: strokes,
        ..one_of(name, strokes, span)
    });
    glyphs.extend(has_dots.then(|| one_of("the big dot", 1, span)));
    glyphs.extend(shapes::block(reader));
    // An alignment of its own needs room to move in.
    let width = if content.is_exact && align.is_none() {
        Need::exactly(least)
    } else {
        Need::filling(least)
    };
    Some(leaf(
        reader,
        [width, Need::exactly(if tall { 4 } else { 2 })],
        code,
        glyphs,
    ))
}

/// The cells that `BigDigits` takes for `sample`.
fn big_width(sample: &str) -> i32 {
    let unpadded = sample.trim_start_matches(' ');
    let padding = std::iter::repeat_n(true, sample.len() - unpadded.len());
    let is_big = padding.chain(unpadded.chars().map(|c| c.is_ascii_digit() || c == '-'));
    let (mut width, mut after_big) = (0i32, false);
    for is_big in is_big {
        width = width.saturating_add(if is_big { 3 + i32::from(after_big) } else { 1 });
        after_big = is_big;
    }
    width
}
