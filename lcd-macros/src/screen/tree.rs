//! A screen as a tree of areas: what each needs, and then where each is.

use std::rc::Rc;

use lcd_core::text::Rom;
use proc_macro2::{Span, TokenStream};
use syn::{Attribute, Expr, Ident, Pat};

use crate::literal::Literal;
use crate::translate::Text;

/// The name of the canvas in generated code, which the user's expressions cannot see.
pub fn canvas() -> Ident {
    Ident::new("canvas", Span::mixed_site())
}

pub fn byte(length: i32) -> u8 {
    length.clamp(0, 255) as u8
}

/// As an index: widths come first, and heights second.
#[derive(Clone, Copy, PartialEq)]
pub enum Axis {
    Across,
    Down,
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::Across, Self::Down];

    /// The length of the largest display.
    pub fn most(self) -> i32 {
        [40, 4][self as usize]
    }

    pub fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Align {
    Left,
    Center,
    Right,
}

/// The room that a node asks for along one axis.
#[derive(Clone, Copy, Default)]
pub struct Need {
    pub least: i32,
    /// Its share of the room that is left over, or 0 if it asks for none.
    pub weight: i32,
    /// It takes the whole breadth of its container, without asking for more.
    pub stretches: bool,
    /// The length was written down, and what is inside has been checked against it.
    pub declared: bool,
    /// How much of a declared length is not needed.
    pub spare: i32,
}

impl Need {
    pub fn exactly(least: i32) -> Self {
        Self {
            least,
            ..Self::default()
        }
    }

    pub fn stretching(least: i32) -> Self {
        Self {
            stretches: true,
            ..Self::exactly(least)
        }
    }

    pub fn filling(least: i32) -> Self {
        Self {
            weight: 1,
            ..Self::stretching(least)
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Area {
    pub start: [i32; 2],
    pub length: [i32; 2],
}

pub struct Node {
    pub span: Span,
    /// What errors call it.
    pub title: String,
    pub attributes: Vec<Attribute>,
    pub needs: [Need; 2],
    pub area: Area,
    pub kind: Kind,
    pub children: Vec<Node>,
    /// Those in it and its children, if it has languages.
    pub texts: Vec<Rc<Text>>,
}

pub enum Kind {
    Leaf(Leaf),
    Gap,
    Let(TokenStream),
    /// The children one after another.
    Flow {
        axis: Axis,
        align: Align,
        is_container: bool,
    },
    /// One of the children at a time, all in the same area.
    Choice(Selector),
    /// The one child, so many times over.
    Repeat(Box<Repeat>),
    /// The one child, at a cell of the nearest container and out of its flow.
    At([i32; 2]),
    /// The one child, with something done to its area.
    Effect(Effect),
}

pub enum Selector {
    /// With one child more than conditions, the last is the `else`.
    If(Vec<Expr>),
    Match(Box<Expr>, Vec<TokenStream>),
    /// The time of a page in milliseconds.
    Pages(TokenStream),
}

pub struct Repeat {
    pub axis: Axis,
    pub count: i32,
    pub pattern: Pat,
    pub source: TokenStream,
}

pub enum Effect {
    /// The time of a phase in milliseconds.
    Blink(TokenStream),
    /// A method call on the area's canvas.
    Mark(TokenStream),
}

pub struct Leaf {
    pub paint: Paint,
    /// The glyphs of each picture that it can show.
    pub cases: Vec<Vec<Demand>>,
    /// Text that has to fit when it is wrapped.
    pub wrapped: Option<Literal>,
}

pub enum Paint {
    /// A piece of the template.
    Text(Literal),
    /// A reference to a `Widget`.
    Widget(TokenStream),
    /// A right-aligned `Number`, and its unit.
    WithUnit(TokenStream, Literal),
    /// A literal of one cell, to fill the area with.
    Fill(TokenStream),
    /// A glyph that is a constant.
    Glyph(TokenStream),
    /// A statement that paints on a canvas of the leaf's area.
    Statement(TokenStream),
}

/// A claim on glyph slots.
#[derive(Clone)]
pub struct Demand {
    /// Claims with one key draw on the same family of shapes. Without a key, nothing is shared.
    pub key: Option<String>,
    pub name: String,
    pub count: i32,
    /// How many shapes the family has.
    pub family: i32,
    /// Whether the family is among the seven tops of columns, which other families are too.
    pub is_top: bool,
    /// Whether `count` is for each column of the area.
    pub per_column: bool,
    /// The one ROM that it applies to, if not to all.
    pub rom: Option<Rom>,
    pub span: Span,
}

impl Node {
    pub fn new(span: Span, title: impl Into<String>, needs: [Need; 2], kind: Kind) -> Self {
        Self {
            span,
            title: title.into(),
            attributes: Vec::new(),
            needs,
            area: Area::default(),
            kind,
            children: Vec::new(),
            texts: Vec::new(),
        }
    }

    pub fn need(&self, axis: Axis) -> Need {
        self.needs[axis as usize]
    }
}
