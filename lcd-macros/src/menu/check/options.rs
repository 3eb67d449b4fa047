//! What a menu has besides items: a home screen, a title, words and messages.

use proc_macro2::Span;
use syn::{Ident, LitStr};

use super::context::Context;
use super::pages;
use crate::errors::Errors;
use crate::literal::Literal;
use crate::menu::model::Item;
use crate::menu::syntax::Entry;

/// A running menu has one bit for each.
const MOST_MESSAGES: usize = 32;

/// The option, the variant of `Word`, and the text that it has unless the option is given.
const WORDS: [(&str, &str, &str); 8] = [
    ("yes", "Yes", "Yes"),
    ("no", "No", "No"),
    ("empty", "Empty", "Empty"),
    ("wrong_pin", "WrongPin", "Wrong PIN"),
    ("opens", "Opens", "→"),
    ("above", "Above", "↑"),
    ("below", "Below", "↓"),
    ("both", "Both", ""),
];

/// Adds the root to the model, and returns the entries that are items.
pub fn take(body: Vec<Entry>, context: &mut Context, errors: &mut Errors) -> Vec<Entry> {
    let text = |text| Literal::from_text(text, Span::call_site());
    context.model.words = WORDS.map(|(_, variant, word)| (variant, text(word))).into();
    let mut root = Item {
        kind: "Submenu",
        ..Item::default()
    };
    let mut items = Vec::new();
    for entry in body {
        match entry {
            Entry::Option(name, screen) if name == "home" && root.paint.is_none() => {
                root.paint = Some(pages::screen(&screen, context, errors));
            }
            Entry::Option(name, title) if name == "title" && root.label.is_none() => {
                if context.model.size[1] == 1 {
                    errors.add(name.span(), "a menu of one row has no room for a title");
                } else {
                    root.label = context.text(&title, errors);
                }
            }
            Entry::Words(name, words) if name == "words" => {
                for (name, text) in words {
                    word(&name, &text, context, errors);
                }
            }
            Entry::Option(name, _) | Entry::Words(name, _) => misplaced(&name, errors),
            Entry::Message(name, content) => {
                let messages = &context.model.messages;
                if messages.iter().any(|(other, _)| *other == name) {
                    errors.add(name.span(), format!("the message `{name}` is given twice"));
                } else if messages.len() == MOST_MESSAGES {
                    let message = format!("a menu has at most {MOST_MESSAGES} messages");
                    errors.add(name.span(), message);
                } else {
                    let paint = pages::message(&content, context, errors);
                    context.model.messages.push((name, paint));
                }
            }
            item => items.push(item),
        }
    }
    derive_both(&mut context.model.words);
    let empty = context
        .model
        .words
        .iter()
        .filter(|(word, _)| *word == "Empty");
    let lines: Vec<_> = empty
        .map(|(_, text)| text)
        .chain(&root.label)
        .cloned()
        .collect();
    lines.iter().for_each(|line| context.note_label(line));
    context.model.items.push(root);
    items
}

/// The mark for both ways follows the other two, where they leave no doubt what it should be.
fn derive_both(words: &mut [(&str, Literal)]) {
    let [.., (_, above), (_, below), (_, both)] = words else {
        return;
    };
    if !both.cells.is_empty() {
        return;
    }
    if above.cells == [' '] || above.cells == below.cells {
        *both = below.clone();
    } else if below.cells == [' '] {
        *both = above.clone();
    }
}

fn misplaced(name: &Ident, errors: &mut Errors) {
    match name.to_string().as_str() {
        "home" | "title" => errors.add(name.span(), format!("`{name}` takes one value, once")),
        "words" => errors.add(name.span(), "write words as in `words: { yes: \"Ja\" }`"),
        other => errors.unknown(
            name.span(),
            "an option of a menu",
            other,
            &["home", "title", "words"],
        ),
    }
}

fn word(name: &Ident, text: &LitStr, context: &mut Context, errors: &mut Errors) {
    let mut known = WORDS.map(|(option, ..)| option).to_vec();
    known.extend(["off", "on"]);
    let word = context.line(text, errors);
    let Some(index) = known.iter().position(|known| name == known) else {
        return errors.unknown(name.span(), "a word of a menu", &name.to_string(), &known);
    };
    match known[index] {
        "yes" | "no" | "off" | "on" => context.check_width(word.len(), word.span, errors),
        "opens" | "above" | "below" | "both" if word.len() != 1 => {
            errors.add(word.span, format!("`{name}` is one character"));
        }
        _ => {}
    }
    match context.model.words.get_mut(index) {
        Some((_, slot)) => *slot = word,
        None => context.toggle_words[index - WORDS.len()] = word,
    }
}
