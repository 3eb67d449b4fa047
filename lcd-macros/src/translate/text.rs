//! One use of a text, and how errors name it.

use std::cell::Cell;
use std::rc::Rc;

use syn::LitStr;
use unicode_normalization::UnicodeNormalization;

use crate::errors::Errors;

const MOST_CITED: usize = 4;
const LONGEST_QUOTE: usize = 60;

#[derive(Clone)]
pub struct Text {
    pub source: LitStr,
    pub context: Option<String>,
    pub is_template: bool,
    /// With where it was written.
    pub translation: Option<(LitStr, String)>,
    pub room: Cell<Option<Room>>,
}

/// How long a translation may be, while the texts beside it stay as they are.
#[derive(Clone, Copy)]
pub enum Room {
    Cells(i32),
    /// The cells that it has together with a value whose width only the compiler knows.
    Shared(i32),
    /// Cells and rows.
    Wrapped(i32, i32),
    /// It scrolls, or has pages.
    Any,
}

impl Text {
    pub fn shown(&self) -> &LitStr {
        (self.translation.as_ref()).map_or(&self.source, |(text, _)| text)
    }

    /// What the source shows besides its placeholders.
    pub fn words(&self) -> String {
        let source = self.source.value().nfc().collect::<String>();
        if !self.is_template {
            return source;
        }
        let source = source.replace("{{", "(").replace("}}", ")");
        source.split(['{', '}']).step_by(2).collect()
    }

    /// Signs and digits are the same in most languages, so nobody is asked to translate them.
    pub fn has_letters(&self) -> bool {
        self.words().chars().any(char::is_alphabetic)
    }

    /// The first that is noted stands, since that comes from the innermost widget.
    pub fn note_room(&self, room: Room) {
        self.room.set(self.room.get().or(Some(room)));
    }

    /// Notes that it could be so many cells longer.
    pub fn note_spare(&self, cells: i32) {
        self.note_room(Room::Cells(self.length() + cells.max(0)));
    }

    pub fn length(&self) -> i32 {
        self.words().chars().count() as i32
    }

    pub fn widen(&self, more: i32) {
        if let Some(Room::Cells(cells)) = self.room.get() {
            self.room.set(Some(Room::Cells(cells + more)));
        }
    }

    pub fn has_grown(&self) -> bool {
        let length = |text: &LitStr| text.value().nfc().count();
        length(self.shown()) > length(&self.source)
    }
}

/// Names the translations among `texts` that may have caused each error from the `first` on.
pub fn cite(texts: &[Rc<Text>], first: usize, errors: &mut Errors) {
    let translated = || texts.iter().filter(|text| text.translation.is_some());
    errors.annotate(first, |message| {
        let is_named = |c: char| !c.is_ascii_alphanumeric() && message.contains(&format!("{c:?}"));
        let has_character = |text: &&Rc<Text>| text.shown().value().nfc().any(is_named);
        let mut suspects: Vec<_> = translated().filter(has_character).collect();
        if suspects.is_empty() {
            suspects.extend(translated().filter(|text| text.has_grown()));
        }
        if suspects.is_empty() {
            suspects.extend(translated());
        }
        let mut lines = Vec::new();
        for line in suspects.into_iter().filter_map(|text| citation(text)) {
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
        if lines.len() > MOST_CITED + 1 {
            let more = lines.drain(MOST_CITED..).count();
            lines.push(format!("and {more} more"));
        }
        (!lines.is_empty()).then(|| lines.join("\n"))
    });
}

fn citation(text: &Text) -> Option<String> {
    let (translation, place) = text.translation.as_ref()?;
    let (translation, source) = (quoted(&translation.value()), quoted(&text.source.value()));
    Some(format!("{place}: {translation} for {source}"))
}

/// Control characters are escaped, so that a file cannot steer the terminal that shows the error.
pub fn quoted(text: &str) -> String {
    let start: String = text.nfc().take(LONGEST_QUOTE).collect();
    let is_cut = text.nfc().nth(LONGEST_QUOTE).is_some();
    format!("{start:?}{}", if is_cut { "…" } else { "" })
}
