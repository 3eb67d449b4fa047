//! Reads the arguments and options of an item, and reports those that nobody asked for.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprLit, Ident, Lit, LitStr};

use super::scope::Scope;
use super::syntax::{Argument, Call, Item};
use super::tree::Align;
use crate::errors::{Errors, nearest};

/// Begins the option of a `format` that holds the value of a `{name}`.
pub const NAMED_VALUE: &str = "__value_of_";

pub struct Reader<'r, 'a> {
    pub name: Ident,
    pub scope: &'r mut Scope<'a>,
    arguments: VecDeque<Argument>,
    options: Vec<(Ident, Expr)>,
    body: Option<Vec<Item>>,
    asked: Vec<&'static str>,
    missing: Vec<(&'static str, &'static str)>,
}

impl<'r, 'a> Reader<'r, 'a> {
    pub fn new(call: Call, scope: &'r mut Scope<'a>) -> Self {
        Self {
            name: call.name,
            scope,
            arguments: call.arguments.into(),
            options: call.options,
            body: call.body,
            asked: Vec::new(),
            missing: Vec::new(),
        }
    }

    pub fn span(&self) -> Span {
        self.name.span()
    }

    pub fn has_argument(&self) -> bool {
        !self.arguments.is_empty()
    }

    /// The next argument. `what` says what is missing if there is none.
    pub fn argument(&mut self, what: &str) -> Option<Argument> {
        let argument = self.arguments.pop_front();
        if argument.is_none() {
            self.scope
                .errors
                .add(self.name.span(), format!("`{}` needs {what}", self.name));
        }
        argument
    }

    /// The next argument as Rust, with a stand-in of any type if it is missing.
    pub fn expression(&mut self, what: &str) -> Expr {
        match self.argument(what) {
            Some(Argument::Rust(expression)) => expression,
            Some(Argument::Text(call)) => self.as_function_call(call),
            None => stand_in(),
        }
    }

