//! The glyphs that widgets claim, and the node that carries a widget and its claims.

use lcd_core::__private::Symbol;
use lcd_core::text::Rom;
use proc_macro2::Span;
use quote::{ToTokens, quote_spanned};

use crate::literal::Literal;
use crate::screen::options::Reader;
use crate::screen::tree::{Demand, Kind, Leaf, Need, Node, Paint};

/// A node that paints `widget`.
pub fn leaf(reader: &Reader, needs: [Need; 2], widget: impl ToTokens, glyphs: Vec<Demand>) -> Node {
    let paint = Paint::Widget(quote_spanned!(reader.span()=> &#widget));
    painted(reader, needs, paint, vec![glyphs])
}

pub fn painted(reader: &Reader, needs: [Need; 2], paint: Paint, cases: Vec<Vec<Demand>>) -> Node {
    let leaf = Leaf {
        paint,
        cases,
        wrapped: None,
    };
    Node::new(
        reader.span(),
        format!("this `{}`", reader.name),
        needs,
        Kind::Leaf(leaf),
    )
}

/// One shape out of `family`, which all claims of this name share.
pub fn one_of(name: &str, family: i32, span: Span) -> Demand {
    Demand {
        key: Some(name.into()),
        family,
        ..unshared(name, 1, span)
    }
}

/// Shapes that may differ from all others.
pub fn unshared(name: &str, count: i32, span: Span) -> Demand {
    Demand {
        key: None,
        name: name.into(),
        count,
        family: i32::MAX,
        is_top: false,
        per_column: false,
        rom: None,
        span,
    }
}

/// A known shape, on each of `roms` that needs a slot for it.
pub fn exact(name: &str, rows: [u8; 8], roms: &[Rom], span: Span) -> Vec<Demand> {
    let free = |rom| rows == [0; 8] || rows == [0x1F; 8] && Symbol::shape_on('█', rom).is_none();
    let on = |&rom| Demand {
        key: Some(format!("{rows:?}")),
        rom: Some(rom),
        ..one_of(name, 1, span)
    };
    roms.iter().filter(|&&rom| !free(rom)).map(on).collect()
}

pub fn block(reader: &Reader) -> Vec<Demand> {
    exact(
        "the full block",
        [0x1F; 8],
        reader.scope.roms,
        reader.span(),
    )
}

pub fn of_literal(literal: &Literal, roms: &[Rom]) -> Vec<Demand> {
    let on = |&rom| {
        let glyphs = literal.glyphs(rom).into_iter();
        glyphs.flat_map(move |(c, rows)| exact(&format!("{c:?}"), rows, &[rom], literal.span))
    };
    roms.iter().flat_map(on).collect()
}
