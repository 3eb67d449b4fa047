//! A label: text in quotes, or anything that gives text at run time.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lit, LitStr};

use super::context::Context;
use crate::errors::Errors;
use crate::literal::Literal;
use crate::menu::model::local;
use crate::screen::embedded;
use crate::screen::options::{bare, borrowed, literal, string};

pub enum Label {
    Constant(Literal),
    /// A reference to something that is `Text`.
    Live(TokenStream),
}

impl Label {
    pub fn new(label: &Expr, context: &mut Context, errors: &mut Errors) -> Self {
        if let Some(text) = string(label).or_else(|| plain_template(label)) {
            return Self::Constant(context.line(&text, errors));
        }
        if matches!(literal(label), Some(lit) if !matches!(lit, Lit::Int(_))) {
            let message = "a label is text in quotes, `format(..)`, or an expression that is text";
            errors.add_over(label, message);
            return Self::Constant(Literal::from_text("", label.span()));
        }
        // How long it is cannot be known.
        context.model.crowded.push(quote!(true));
        let Expr::Verbatim(widget) = bare(label) else {
            context.model.run_time_text.push(quote!(true));
            return Self::Live(borrowed(label));
        };
        let Some(text) = embedded::text(widget, &context.model.roms, errors) else {
            return Self::Constant(Literal::from_text("", label.span()));
        };
        let (code, run_time_text) = (text.code, text.run_time_text);
        context.model.run_time_text.push(quote!(#run_time_text));
        context.model.values.push(text.known);
        Self::Live(quote_spanned!(label.span()=> &#code))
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
            Self::Live(text) => {
                let mark = Literal::from_text("?", text.span());
                let text = quote!(::lcd_widgets::__private::by_ref(#text));
                Self::Live(quote!(&::lcd_widgets::widgets::Formatted::new(&[&#text, &#mark])))
            }
        }
    }

    /// The statement that gives it to the local `to`.
    pub fn pass(&self) -> TokenStream {
        let (to, text) = match self {
            Self::Constant(text) => (local("to"), quote!(&#text)),
            Self::Live(text) => (local("to"), text.clone()),
        };
        quote_spanned!(text.span()=> ::lcd_widgets::menu::__private::entry(#text, #to);)
    }

    /// What is known of it now, and if that is not all, the statement that passes it on.
    pub fn split(&self) -> (Literal, Option<TokenStream>) {
        match self {
            Self::Constant(text) => (text.clone(), None),
            Self::Live(text) => (Literal::from_text("", text.span()), Some(self.pass())),
        }
    }
}

/// The text of a `format` that has no values left, as in a `for` that has put them all in.
fn plain_template(label: &Expr) -> Option<LitStr> {
    let tokens: Vec<_> = bare(label).to_token_stream().into_iter().collect();
    let [TokenTree::Ident(name), TokenTree::Group(arguments)] = &tokens[..] else {
        return None;
    };
    let template: LitStr = syn::parse2(arguments.stream()).ok()?;
    (name == "format" && !template.value().contains(['{', '}'])).then_some(template)
}
