//! Text that a widget shows, with what is known about it when it is compiled.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

use super::shapes;
use crate::literal::Literal;
use crate::screen::scope::Scope;
use crate::screen::tree::Demand;

pub struct Content {
    pub span: Span,
    /// An expression that implements `Text`.
    pub code: TokenStream,
    /// The cells that it is known to need, with `8` for each digit of a number.
    pub sample: String,
    /// So many of those are left out of its length.
    pub unreserved: i32,
    /// Whether it is always as long as the sample.
    pub is_exact: bool,
    pub literal: Option<Literal>,
    /// It is a template whose values are all written out.
    pub is_constant: bool,
    /// For a number with a unit: the code without the unit, and the unit.
    pub with_unit: Option<(TokenStream, Literal)>,
    pub glyphs: Vec<Demand>,
}

impl Content {
    pub fn new(span: Span, code: TokenStream, sample: String, is_exact: bool) -> Self {
        Self {
            span,
            code,
            sample,
            unreserved: 0,
            is_exact,
            literal: None,
            is_constant: false,
            with_unit: None,
            glyphs: Vec::new(),
        }
    }

    pub fn of_literal(literal: Literal, scope: &mut Scope) -> Self {
        literal.check(scope.roms, scope.errors);
        scope.traits.symbols |= literal.has_symbols();
        let sample = literal.cells.iter().collect();
        Self {
            glyphs: shapes::of_literal(&literal, scope.roms),
            literal: Some(literal.clone()),
            ..Self::new(literal.span, literal.into_token_stream(), sample, true)
        }
    }

    pub fn length(&self) -> i32 {
        self.sample.chars().count().try_into().unwrap_or(i32::MAX) - self.unreserved
    }
}
