//! Translations. A screen, a menu or a choice is checked as it was written and then once for each
//! language, with a [`Translator`] that stands between the checks and the texts.

mod catalog;
mod declaration;
mod extract;
mod known;
mod phrase;
#[cfg(feature = "po")]
mod po;
mod text;
mod translator;

use std::rc::Rc;

pub use declaration::{Language, Languages, language_key};
pub use extract::FOLDER_VARIABLE;
pub use known::{KnownLanguages, Selection};
pub use text::{Room, Text, cite};
pub use translator::Translator;

use crate::errors::Errors;

/// Does `work` on the texts as they were written, and then with that result on each language.
/// While the source itself has a mistake, there are no results for the languages.
pub fn passes<T>(
    languages: Option<&Rc<Languages>>,
    errors: &mut Errors,
    mut work: impl FnMut(&Translator, Option<&T>, &mut Errors) -> T,
) -> (T, Vec<T>) {
    let (translator, before) = (Translator::new(languages, None), errors.count());
    let source = work(&translator, None, errors);
    let Some(languages) = languages else {
        return (source, Vec::new());
    };
    if extract::report(&translator.texts_since(0), errors) || errors.count() > before {
        return (source, Vec::new());
    }
    let in_language = |(index, language): (usize, &Language)| {
        let (translator, mut own) = (
            Translator::new(Some(languages), Some(index)),
            Errors::default(),
        );
        let result = work(&translator, Some(&source), &mut own);
        cite(&translator.texts_since(0), 0, &mut own);
        errors.absorb(&own, &language.prefix());
        result
    };
    let results = languages
        .built
        .iter()
        .enumerate()
        .map(in_language)
        .collect();
    (source, results)
}
