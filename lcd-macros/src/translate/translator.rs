//! Gives each text in one language, and keeps a list of the texts that it gave.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::quote_spanned;
use syn::spanned::Spanned;
use syn::{Expr, Lit, LitStr};

use super::declaration::{Language, Languages, language_key};
use super::phrase::Phrase;
use super::text::{Text, quoted};
use crate::errors::Errors;

#[derive(Default)]
pub struct Translator {
    /// None for what has only one wording.
    languages: Option<Rc<Languages>>,
    /// None for the source.
    index: Option<usize>,
    texts: RefCell<Vec<Rc<Text>>>,
    spoken_key: Cell<Option<u32>>,
}

impl Translator {
    pub fn new(languages: Option<&Rc<Languages>>, index: Option<usize>) -> Self {
        Self {
            languages: languages.cloned(),
            index,
            ..Self::default()
        }
    }

    /// One for the same language, with a list of its own.
    pub fn fork(&self) -> Self {
        Self::new(self.languages.as_ref(), self.index)
    }

    pub fn has_languages(&self) -> bool {
        self.languages.is_some()
    }

    pub fn language(&self) -> Option<&Language> {
        self.languages.as_ref()?.built.get(self.index?)
    }

    /// How many texts it has given.
    pub fn count(&self) -> usize {
        self.texts.borrow().len()
    }

    pub fn texts_since(&self, count: usize) -> Vec<Rc<Text>> {
        self.texts.borrow()[count..].to_vec()
    }

    /// Lists texts once more, for another place where they show.
    pub fn repeat(&self, texts: &[Rc<Text>]) {
        let again = |text: &Rc<Text>| {
            Rc::new(Text {
                room: Cell::new(None),
                ..Text::clone(text)
            })
        };
        self.texts.borrow_mut().extend(texts.iter().map(again));
    }

    /// Whether `value` is text in quotes, or a `tr!`.
    pub fn is_text(&self, value: &Expr) -> bool {
        self.phrase(value).is_some()
    }

    /// `value` in this language, if it is such text.
    pub fn text(&self, value: &Expr, errors: &mut Errors) -> Option<LitStr> {
        Some(self.give(value, false, errors)?.shown().clone())
    }

    pub fn template(&self, value: &Expr, errors: &mut Errors) -> Option<Rc<Text>> {
        self.give(value, true, errors)
    }

    /// From a reference to run-time text to one that, for a choice, has this language's label.
    pub fn spoken(&self, reference: TokenStream) -> TokenStream {
        let Some(language) = self.language() else {
            return reference;
        };
        let key = language_key(&language.name);
        self.spoken_key.set(Some(key));
        quote_spanned!(reference.span()=> &*::lcd_widgets::__private::Spoken::<_, #key>(#reference).__said())
    }

    /// That of its language, if it has given code that depends on it.
    pub fn spoken_key(&self) -> Option<u32> {
        self.spoken_key.get()
    }

    /// Without languages, a `tr!` is the application's own macro.
    fn phrase(&self, value: &Expr) -> Option<syn::Result<Phrase>> {
        match value {
            Expr::Group(group) => self.phrase(&group.expr),
            Expr::Macro(call) if self.has_languages() && call.mac.path.is_ident("tr") => {
                Some(call.mac.parse_body())
            }
            Expr::Lit(literal) => Some(Ok(Phrase::plain(match &literal.lit {
                Lit::Str(text) => text.clone(),
                Lit::Char(c) => LitStr::new(&c.value().to_string(), c.span()),
                _ => return None,
            }))),
            _ => None,
        }
    }

    fn give(&self, value: &Expr, is_template: bool, errors: &mut Errors) -> Option<Rc<Text>> {
        let phrase = errors.keep(self.phrase(value)?);
        let phrase = phrase.unwrap_or_else(|| Phrase::plain(LitStr::new("", value.span())));
        let mut text = Text {
            source: phrase.source.clone(),
            context: phrase.context.as_ref().map(LitStr::value),
            is_template,
            translation: None,
            room: Cell::new(None),
        };
        let Some(languages) = &self.languages else {
            return Some(Rc::new(text));
        };
        match self.language() {
            Some(language) => text.translation = translation(&text, phrase, language, errors),
            None => check_names(&phrase, languages, errors),
        }
        let text = Rc::new(text);
        self.texts.borrow_mut().push(text.clone());
        Some(text)
    }
}

fn check_names(phrase: &Phrase, languages: &Languages, errors: &mut Errors) {
    let is_unknown = |(name, _): &&(_, _)| !languages.names.contains(name);
    for (name, _) in phrase.given.iter().filter(is_unknown) {
        let names: Vec<_> = languages.names.iter().map(ToString::to_string).collect();
        let known: Vec<_> = names
            .iter()
            .map(String::as_str)
            .chain(["context"])
            .collect();
        errors.unknown(name.span(), "a language", &name.to_string(), &known);
    }
}

/// The text in `language` and where that was written. One in place comes before a file's.
fn translation(
    text: &Text,
    phrase: Phrase,
    language: &Language,
    errors: &mut Errors,
) -> Option<(LitStr, String)> {
    let mut given = phrase.given.into_iter();
    if let Some((_, own)) = given.find(|(name, _)| *name == language.name) {
        return Some((own, "in place".into()));
    }
    let (source, span) = (text.source.value(), text.source.span());
    let file = language.file.as_ref().map(LitStr::value);
    let entry =
        (language.catalog.as_ref()).and_then(|all| all.get(text.context.as_deref(), &source));
    let cause = match (file, entry) {
        (Some(file), Some(entry)) => {
            let place = format!("{file}:{}", entry.line);
            match entry.text.is_empty() {
                true => format!("{place} is empty"),
                false if entry.is_fuzzy => format!("{place} is marked fuzzy"),
                false => return Some((LitStr::new(&entry.text, span), place)),
            }
        }
        (Some(_), None) if language.catalog.is_none() => return None,
        (Some(file), None) => format!("{file} has no entry for it"),
        (None, _) => format!(
            "write `tr!({}, {}: \"..\")`",
            quoted(&source),
            language.name
        ),
    };
    if language.is_complete && text.has_letters() {
        let context = (text.context.as_deref()).map(|context| format!(" ({})", quoted(context)));
        let subject = quoted(&source) + &context.unwrap_or_default();
        errors.add_whole(span, format!("{subject} has no translation: {cause}"));
    }
    None
}