    /// Where no text is expected, `clock(..)` is the user's own function.
    fn as_function_call(&mut self, call: Call) -> Expr {
        let mut inner = Reader::new(call, self.scope);
        let arguments = inner.remaining_expressions();
        let name = inner.name.clone();
        inner.finish();
        Expr::Verbatim(quote_spanned!(name.span()=> #name(#(#arguments),*)))
    }

    pub fn remaining_expressions(&mut self) -> Vec<Expr> {
        (0..self.arguments.len())
            .map(|_| self.expression(""))
            .collect()
    }

    pub fn body(&mut self) -> Vec<Item> {
        self.body.take().unwrap_or_else(|| {
            let message = format!("`{0}` needs items in braces: `{0} {{ .. }}`", self.name);
            self.scope.errors.add(self.name.span(), message);
            Vec::new()
        })
    }

    pub fn has_option(&self, name: &str) -> bool {
        self.options.iter().any(|(given, _)| given == name)
    }

    pub fn option(&mut self, name: &'static str) -> Option<Expr> {
        if !self.asked.contains(&name) {
            self.asked.push(name);
        }
        let index = self.options.iter().position(|(given, _)| given == name)?;
        Some(self.options.remove(index).1)
    }

    /// The values that a `for` or a group has given to the names in a template.
    pub fn named_values(&mut self) -> Vec<(String, Expr)> {
        let name_of = |option: &Ident| {
            option
                .to_string()
                .strip_prefix(NAMED_VALUE)
                .map(String::from)
        };
        let named = (self.options).extract_if(.., |(option, _)| name_of(option).is_some());
        named
            .filter_map(|(option, value)| Some((name_of(&option)?, value)))
            .collect()
    }

    pub fn required(&mut self, name: &'static str, example: &'static str) -> Option<Expr> {
        let value = self.option(name);
        if value.is_none() {
            self.missing.push((name, example));
        }
        value
    }

    pub fn integer(&mut self, name: &'static str, range: RangeInclusive<i32>) -> Option<i32> {
        let value = self.option(name)?;
        integer(&value, &format!("`{name}`"), range, self.scope.errors)
    }

    pub fn flag(&mut self, name: &'static str) -> bool {
        let Some(value) = self.option(name) else {
            return false;
        };
        if let Some(Lit::Bool(flag)) = literal(&value) {
            return flag.value;
        }
        self.scope
            .errors
            .add_over(value, format!("`{name}` must be `true` or `false`"));
        false
    }

    /// The method call `.name()` if the flag is set.
    pub fn flag_method(&mut self, name: &'static str) -> Option<TokenStream> {
        let method = Ident::new(name, Span::call_site());
        self.flag(name).then(|| quote!(.#method()))
    }

    /// The method call `.name(Millis(..))` for the option `name_ms`.
    pub fn time_method(&mut self, option: &'static str) -> Option<TokenStream> {
        let method = Ident::new(option.trim_end_matches("_ms"), Span::call_site());
        self.option(option)
            .map(|time| quote!(.#method(::lcd_widgets::Millis(#time))))
    }

    /// The index in `words` of the word that `value` is.
    pub fn word(&mut self, value: &Expr, kind: &str, words: &[&str]) -> Option<usize> {
        let given = value.to_token_stream().to_string();
        let index = words.iter().position(|word| *word == given);
        if index.is_none() {
            self.scope.errors.unknown(value.span(), kind, &given, words);
        }
        index
    }

    pub fn align(&mut self) -> Option<Align> {
        let value = self.option("align")?;
        let index = self.word(&value, "an alignment", &["left", "center", "right"])?;
        Some([Align::Left, Align::Center, Align::Right][index])
    }

    pub fn finish(mut self) {
        let (widget, errors) = (&self.name, &mut *self.scope.errors);
        for (name, _) in &self.options {
            let given = name.to_string();
            if self.asked.contains(&given.as_str()) {
                errors.add(name.span(), format!("`{name}` is given twice"));
                continue;
            }
            errors.unknown(
                name.span(),
                &format!("an option of `{widget}`"),
                &given,
                &self.asked,
            );
            // A misspelt option is one mistake, and not a missing option too.
            self.missing
                .retain(|(missing, _)| nearest(&given, &self.asked) != Some(missing));
        }
        for (name, example) in self.missing {
            errors.add(
                widget.span(),
                format!("`{widget}` needs `{name}`, as in `{name}: {example}`"),
            );
        }
        if let Some(extra) = self.arguments.front() {
            let span = match extra {
                Argument::Rust(expression) => expression.span(),
                Argument::Text(call) => call.name.span(),
            };
            let hint = "options are written `name: value`";
            errors.add(
                span,
                format!("`{widget}` has no use for this argument; {hint}"),
            );
        }
        if self.body.is_some() {
            errors.add(
                widget.span(),
                format!("`{widget}` takes no items in braces"),
            );
        }
    }
}

/// Takes the place of an expression that has been reported, without causing more errors.
pub fn stand_in() -> Expr {
    Expr::Verbatim(quote!(0))
}

/// `value` without the invisible brackets that a `macro_rules` macro puts around it.
pub fn bare(value: &Expr) -> &Expr {
    match value {
        Expr::Group(group) => bare(&group.expr),
        _ => value,
    }
}

pub fn literal(value: &Expr) -> Option<&Lit> {
    match bare(value) {
        Expr::Lit(ExprLit { lit, .. }) => Some(lit),
        _ => None,
    }
}

/// A string or character literal.
pub fn string(value: &Expr) -> Option<LitStr> {
    match literal(value)? {
        Lit::Str(text) => Some(text.clone()),
        Lit::Char(c) => Some(LitStr::new(&c.value().to_string(), c.span())),
        _ => None,
    }
}

pub fn integer(
    value: &Expr,
    what: &str,
    range: RangeInclusive<i32>,
    errors: &mut Errors,
) -> Option<i32> {
    let number = match literal(value) {
        Some(Lit::Int(number)) => number.base10_parse().ok(),
        _ => None,
    };
    let number = number.filter(|number| range.contains(number));
    if number.is_none() {
        let (least, most) = range.into_inner();
        errors.add_over(
            value,
            format!("{what} must be a number from {least} to {most}, written out"),
        );
    }
    number
}

/// A reference to `value`, spanned so that a type error points at the user's tokens.
pub fn borrowed(value: &Expr) -> TokenStream {
    match bare(value) {
        Expr::Reference(_) => value.to_token_stream(),
        Expr::Path(_) | Expr::Field(_) | Expr::Call(_) | Expr::MethodCall(_) | Expr::Index(_) => {
            quote_spanned!(value.span()=> &#value)
        }
        _ => quote_spanned!(value.span()=> &(#value)),
    }
}

pub fn align_method(align: Option<Align>) -> Option<TokenStream> {
    let name = ["Left", "Center", "Right"][align? as usize];
    let name = Ident::new(name, Span::call_site());
    Some(quote!(.align(::lcd_widgets::widgets::Align::#name)))
}
