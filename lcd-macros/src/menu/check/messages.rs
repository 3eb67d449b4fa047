//! Messages and questions, whose text is cut into pages.

use lcd_core::__private::wrap;
use lcd_core::text::{Charset, Rom};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Expr, Ident};

use super::context::{Context, private};
use super::{pages, slots};
use crate::errors::Errors;
use crate::literal::{Literal, numbered, uses};
use crate::menu::model::{Message, local};
use crate::translate::Room;

/// A running menu has one bit for each.
const MOST: usize = 32;

pub fn message(name: Ident, content: &Expr, context: &mut Context, errors: &mut Errors) {
    let others = context.model.messages.iter().map(|other| &other.name);
    if is_new(&name, "message", &others.collect::<Vec<_>>(), errors) {
        let message = pages(name, content, 0, context, errors);
        context.model.messages.push(message);
    }
}

pub fn question(
    name: Ident,
    content: &Expr,
    options: &[(Ident, Expr)],
    context: &mut Context,
    errors: &mut Errors,
) {
    let others = context.model.questions.iter().map(|(other, _)| &other.name);
    if !is_new(&name, "question", &others.collect::<Vec<_>>(), errors) {
        return;
    }
    let (mut answers, mut default) = (["No", "Yes"].map(|word| context.word(word)), false);
    for (index, (option, value)) in options.iter().enumerate() {
        if options[..index]
            .iter()
            .any(|(earlier, _)| earlier == option)
        {
            errors.add(option.span(), format!("`{option}` is given twice"));
        } else if option == "default" {
            let word = value.to_token_stream().to_string();
            default = word == "yes";
            if !default && word != "no" {
                errors.add_over(value, "`default` is `yes` or `no`");
            }
        } else if let Some(word) = context.text(value, errors) {
            context.check_width(word.len(), word.span, errors);
            context.note_label(&Literal::from_text("", word.span));
            answers[usize::from(option == "yes")] = word;
        }
    }
    let first = context.model.instead.len();
    let message = pages(name, content, 1, context, errors);
    let beside = uses(answers.iter());
    for picture in &mut context.model.instead[first..] {
        *picture = quote!(#picture.and(#beside));
    }
    let (private, last_page) = (private(), message.last_page);
    let wording = quote! {
        #private::Wording { answers: [#(#answers),*], default: #default, last_page: #last_page }
    };
    context.model.questions.push((message, wording));
}

fn is_new(name: &Ident, kind: &str, others: &[&Ident], errors: &mut Errors) -> bool {
    if others.contains(&name) {
        errors.add(name.span(), format!("the {kind} `{name}` is given twice"));
    } else if others.len() == MOST {
        errors.add(name.span(), format!("a menu has at most {MOST} {kind}s"));
    }
    !others.contains(&name) && others.len() < MOST
}

/// A screen, or text. Either leaves `spare` rows at the end of its last page.
fn pages(
    name: Ident,
    content: &Expr,
    spare: usize,
    context: &mut Context,
    errors: &mut Errors,
) -> Message {
    let [columns, rows] = context.model.size.map(|length| length as usize);
    let before = context.translator.count();
    let text = context.translator.text(content, errors);
    (context.translator.texts_since(before).iter()).for_each(|text| text.note_room(Room::Any));
    let (paint, last_page) = match text {
        None if spare == rows => {
            errors.add_over(
                content,
                "a menu of one row has no room for a screen above the answers",
            );
            (TokenStream::new(), 0)
        }
        None => (pages::screen(content, spare, context, errors), 0),
        Some(text) => {
            let text = Literal::new(&text);
            text.check(&context.model.roms, errors);
            let lines = lines(&text, columns);
            if lines.len() <= rows - spare {
                (centred(&text, &lines, rows - spare, context, errors), 0)
            } else {
                paged(&text, spare, context, errors)
            }
        }
    };
    Message {
        name,
        paint,
        last_page,
    }
}

fn lines(text: &Literal, columns: usize) -> Vec<Literal> {
    let (cells, mut lines) = (String::from_iter(&text.cells), Vec::new());
    let charset = Charset::new(Rom::Ascii);
    wrap(&cells.as_str(), charset, columns as u8, &mut |line| {
        let cells = text.cells.get(line.start.into()..line.end.into());
        lines.push(Literal {
            span: text.span,
            cells: cells.unwrap_or_default().to_vec(),
        });
    });
    lines
}

fn centred(
    text: &Literal,
    lines: &[Literal],
    rows: usize,
    context: &mut Context,
    errors: &mut Errors,
) -> TokenStream {
    slots::check_texts(&[text], "this message", &context.model, errors);
    context.model.instead.push(uses([text].into_iter()));
    let (canvas, top) = (local("canvas"), (rows - lines.len()) / 2);
    let lines = lines.iter().zip(top as u8..).map(|(line, row)| {
        let column = ((context.model.size[0] as usize).saturating_sub(line.len()) / 2) as u8;
        quote!(#canvas.__stamp(#column, #row, #line);)
    });
    quote!({ #(#lines)* })
}

/// The last column is for the hints that there is more.
fn paged(
    text: &Literal,
    spare: usize,
    context: &mut Context,
    errors: &mut Errors,
) -> (TokenStream, u16) {
    let [columns, rows] = context.model.size.map(|length| length as usize);
    let (mut lines, blank) = (lines(text, columns - 1), Literal::from_text("", text.span));
    if spare > 0 && lines.len().is_multiple_of(rows) {
        // The answers need another page, on which the text has moved up a row.
        lines.extend_from_within(lines.len() + 1 - rows..);
        lines.push(blank);
    }
    let hints = ["Above", "Below"].map(|word| context.word(word));
    for page in lines.chunks(rows) {
        let texts: Vec<_> = hints.iter().chain(page).collect();
        if !slots::check_texts(&texts, "a page of this text", &context.model, errors) {
            break;
        }
    }
    let all = uses(hints.iter().chain([text]));
    context.model.instead.push(all);
    let table = numbered(lines.iter().map(Some), "");
    let (private, [page, canvas]) = (private(), ["page", "canvas"].map(local));
    let last_page = lines.len().div_ceil(rows).saturating_sub(1) as u16;
    (
        quote!(#private::paint_page(#table, #page, #canvas)),
        last_page,
    )
}
