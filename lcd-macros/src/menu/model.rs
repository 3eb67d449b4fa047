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
    /// The text that editors show: units, options and marks.
    pub values: Vec<Literal>,
    /// Constants of type `Uses`, for what shows beside the labels.
    pub beside: Vec<TokenStream>,
    /// Constants of type `Uses`, for what shows in place of the items.
    pub instead: Vec<TokenStream>,
    /// Constants of type `bool`. If one is true, some text may have to scroll.
    pub crowded: Vec<TokenStream>,
    /// The most levels that there are below the top.
    pub depth: usize,
    /// Some number gathers speed in a fast turn.
    pub fast_numbers: bool,
    /// Constants of type `bool`. If one is true, some number's step does not divide its range.
    pub ragged: Vec<TokenStream>,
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
    /// The `if`s with several branches that it is in, innermost first.
    pub forks: Vec<Fork>,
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

/// An item's place in an `if` with several branches.
pub struct Fork {
    /// The function that says whether the item's own branch holds.
    pub holds: Ident,
    /// The items of all the branches.
    pub items: std::ops::Range<u16>,
    /// How many entries come before the item in its branch.
    pub rank: u16,
}

/// The code that holds an edit to the elements that it was opened on. It has the local `keys`.
#[derive(Default)]
pub struct Indices {
    pub count: usize,
    /// Statements that define the indices which a [`Binding`] uses.
    pub recall: TokenStream,
    /// Statements that fill in the keys.
    pub locate: TokenStream,
    /// Statements that return `false` if an element cannot be reached.
    pub find: TokenStream,
}

pub struct Edit {
    pub field: Ident,
    pub previews: bool,
    /// The editor is the application's.
    pub is_own: bool,
    pub toggles: bool,
    /// The editor may gather speed, though it is not that of a number.
    pub accelerates: bool,
    pub indices: Indices,
    pub binding: Binding,
}

impl Edit {
    /// `code`, after the indices that its place needs.
    pub fn at_place(&self, code: &TokenStream) -> TokenStream {
        let recall = &self.indices.recall;
        quote::quote!(#recall #code)
    }
}

/// How an editor meets a place in the state.
pub struct Binding {
    /// Items with the same type share their code.
    pub editor_type: TokenStream,
    pub editor: TokenStream,
    pub get: TokenStream,
    /// Stores the local `value`.
    pub set: TokenStream,
    /// Whether `set` could put back what the place holds, if that is not always so.
    pub restorable: Option<TokenStream>,
}
