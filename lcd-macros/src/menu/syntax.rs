//! What was written, before any of it has a meaning.

use proc_macro2::TokenStream;
use syn::{Attribute, Expr, Ident, Pat, Type, Visibility};

use crate::screen::syntax::{Call, WrittenSize};
use crate::translate::Selection;

pub struct Header {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    /// The name that the items call the state by.
    pub state: Ident,
    pub state_type: Type,
    pub command: Option<Type>,
    pub size: WrittenSize,
    pub roms: Vec<Ident>,
    pub language: Option<Selection>,
}

#[derive(Clone)]
pub enum Entry {
    Item(Box<Written>),
    /// Each branch with its condition, which a final `else` lacks.
    If(Vec<(Option<Expr>, Vec<Entry>)>),
    Match(Expr, Vec<Arm>),
    /// `name: value`, as for `home` and `title`.
    Option(Ident, Expr),
    Words(Ident, Vec<(Ident, Expr)>),
    Message(Ident, Expr),
    /// With its options.
    Question(Ident, Expr, Vec<(Ident, Expr)>),
}

#[derive(Clone)]
pub struct Written {
    /// A text widget is kept as verbatim tokens.
    pub label: Expr,
    pub call: Call,
    pub body: Body,
    /// It comes from a `for` or a group, and so may have twins.
    pub is_repeated: bool,
}

#[derive(Clone)]
pub struct Arm {
    pub pattern: Pat,
    pub guard: Option<Expr>,
    pub entries: Vec<Entry>,
}

/// What an item has in braces.
#[derive(Clone)]
pub enum Body {
    None,
    Entries(Vec<Entry>),
    /// A live value, in the language of `screen!`.
    Row(TokenStream),
}
