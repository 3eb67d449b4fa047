//! The kinds of item. Those that edit a value are in `editors`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, LitStr};

use super::context::{Context, private};
use super::{editors, numbers, pages};
use crate::errors::Errors;
use crate::menu::model::{Item, local};
use crate::menu::syntax::{Body, Entry};
use crate::screen::embedded;
use crate::screen::options::{Reader, bare, borrowed, literal};
use crate::screen::scope::{Parts, Scope};
use crate::screen::syntax::Call;

const KINDS: [&str; 6] = ["submenu", "back", "action", "value", "list", "page"];

/// The item, and if it is a submenu the entries inside it.
pub fn item(
    label: &LitStr,
    call: Call,
    body: Body,
    context: &mut Context,
    errors: &mut Errors,
) -> (Item, Option<Vec<Entry>>) {
    let label = context.line(label, errors);
    let label_width = label.len();
    let mut item = Item {
        kind: "Value",
        label: Some(label),
        ..Item::default()
    };
    let kind = call.name.to_string();
    let known = [&KINDS[..], &editors::KINDS].concat();
    if !known.contains(&kind.as_str()) {
        errors.unknown(call.name.span(), "a kind of item", &kind, &known);
        return (item, None);
    }
    if call.broken {
        return (item, None);
    }

    let (roms, parts) = (context.model.roms.clone(), Parts::new());
    let mut scope = Scope::new(&roms, &parts, errors);
    let mut reader = Reader::new(call, &mut scope);
    let mut inside = None;
    match (kind.as_str(), body) {
        ("submenu", Body::Entries(entries)) => {
            submenu(&mut item, &mut reader);
            inside = Some(entries);
        }
        ("value", Body::Row(row)) => value(&mut item, &row, &mut reader, context),
        (_, body) if !matches!(body, Body::None) || kind == "submenu" || kind == "value" => {
            let message = match body {
                Body::None => format!("`{kind}` needs its content in braces: `{kind} {{ .. }}`"),
                _ => format!("`{kind}` takes nothing in braces"),
            };
            reader.scope.errors.add(reader.name.span(), message);
            return (item, None);
        }
        ("back", _) => item.kind = "Back",
        ("action", _) => action(&mut item, &mut reader, context),
        ("list", _) => list(&mut item, &mut reader, context),
        ("page", _) => {
            let screen = reader.expression("a screen, as in `page(Status(&app.boiler))`");
            item.kind = "Page";
            item.stays = reader.flag("stay");
            if !matches!(screen, Expr::Verbatim(_)) {
                item.paint = Some(pages::screen(&screen, context, reader.scope.errors));
            }
        }
        _ => {
            item.edit = editors::edit(label_width, &mut reader, context);
            item.kind = "Editor";
        }
    }
    item.enabled = reader.option("enabled");
    reader.finish();
    match item.kind {
        "Submenu" | "Page" if item.pin.is_none() => context.note_width(1),
        // An entry, or the word for a wrong PIN, takes the label's place, and may be long.
        "Submenu" | "List" => context.model.crowded.push(quote!(true)),
        _ => {}
    }
    if let Some(label) = &item.label {
        context.note_label(label);
    }
    if let Some(question) = &item.question {
        let answers = context
            .model
            .words
            .iter()
            .filter(|(word, _)| matches!(*word, "Yes" | "No"));
        context.note_width(answers.map(|(_, text)| text.len()).max().unwrap_or(0));
        context.note_label(question);
    }
    (item, inside)
}

