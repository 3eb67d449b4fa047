//! A checked menu: numbered items, each with the pieces of code that it needs.

use std::collections::BTreeMap;

use lcd_core::text::Rom;
use proc_macro2::{Span, TokenStream};
use syn::{Expr, Ident};

use super::bindings::Bindings;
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
    pub messages: Vec<Message>,
    /// Each with its `Wording`.
    pub questions: Vec<(Message, TokenStream)>,
    pub keypad: bool,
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
    /// Functions and constants that the items refer to, which are the same in every language.
    pub support: TokenStream,
    /// The screens of live values, by name.
    pub screens: BTreeMap<String, TokenStream>,
    /// What the compiler has to check of this language.
    pub assertions: TokenStream,
    /// In the order that they were checked, which is the same in every language.
    pub lines: Vec<Line>,
    /// If the menu has several languages, the model in each.
    pub translated: Vec<Model>,
}

impl Model {
    /// The model in each of its languages, if it has only one too.
    pub fn languages(&self) -> &[Self] {
        match self.translated.is_empty() {
            true => std::slice::from_ref(self),
            false => &self.translated,
        }
    }
}

/// A text, and what shares its row.
pub struct Line {
    pub length: usize,
    /// The widths that the value beside it can have, as constant expressions.
    pub beside: Vec<TokenStream>,
    pub room: usize,
}

/// A message, or the text of a question.
pub struct Message {
    pub name: Ident,
    /// The code that paints the local `page`.
    pub paint: TokenStream,
    pub last_page: u16,
}

#[derive(Default)]
pub struct Item {
    /// The name of its variant of `Kind`.
    pub kind: &'static str,
    pub label: Option<Literal>,
    pub question: Option<Literal>,
    /// Statements that pass a label that is made at run time to the local `to`.
    pub live_label: Option<TokenStream>,
    pub live_question: Option<TokenStream>,
    pub id: Option<Ident>,
    pub parent: u16,
    pub bindings: Bindings,
    /// The function that says whether it shows.
    pub shown: Option<Ident>,
    /// The `if`s with several branches that it is in, innermost first.
    pub forks: Vec<Fork>,
    pub enabled: Option<Expr>,
    pub contents: Option<TokenStream>,
    pub stays: bool,
    pub pin: Option<TokenStream>,
    pub command: Option<TokenStream>,
    /// Its command reads the state.
    pub command_varies: bool,
    /// The name of its variant of `Then`.
    pub then: Option<&'static str>,
    pub has_own_keys: bool,
    pub entry: Option<TokenStream>,
    pub has_back_entry: bool,
    pub folders: Option<Folders>,
    pub value_width: Option<u8>,
    pub paint: Option<TokenStream>,
    pub edit: Option<Edit>,
}

/// The code of a list whose entries can open. The first two have the local `index`.
pub struct Folders {
    pub is_folder: TokenStream,
    pub enter: TokenStream,
    pub leave: TokenStream,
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
    /// The place and what it was matched in, if it is repeated and its name may have to be longer.
    pub repeated_place: Option<Vec<Expr>>,
    /// The name that the place starts with, if a pattern gives it.
    pub bound_root: Option<Ident>,
    pub previews: bool,
    pub is_live: bool,
    /// The editor is the application's.
    pub is_own: bool,
    pub toggles: bool,
    /// The editor may gather speed, though it is not that of a number.
    pub accelerates: bool,
    pub indices: Indices,
    pub binding: Binding,
}

impl Item {
    /// `code`, after the indices and inside the patterns that its place needs. If one of those
    /// does not match, the function returns its default.
    pub fn at_place(&self, code: &TokenStream, writes: bool) -> TokenStream {
        let Some(edit) = &self.edit else {
            return code.clone();
        };
        let (recall, otherwise) = (&edit.indices.recall, give_up());
        match &edit.bound_root {
            Some(root) => {
                let code = quote::quote!(#recall #code);
                (self.bindings).for_writing(writes.then_some(root), &code, &otherwise)
            }
            None => {
                let code = self.bindings.around(code, &otherwise);
                quote::quote!(#recall #code)
            }
        }
    }
}

/// Ends a generated function whose pattern does not match.
pub fn give_up() -> TokenStream {
    quote::quote!(return ::core::default::Default::default())
}

/// Ends a closure that is there for its type, and never runs.
pub fn never() -> TokenStream {
    quote::quote!(loop {})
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
    /// For limits that are found at run time: whether they leave any value.
    pub has_values: Option<TokenStream>,
}
