//! A checked menu: numbered items, each with the pieces of code that it needs.

use lcd_core::text::Rom;
use proc_macro2::{Span, TokenStream};
use syn::{Expr, Ident};

use crate::literal::Literal;

/// A variable of the generated code, which the user's expressions cannot see.
pub fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

#[derive(Default)]
pub struct Model {
    pub size: [i32; 2],
    pub roms: Vec<Rom>,
    /// By number. The first is the root, whose label is the title and whose page is the home.
    pub items: Vec<Item>,
    /// Each with the code that paints it.
    pub messages: Vec<(Ident, TokenStream)>,
    /// Each under the name of its variant of `Word`.
    pub words: Vec<(&'static str, Literal)>,
    /// Constants of type `bool`. If one is true, the menu needs a ROM table.
    pub run_time_text: Vec<TokenStream>,
    /// Constants of type `bool`. If one is true, some text may have to scroll.
    pub crowded: Vec<TokenStream>,
    /// Functions, constants and screens that the items refer to.
    pub support: TokenStream,
}

#[derive(Default)]
pub struct Item {
    /// The name of its variant of `Kind`.
    pub kind: &'static str,
    pub label: Option<Literal>,
    pub question: Option<Literal>,
    /// The function that says whether it shows.
    pub shown: Option<Ident>,
    pub enabled: Option<Expr>,
    pub contents: Option<TokenStream>,
    pub stays: bool,
    pub pin: Option<TokenStream>,
    pub command: Option<TokenStream>,
    pub entry: Option<TokenStream>,
    pub value_width: Option<u8>,
    pub paint: Option<TokenStream>,
    pub edit: Option<Edit>,
}

pub struct Edit {
    pub field: Ident,
    pub previews: bool,
    /// The editor is the application's.
    pub is_own: bool,
    pub binding: Binding,
}

/// How an editor meets a place in the state.
pub struct Binding {
    /// Items with the same type share their code.
    pub editor_type: TokenStream,
    pub editor: TokenStream,
    pub get: TokenStream,
    /// Stores the local `value`.
    pub set: TokenStream,
}
