//! From syntax to a tree in which every node knows the room that it needs.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lit, RangeLimits};

use super::options::{self, Reader, bare, borrowed};
use super::scope::{Scope, Setting};
use super::syntax::{Call, Form, Item, Loop};
use super::tree::{Align, Axis, Effect, Kind, Need, Node, Repeat, Selector};
use super::{catalog, fit};
use crate::errors::nearest;
use crate::translate::cite;

const MOST_ITEMS: usize = 2000;

const STRUCTURES: [&str; 8] = [
    "row", "column", "gap", "at", "blink", "pages", "urgent", "cursor",
];

pub fn screen(body: Vec<Item>, span: Span, scope: &mut Scope) -> Node {
    let setting = Setting {
        axis: Axis::Down,
        align: None,
    };
    flow(body, span, setting, true, scope)
}

/// Items one after another. If it is no container, it is the inside of an `if` or the like.
fn flow(
    items: Vec<Item>,
    span: Span,
    setting: Setting,
    is_container: bool,
    scope: &mut Scope,
) -> Node {
    let (axis, align) = (setting.axis, setting.align.unwrap_or(Align::Left));
    let children = items
        .into_iter()
        .filter_map(|each| item(each, setting, scope))
        .collect();
    let kind = Kind::Flow {
        axis,
        align,
        is_container,
    };
    let mut node = parent(span, "this branch", kind, children);
    let lengths = node.children.iter().map(|child| child.need(axis).least);
    node.needs[axis as usize].least = lengths.fold(0, i32::saturating_add);
    node
}

/// A node that needs as much as the most needy of its children.
fn parent(span: Span, title: &str, kind: Kind, children: Vec<Node>) -> Node {
    let needs = Axis::BOTH.map(|axis| {
        let needs = children.iter().map(|child| child.need(axis));
        needs.fold(Need::stretching(0), |all, need| Need {
            least: all.least.max(need.least),
            weight: all.weight.max(need.weight),
            ..all
        })
    });
    Node {
        texts: children
            .iter()
            .flat_map(|child| child.texts.clone())
            .collect(),
        children,
        ..Node::new(span, title, needs, kind)
    }
}

/// Takes the place of an item that has been reported.
fn nothing(span: Span) -> Node {
    Node::new(span, "this item", Default::default(), Kind::Gap)
}

fn item(item: Item, setting: Setting, scope: &mut Scope) -> Option<Node> {
    let Item {
        attributes,
        span,
        form,
    } = item;
    scope.items += 1;
    if scope.items == MOST_ITEMS + 1 {
        let message = format!("a screen has at most {MOST_ITEMS} items; split it into parts");
        scope.errors.add(span, message);
    }
    if scope.items > MOST_ITEMS {
        return None;
    }
    let parts_before = scope.traits.parts_used.len();
    let (texts_before, errors_before) = (scope.translator.count(), scope.errors.count());
    let mut branches = |bodies: Vec<Vec<Item>>| {
        bodies
            .into_iter()
            .map(|body| flow(body, span, setting, false, scope))
            .collect()
    };
    let mut node = match form {
        Form::Text(text) => catalog::literal(&text, scope).unwrap_or_else(|| nothing(span)),
        Form::Let(statement) => Node {
            kind: Kind::Let(statement),
            ..nothing(span)
        },
        Form::If(chain) => {
            let (conditions, bodies): (Vec<_>, _) = chain.into_iter().unzip();
            let selector = Selector::If(conditions.into_iter().flatten().collect());
            parent(span, "this `if`", Kind::Choice(selector), branches(bodies))
        }
        Form::Match(value, arms) => {
            let (patterns, bodies) = arms.into_iter().unzip();
            let selector = Selector::Match(Box::new(value), patterns);
            parent(
                span,
                "this `match`",
                Kind::Choice(selector),
                branches(bodies),
            )
        }
        Form::For(repetition) => repeat(*repetition, span, setting, scope),
        Form::Call(call) => named(call, setting, scope),
    };
    if !attributes.is_empty() {
        // Under a `cfg` these parts may not exist, so they cannot be asked what they need.
        if scope.traits.parts_used.drain(parts_before..).count() > 0 {
            scope.traits.assume_anything();
        }
    }
    node.attributes = attributes;
    node.texts = scope.translator.texts_since(texts_before);
    cite(&node.texts, errors_before, scope.errors);
    Some(node)
}

