//! Bars and the sparkline.

use lcd_core::__private::Symbol;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident, RangeLimits};

use super::numbers::numeric;
use super::shapes::{self, leaf, one_of};
use crate::screen::options::{Reader, bare, borrowed};
use crate::screen::scope::Setting;
use crate::screen::slots::TOPS;
use crate::screen::tree::{Demand, Need, Node};

/// The code that makes the widget of type `name` from `subject` and the `range` option.
fn ranged(
    name: &str,
    subject: fn(&Expr) -> TokenStream,
    reader: &mut Reader,
) -> Option<TokenStream> {
    let value = reader.expression("a value");
    let range = reader.required("range", "0..=100")?;
    if let Expr::Range(given) = bare(&range)
        && !(matches!(given.limits, RangeLimits::Closed(_)) && given.start.is_some())
    {
        reader
            .scope
            .errors
            .add_over(range, "a range must include both its ends, as in `0..=100`");
        return None;
    }
    let (name, subject) = (Ident::new(name, value.span()), subject(&value));
    Some(quote_spanned!(value.span()=> ::lcd_widgets::widgets::#name::new(#subject, #range)))
}

fn with_block(tip: Demand, reader: &Reader) -> Vec<Demand> {
    std::iter::once(tip).chain(shapes::block(reader)).collect()
}

pub fn bar(reader: &mut Reader, _: Setting) -> Option<Node> {
    let code = ranged("Bar", numeric, reader)?;
    let glyphs = with_block(one_of("bar tips", 4, reader.span()), reader);
    Some(leaf(
        reader,
        [Need::filling(1), Need::exactly(1)],
        code,
        glyphs,
    ))
}

pub fn center_bar(reader: &mut Reader, _: Setting) -> Option<Node> {
    let code = ranged("CenterBar", numeric, reader)?;
    let mut glyphs = with_block(one_of("centre bar tips", 8, reader.span()), reader);
    let lacking = (reader.scope.roms.iter()).filter(|&&rom| Symbol::shape_on('|', rom).is_some());
    glyphs.extend(lacking.map(|&rom| Demand {
        rom: Some(rom),
        ..one_of("the zero line", 1, reader.span())
    }));
    Some(leaf(
        reader,
        [Need::filling(2), Need::exactly(1)],
        code,
        glyphs,
    ))
}

/// The top of a column. A coarse one has every second of the shapes.
fn top(coarse: bool, reader: &Reader) -> Demand {
    let (name, family) = match coarse {
        true => ("tops of coarse columns", TOPS / 2),
        false => ("tops of columns", TOPS),
    };
    Demand {
        is_top: true,
        ..one_of(name, family, reader.span())
    }
}

pub fn vertical_bar(reader: &mut Reader, _: Setting) -> Option<Node> {
    let code = ranged("VerticalBar", numeric, reader)?;
    let glyphs = with_block(top(false, reader), reader);
    Some(leaf(
        reader,
        [Need::exactly(1), Need::stretching(1)],
        code,
        glyphs,
    ))
}

pub fn sparkline(reader: &mut Reader, _: Setting) -> Option<Node> {
    let coarse = reader.flag_method("coarse");
    let code = ranged("Sparkline", borrowed, reader)?;
    let glyphs = with_block(
        Demand {
            per_column: true,
            ..top(coarse.is_some(), reader)
        },
        reader,
    );
    Some(leaf(
        reader,
        [Need::filling(1), Need::stretching(1)],
        quote!(#code #coarse),
        glyphs,
    ))
}
