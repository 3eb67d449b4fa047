//! What is known while one menu is checked.

use std::rc::Rc;

use lcd_core::text::Rom;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Expr;

use super::fields::Fields;
use crate::errors::{Errors, count};
use crate::literal::Literal;
use crate::menu::bindings::Bindings;
use crate::menu::model::Model;
use crate::menu::syntax::Header;
use crate::screen::roms_of;
use crate::translate::{Text, Translator, cite};

pub struct Context<'a> {
    pub header: &'a Header,
    /// Its ROMs are those that the language in hand is checked against.
    pub model: Model,
    pub menu_roms: Vec<Rom>,
    pub translator: &'a Translator,
    /// For a language, the menu as it was written.
    pub source: Option<&'a Model>,
    /// The cells that the label of the item in hand takes from its value.
    pub taken: usize,
    /// How many texts there were before those of the value in hand.
    pub texts_before: usize,
    pub fields: Fields,
    /// The patterns around the item in hand.
    pub bindings: Bindings,
    /// What a toggle shows unless it has words of its own: off, then on.
    pub toggle_words: [Literal; 2],
    pub toggle_texts: [Vec<Rc<Text>>; 2],
    /// The widths that the value of the item in hand can have, as constant expressions.
    pub widths: Vec<TokenStream>,
    names: usize,
}

/// The path of what the generated code uses.
pub fn private() -> TokenStream {
    quote!(::lcd_widgets::menu::__private)
}

impl<'a> Context<'a> {
    pub fn new(
        header: &'a Header,
        size: [i32; 2],
        roms: Vec<Rom>,
        translator: &'a Translator,
        source: Option<&'a Model>,
    ) -> Self {
        Self {
            header,
            model: Model {
                size,
                roms: roms_of(translator, &roms),
                ..Model::default()
            },
            menu_roms: roms,
            translator,
            source,
            taken: 0,
            texts_before: 0,
            fields: Fields::default(),
            bindings: Bindings::default(),
            toggle_words: ["Off", "On"].map(|word| Literal::from_text(word, Span::call_site())),
            toggle_texts: Default::default(),
            widths: Vec::new(),
            names: 0,
        }
    }

    /// A number that no other generated name has.
    pub fn fresh(&mut self) -> usize {
        self.names += 1;
        self.names
    }

    /// Whether `code` reads the state.
    pub fn varies(&self, code: &impl ToTokens) -> bool {
        self.bindings.varies(code, &self.header.state)
    }

    /// One of the menu's own words, by the name of its variant of `Word`.
    pub fn word(&self, name: &str) -> Literal {
        let found = self.model.words.iter().find(|(word, _)| *word == name);
        found.map_or(Literal::from_text("", Span::call_site()), |(_, text)| {
            text.clone()
        })
    }

    /// The cells of a row between the focus marker and the scroll hint.
    pub fn room(&self) -> usize {
        self.model.size[0] as usize - 2
    }

    /// Checks one part of the menu, whose errors then name the translations in that part.
    pub fn citing<T>(
        &mut self,
        errors: &mut Errors,
        check: impl FnOnce(&mut Self, &mut Errors) -> T,
    ) -> T {
        let (texts_before, errors_before) = (self.translator.count(), errors.count());
        (self.taken, self.texts_before) = (0, texts_before);
        let result = check(self, errors);
        cite(
            &self.translator.texts_since(texts_before),
            errors_before,
            errors,
        );
        result
    }

    /// `value` as a line of text, if it is text in quotes.
    pub fn text(&self, value: &Expr, errors: &mut Errors) -> Option<Literal> {
        let text = self.translator.text(value, errors);
        if text.is_none() {
            errors.add_over(value, "expected text in quotes");
        }
        Some(Literal::checked_line(&text?, &self.model.roms, errors))
    }

    /// Notes a width that the value of the item in hand can have.
    pub fn note_width(&mut self, width: impl ToTokens) {
        self.widths.push(width.to_token_stream());
    }

    /// Ends the item in hand: notes whether its label can be too long for what its value leaves.
    pub fn note_label(&mut self, label: &Literal) {
        let (length, room) = (label.len(), self.room());
        self.model
            .crowded
            .extend((length > room).then(|| quote!(true)));
        let beside = |width| quote!(#length + (#width) as usize >= #room);
        self.model.crowded.extend(self.widths.drain(..).map(beside));
    }

    pub fn check_width(&mut self, width: usize, span: Span, errors: &mut Errors) {
        self.note_width(width);
        self.note_value_room(width);
        if width > self.room() {
            let excess = count((width - self.room()) as i64, "cell");
            let message = format!(
                "this value is {excess} too wide: it needs {width}, and {}",
                self.describe_room()
            );
            errors.add(span, message);
        }
    }

    /// Has the compiler check a width that only it can work out.
    pub fn assert_width(&mut self, width: impl ToTokens, span: Span) {
        self.note_width(&width);
        let room = self.room();
        let message = format!("this value is too wide: {}", self.describe_room());
        self.model.assertions.extend(quote_spanned! {span=>
            const _: () = ::core::assert!((#width) as usize <= #room, #message);
        });
    }

    fn describe_room(&self) -> String {
        let (columns, room) = (self.model.size[0], self.room());
        format!("a row of {columns} columns has {room} between its marker and its scroll hint")
    }
}
