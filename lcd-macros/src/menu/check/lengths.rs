//! Holds a translation to its row. Source text that is too long for one scrolls, as its author can
//! see; nobody may see that of a translation before a customer does.

use std::rc::Rc;

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::LitInt;

use super::context::Context;
use crate::errors::{Errors, count};
use crate::menu::model::Line;
use crate::translate::{Room, Text, cite};

impl Context<'_> {
    /// Notes the room of the texts in a value of this width.
    pub fn note_value_room(&mut self, width: usize) {
        let spare = self.room() as i32 - (self.taken + width) as i32;
        for text in self.translator.texts_since(self.texts_before) {
            text.note_spare(spare);
        }
        self.texts_before = self.translator.count();
    }

    /// `own` are the texts that make up the line's length, and `all` has those beside it too.
    pub fn check_line(
        &mut self,
        line: Line,
        span: Span,
        own: &[Rc<Text>],
        all: &[Rc<Text>],
        errors: &mut Errors,
    ) {
        let spare = line.room as i32 - known_need(&line) as i32;
        let is_known = line.beside.iter().all(|width| known(width).is_some());
        for text in own {
            text.note_room(match is_known {
                _ if spare < 0 => Room::Any,
                true => Room::Cells(text.length() + spare),
                false => Room::Shared(text.length() + (line.room - line.length) as i32 - 1),
            });
        }
        let source = self
            .source
            .and_then(|source| source.lines.get(self.model.lines.len()));
        if let (Some(language), Some(source)) = (self.translator.language(), source)
            && !language.scrolls
            && known_need(source) <= source.room
        {
            if is_known {
                let first = errors.count();
                if spare < 0 {
                    errors.add(span, message(&line, -spare as usize));
                }
                cite(all, first, errors);
            } else {
                let mut possible = Errors::default();
                (1..=line.length + 1).for_each(|excess| possible.add(span, message(&line, excess)));
                cite(all, 0, &mut possible);
                let messages = Vec::from_iter(possible.messages(&language.prefix()));
                (self.model.assertions).extend(assertion(&line, source, &messages, span));
            }
        }
        self.model.lines.push(line);
    }
}

fn message(line: &Line, excess: usize) -> String {
    let (room, needed) = (line.room, line.room + excess);
    let subject = match line.beside.is_empty() {
        true => "this text is",
        false => "this label and its value are",
    };
    format!(
        "{subject} {} too wide: {needed} cells are needed, and the row has {room}; \
         to let such text scroll, give the language `scroll: true`",
        count(excess as i64, "cell"),
    )
}

fn known(width: &TokenStream) -> Option<usize> {
    syn::parse2::<LitInt>(width.clone())
        .ok()?
        .base10_parse()
        .ok()
}

/// With a blank between the text and its value.
fn known_need(line: &Line) -> usize {
    let widths = line
        .beside
        .iter()
        .map(|width| known(width).unwrap_or(1) + 1);
    line.length + widths.max().unwrap_or(0)
}

/// For a value whose width only the compiler knows. It picks the message for the excess.
fn assertion(line: &Line, source: &Line, messages: &[String], span: Span) -> TokenStream {
    let [need, source_need] = [line, source].map(|Line { length, beside, .. }| {
        quote!(#length + ::lcd_widgets::menu::__private::widest(&[#((#beside) as usize),*]) + 1)
    });
    let (room, last) = (line.room, messages.len() - 1);
    quote_spanned! {span=>
        const _: () = if #source_need <= #room && #need > #room {
            let index = #need - #room - 1;
            ::core::panic!("{}", [#(#messages),*][if index < #last { index } else { #last }]);
        };
    }
}
