//! What was written, before any of it has a meaning.

use proc_macro2::{Span, TokenStream};
use syn::{Attribute, Expr, Ident, Pat, Path, Type, Visibility};

use crate::translate::Selection;

/// The digits of the columns and of the rows.
pub type WrittenSize = [(String, Span); 2];

pub struct Definition {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub parameters: Vec<(Pat, Type)>,
    pub size: WrittenSize,
    pub roms: Vec<Ident>,
    pub language: Option<Selection>,
    pub body: Vec<Item>,
}

#[derive(Clone)]
pub struct Item {
    pub attributes: Vec<Attribute>,
    pub span: Span,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    /// In quotes, or a `tr!`.
    Text(Expr),
    Call(Call),
    /// Each branch with its condition, which a final `else` lacks.
    If(Vec<(Option<Expr>, Vec<Item>)>),
    /// Each arm with its pattern and guard.
    Match(Expr, Vec<(TokenStream, Vec<Item>)>),
    For(Box<Loop>),
    Let(TokenStream),
}

#[derive(Clone)]
pub struct Loop {
    pub pattern: Pat,
    pub source: Expr,
    pub count: Option<Expr>,
    pub body: Vec<Item>,
}

/// `name(arguments, option: value) { items }`, where both kinds of bracket may be left out.
#[derive(Clone)]
pub struct Call {
    pub path: Path,
    pub name: Ident,
    pub arguments: Vec<Argument>,
    pub options: Vec<(Ident, Expr)>,
    pub body: Option<Vec<Item>>,
    /// Its arguments could not be read, and that has been reported.
    pub broken: bool,
}

#[derive(Clone)]
pub enum Argument {
    Rust(Expr),
    /// A widget that stands for its text, as in `scroller(format(..))`.
    Text(Call),
}