fn submenu(item: &mut Item, reader: &mut Reader) {
    item.kind = "Submenu";
    item.stays = reader.flag("stay");
    if let Some(code) = reader.option("pin") {
        let digits = numbers::pin_digits(Some(&code), reader);
        let private = private();
        item.pin = Some(quote!((#private::to_i32(#code), #digits)));
    }
}

fn command(value: TokenStream, reader: &mut Reader, context: &mut Context) -> Option<TokenStream> {
    if context.header.command.is_none() {
        let message =
            "the menu needs a type for this to hand over: put `-> Command` before its size";
        reader.scope.errors.add(reader.name.span(), message);
        return None;
    }
    Some(value)
}

fn action(item: &mut Item, reader: &mut Reader, context: &mut Context) {
    let given = reader.has_argument();
    let value = reader.expression("a value to hand over, as in `action(Command::Reset)`");
    item.command = command(quote!(#value), reader, context).filter(|_| given);
    item.question = reader
        .option("confirm")
        .and_then(|confirm| match literal(&confirm) {
            Some(syn::Lit::Bool(asks)) => {
                let mut question = item.label.clone().filter(|_| asks.value)?;
                if question.cells.last() != Some(&'?') {
                    question.cells.push('?');
                }
                Some(question)
            }
            _ => context.text(&confirm, reader.scope.errors),
        });
    item.kind = if item.question.is_some() {
        "Confirmed"
    } else {
        "Action"
    };
}

fn list(item: &mut Item, reader: &mut Reader, context: &mut Context) {
    item.kind = "List";
    item.stays = reader.flag("stay");
    let length = reader.expression("its length, as in `list(app.files.len(), ..)`");
    item.contents = Some(quote!(0..::core::cmp::min::<usize>(#length, 0xFFFF) as u16));
    context.model.run_time_text.push(quote!(true));

    // The body of a closure is put in place, so that it can borrow from the state.
    let mut with_index = |name, example, wrap: fn(&Expr) -> TokenStream| {
        let value = reader.required(name, example)?;
        let index = local("index");
        match bare(&value) {
            Expr::Closure(closure) if closure.inputs.len() == 1 => {
                let pattern = match &closure.inputs[0] {
                    syn::Pat::Type(typed) => &*typed.pat,
                    untyped => untyped,
                };
                let body = wrap(&closure.body);
                Some(quote!({ let #pattern = usize::from(#index); #body }))
            }
            _ => {
                let message = format!("expected a closure of the index, as in `{example}`");
                reader.scope.errors.add_over(&value, message);
                None
            }
        }
    };
    item.entry = with_index("label", "|i| app.files[i]", |text| {
        let (to, reference) = (local("to"), borrowed(text));
        quote_spanned!(text.span()=> ::lcd_widgets::menu::__private::entry(#reference, #to);)
    });
    let action = with_index("action", "|i| Command::Open(i)", |value| quote!(#value));
    item.command = action.and_then(|action| command(action, reader, context));
}

/// A live value is a screen of one row, as wide as its content.
fn value(item: &mut Item, row: &TokenStream, reader: &mut Reader, context: &mut Context) {
    let header = context.header;
    let (least, fills) = embedded::measure_row(row, &context.model.roms);
    let label_width = item.label.as_ref().map_or(0, |label| label.len());
    let beside_label = context.room().saturating_sub(label_width + 1);
    let width = match reader.integer("width", 1..=40) {
        Some(width) => width as usize,
        None if fills => least.max(beside_label).max(1),
        None => least.max(1),
    };
    context.check_width(width, reader.span(), reader.scope.errors);

    let name = format_ident!("__Value{}", context.fresh(), span = reader.span());
    let (state, state_type, canvas) = (&header.state, &header.state_type, local("canvas"));
    let columns = proc_macro2::Literal::usize_unsuffixed(width.min(40));
    let roms = &header.roms;
    let roms = (!roms.is_empty()).then(|| quote!(for #(#roms),*));
    context.model.support.extend(crate::screen::expand(quote! {
        #name(#state: &#state_type): #columns x 1 #roms { row(align: right) { #row } }
    }));
    context
        .model
        .run_time_text
        .push(quote!(#name::__PART.run_time_text));
    context.model.beside.push(quote!(#name::__PART.uses));
    item.value_width = Some(width.min(40) as u8);
    item.paint = Some(quote!(#name::__paint(#canvas, #state)));
}
