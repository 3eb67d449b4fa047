//! A label: text in quotes, or anything that gives text at run time.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lit};

use super::context::Context;
use crate::errors::Errors;
use crate::literal::Literal;
use crate::menu::model::{Line, local};
use crate::screen::embedded;
use crate::screen::options::{bare, borrowed, literal};
use crate::translate::Room;

pub enum Label {
    Constant(Literal),
    /// A reference to something that is `Text`, and the cells that it is known to have.
    Live(TokenStream, usize),
}

impl Label {
    pub fn new(label: &Expr, context: &mut Context, errors: &mut Errors) -> Self {
        if let Some(text) = context.translator.text(label, errors) {
            return Self::Constant(Literal::checked_line(&text, &context.model.roms, errors));
        }
        if matches!(literal(label), Some(lit) if !matches!(lit, Lit::Int(_))) {
            let message = "a label is text in quotes, `format(..)`, or an expression that is text";
            errors.add_over(label, message);
            return Self::Constant(Literal::from_text("", label.span()));
        }
        let Expr::Verbatim(widget) = bare(label) else {
            // How long it is cannot be known.
            context.model.crowded.push(quote!(true));
            context.model.run_time_text.push(quote!(true));
            return Self::Live(context.translator.spoken(borrowed(label)), 0);
        };
        let Some(text) = embedded::text(widget, &context.model.roms, context.translator, errors)
        else {
            return Self::Constant(Literal::from_text("", label.span()));
        };
        if text.is_constant {
            return Self::Constant(text.known);
        }
        let (code, run_time_text, length) = (text.code, text.run_time_text, text.known.len());
        context.model.crowded.push(quote!(true));
        context.model.run_time_text.push(quote!(#run_time_text));
        context.model.values.push(text.known);
        Self::Live(quote_spanned!(label.span()=> &#code), length)
    }

    /// A label with no value beside it, which should fit in `room` if there is a limit.
    pub fn alone(
        written: &Expr,
        room: Option<usize>,
        context: &mut Context,
        errors: &mut Errors,
    ) -> Self {
        let before = context.translator.count();
        let label = Self::new(written, context, errors);
        let texts = context.translator.texts_since(before);
        match room {
            Some(room) => {
                let line = Line {
                    length: label.known_length(),
                    beside: Vec::new(),
                    room,
                };
                context.check_line(line, written.span(), &texts, &texts, errors);
            }
            None => texts.iter().for_each(|text| text.note_room(Room::Any)),
        }
        label
    }

    pub fn known_length(&self) -> usize {
        match self {
            Self::Constant(text) => text.len(),
            Self::Live(_, length) => *length,
        }
    }

    /// With a question mark after it.
    pub fn asked(&self) -> Self {
        match self {
            Self::Constant(text) if text.cells.last() == Some(&'?') => Self::Constant(text.clone()),
            Self::Constant(text) => {
                let mut question = text.clone();
                question.cells.push('?');
                Self::Constant(question)
            }
            Self::Live(text, length) => {
                let mark = Literal::from_text("?", text.span());
                let text = quote!(::lcd_widgets::__private::by_ref(#text));
                Self::Live(
                    quote!(&::lcd_widgets::widgets::Formatted::new(&[&#text, &#mark])),
                    length + 1,
                )
            }
        }
    }

    /// The statement that gives it to the local `to`.
    pub fn pass(&self) -> TokenStream {
        let (to, text) = match self {
            Self::Constant(text) => (local("to"), quote!(&#text)),
            Self::Live(text, _) => (local("to"), text.clone()),
        };
        quote_spanned!(text.span()=> ::lcd_widgets::menu::__private::entry(#text, #to);)
    }

    /// What is known of it now, and if that is not all, the statement that passes it on.
    pub fn split(&self) -> (Literal, Option<TokenStream>) {
        match self {
            Self::Constant(text) => (text.clone(), None),
            Self::Live(text, _) => (Literal::from_text("", text.span()), Some(self.pass())),
        }
    }
}
