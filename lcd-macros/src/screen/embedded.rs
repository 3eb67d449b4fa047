//! The layout language inside another macro.

use lcd_core::text::Rom;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};

use super::layout::{Layout, Target};
use super::options::Reader;
use super::scope::{Part, Parts, Scope};
use super::tree::Axis;
use super::{build, catalog, generate, parse};
use crate::errors::Errors;
use crate::literal::Literal;
use crate::translate::Translator;

/// The cells that a row of `items` needs, and whether it would fill more.
///
/// Mistakes are not reported here, since they will be when the row is expanded as a screen.
pub fn measure_row(items: &TokenStream, roms: &[Rom], translator: &Translator) -> (usize, bool) {
    let (mut errors, parts) = (Errors::default(), Parts::new());
    let (screens, _) = parse::definitions(quote!(Row: 1 x 1 { row { #items } }), &mut errors);
    let body = screens.into_iter().flat_map(|screen| screen.body).collect();
    let mut scope = Scope::new(roms, &parts, translator, &mut errors);
    let need = build::screen(body, Span::call_site(), &mut scope).need(Axis::Across);
    (need.least.max(0) as usize, need.weight > 0)
}

/// The code of one screen in the translator's language, whose texts are checked against `roms`.
pub fn screen(
    tokens: TokenStream,
    roms: &[Rom],
    translator: &Translator,
    errors: &mut Errors,
) -> TokenStream {
    let before = errors.count();
    let Some(mut definition) = parse::definitions(tokens, errors).0.pop() else {
        return TokenStream::new();
    };
    // The macro around it has reported these.
    let screen_roms = super::roms(&definition.roms, &mut Errors::default());
    let (size, parts) = (super::size(&definition.size, errors), Parts::new());
    let target = Target {
        size,
        screen_roms: &screen_roms,
        roms,
        parts: &parts,
    };
    let Layout {
        root,
        glyphs,
        traits,
    } = Layout::new(&definition, &target, translator, errors);
    if errors.count() > before {
        definition
            .attributes
            .push(syn::parse_quote!(#[allow(unused)]));
    }
    let part = Part {
        size: size.unwrap_or([1, 1]),
        roms: screen_roms,
        glyphs,
        by_language: Vec::new(),
    };
    generate::screen(&definition, &root, &part, &traits)
}

/// A text widget, such as `format(..)`, with no screen around it.
pub struct Text {
    /// An expression that implements `Text`.
    pub code: TokenStream,
    /// The cells that it is known to have.
    pub known: Literal,
    /// Those are all that it has.
    pub is_constant: bool,
    pub run_time_text: bool,
}

pub fn text(
    widget: &TokenStream,
    roms: &[Rom],
    translator: &Translator,
    errors: &mut Errors,
) -> Option<Text> {
    let read = |input: ParseStream| parse::call_without_body(input, errors);
    let call = read.parse2(quote!(label(#widget)));
    let call = errors.keep(call).filter(|call| !call.broken)?;
    let parts = Parts::new();
    let mut scope = Scope::new(roms, &parts, translator, errors);
    let mut reader = Reader::new(call, &mut scope);
    let content = catalog::text(reader.argument("a text")?, &mut reader);
    if content.sample.contains('\n') {
        let message = "this text has one row, so it cannot have a line break";
        scope.errors.add(content.span, message);
    }
    Some(Text {
        known: Literal::from_text(&content.sample, content.span),
        is_constant: content.is_constant,
        code: content.code,
        run_time_text: scope.traits.run_time_text,
    })
}