fn repeat(repetition: Loop, span: Span, setting: Setting, scope: &mut Scope) -> Node {
    let Loop {
        pattern,
        source,
        count,
        body,
    } = repetition;
    let axis = setting.axis;
    let range = 0..=Axis::Across.most();
    let counted = match (&count, evident_count(&source)) {
        (Some(count), _) => options::integer(count, "`count`", range, scope.errors),
        (None, Some(count)) if range.contains(&count) => Some(count),
        (None, Some(count)) => {
            let message = format!(
                "this repeats {count} times, and the most is {}",
                range.end()
            );
            scope.errors.add_over(&source, message);
            None
        }
        (None, None) => {
            let message =
                "the length of this array must be given, as in `for x in array, count: 3`";
            scope.errors.add_over(&source, message);
            None
        }
    };
    let body = flow(body, span, setting, false, scope);
    let Some(counted) = counted else {
        return nothing(span);
    };
    let source = match count {
        Some(count) => {
            let array = borrowed(&source);
            quote_spanned!(source.span()=> ::lcd_widgets::__private::of_type::<&[_; #count]>(#array))
        }
        None => source.into_token_stream(),
    };
    let kind = Kind::Repeat(Box::new(Repeat {
        axis,
        count: counted,
        pattern,
        source,
    }));
    let mut node = parent(span, "this `for`", kind, vec![body]);
    let need = &mut node.needs[axis as usize];
    need.least = need.least.saturating_mul(counted);
    node
}

/// The length of an array or a range that is written out.
fn evident_count(source: &Expr) -> Option<i32> {
    let number = |end: &Option<Box<Expr>>| match options::literal(end.as_ref()?)? {
        Lit::Int(number) => number.base10_parse::<i32>().ok(),
        _ => None,
    };
    match bare(source) {
        Expr::Array(array) => array.elems.len().try_into().ok(),
        Expr::Range(range) => {
            let closed = matches!(range.limits, RangeLimits::Closed(_));
            let length = number(&range.end)?.saturating_sub(number(&range.start)?);
            Some(length.saturating_add(closed.into()).max(0))
        }
        _ => None,
    }
}

fn named(call: Call, setting: Setting, scope: &mut Scope) -> Node {
    let (span, name, path) = (call.name.span(), call.name.to_string(), call.path.clone());
    let is_part = path.segments.len() > 1 || name.starts_with(char::is_uppercase);
    let widget = catalog::WIDGETS.iter().find(|(known, _)| *known == name);
    if !is_part && widget.is_none() && !STRUCTURES.contains(&name.as_str()) {
        let known: Vec<_> = STRUCTURES
            .into_iter()
            .chain(catalog::WIDGETS.map(|(n, _)| n))
            .collect();
        let is_bare = call.arguments.is_empty() && call.options.is_empty() && call.body.is_none();
        if is_bare && !call.broken && nearest(&name, &["gap", "spinner"]).is_none() {
            let hint = format!("show a value with `number({name})` or `label({name})`");
            let message = format!("`{name}` is not a widget; {hint}");
            scope.errors.add(span, message);
        } else {
            scope.errors.unknown(span, "a widget", &name, &known);
        }
        // What is inside may have mistakes of its own.
        flow(call.body.unwrap_or_default(), span, setting, false, scope);
        return nothing(span);
    }
    if call.broken {
        return nothing(span);
    }
    let mut reader = Reader::new(call, scope);
    let node = match widget {
        _ if is_part => catalog::part(&path, &mut reader),
        Some((_, widget)) => {
            widget(&mut reader, setting).map(|node| sized(node, &mut reader, setting))
        }
        None => Some(structure(&name, &mut reader, setting)),
    };
    if node.is_none() {
        // These would have been asked for, so they are no mistakes.
        sized(nothing(span), &mut reader, setting);
    }
    reader.finish();
    node.unwrap_or_else(|| nothing(span))
}

/// Applies `width`, `height` and `fill`.
fn sized(mut node: Node, reader: &mut Reader, setting: Setting) -> Node {
    for (axis, name) in Axis::BOTH.into_iter().zip(["width", "height"]) {
        if let Some(length) = reader.integer(name, 0..=axis.most()) {
            let owner = match node.children.is_empty() {
                true => "its field".into(),
                false => format!("the `{}`", reader.name),
            };
            fit::declare(&mut node, axis, length, &owner, reader.scope.errors);
        }
    }
    if let Some(weight) = reader.integer("fill", 1..=100) {
        let need = &mut node.needs[setting.axis as usize];
        if need.declared {
            let name = ["width", "height"][setting.axis as usize];
            let message = format!("`fill` and `{name}` both set the {name} here; give one of them");
            reader.scope.errors.add(node.span, message);
        }
        need.weight = weight;
    }
    node
}

fn structure(name: &str, reader: &mut Reader, setting: Setting) -> Node {
    let (span, title) = (reader.span(), format!("this `{name}`"));
    let around = |effect, reader: &mut Reader| {
        let inside = flow(reader.body(), span, setting, false, reader.scope);
        parent(span, &title, Kind::Effect(effect), vec![inside])
    };
    reader.scope.traits.urgent |= name == "urgent";
    reader.scope.traits.cursor |= name == "cursor";
    let node = match name {
        "row" => container(Axis::Across, reader, setting),
        "column" => container(Axis::Down, reader, setting),
        "gap" => gap(reader, setting),
        "at" => return placed(reader),
        "blink" => around(Effect::Blink(step(reader, 500)), reader),
        "urgent" => around(Effect::Mark(quote!(mark_urgent())), reader),
        "cursor" => around(Effect::Mark(cursor(reader)), reader),
        _ => {
            let pages = reader.body().into_iter();
            let pages = pages
                .map(|page| flow(vec![page], span, setting, false, reader.scope))
                .collect();
            parent(
                span,
                &title,
                Kind::Choice(Selector::Pages(step(reader, 3000))),
                pages,
            )
        }
    };
    sized(node, reader, setting)
}

fn container(axis: Axis, reader: &mut Reader, outer: Setting) -> Node {
    let align = reader.align();
    let setting = Setting {
        axis,
        align: align.or(outer.align),
    };
    let mut node = flow(reader.body(), reader.span(), setting, true, reader.scope);
    node.title = format!("this `{}`", reader.name);
    let [width, height] = &mut node.needs;
    // The weights inside a container divide its own room, and not that of its neighbours.
    width.weight = i32::from(width.weight > 0 || align.is_some());
    height.weight = i32::from(height.weight > 0);
    height.least = height.least.max((axis == Axis::Across).into());
    node
}

fn placed(reader: &mut Reader) -> Node {
    let cell = [("column", Axis::Across), ("row", Axis::Down)]
        .map(|(name, axis)| reader.integer(name, 0..=axis.most() - 1).unwrap_or(0));
    let setting = Setting {
        axis: Axis::Across,
        align: None,
    };
    let inside = container(Axis::Across, reader, setting);
    let children = vec![sized(inside, reader, setting)];
    Node {
        kind: Kind::At(cell),
        children,
        ..nothing(reader.span())
    }
}

fn gap(reader: &mut Reader, setting: Setting) -> Node {
    let mut needs = [Need::stretching(0); 2];
    needs[setting.axis as usize] = Need::filling(0);
    if reader.has_argument() {
        let (length, range) = (reader.expression("a length"), 0..=setting.axis.most());
        let length = options::integer(&length, "a gap", range, reader.scope.errors);
        needs[setting.axis as usize] = Need::exactly(length.unwrap_or(0));
    }
    let kind = catalog::leader(reader).map_or(Kind::Gap, Kind::Leaf);
    Node::new(reader.span(), "this gap", needs, kind)
}

fn step(reader: &mut Reader, default_ms: u32) -> TokenStream {
    reader
        .option("step_ms")
        .map_or(quote!(#default_ms), Expr::into_token_stream)
}

fn cursor(reader: &mut Reader) -> TokenStream {
    let column = reader
        .option("column")
        .map_or(quote!(0), Expr::into_token_stream);
    let style = reader.option("style");
    let style = style
        .and_then(|style| reader.word(&style, "a cursor style", &["underline", "blink", "both"]));
    let style = syn::Ident::new(
        ["Underline", "Blink", "Both"][style.unwrap_or(0)],
        reader.span(),
    );
    quote!(show_cursor(#column, 0, ::lcd_widgets::frame::CursorStyle::#style))
}
