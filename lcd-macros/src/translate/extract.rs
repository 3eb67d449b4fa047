//! Hands the texts to `lcd-template`, which runs the compiler with a folder in a variable.

use std::fs::OpenOptions;
use std::io::Write;
use std::path::Path;
use std::rc::Rc;

use proc_macro2::Span;

use super::text::{Room, Text};
use crate::errors::Errors;

pub const FOLDER_VARIABLE: &str = "LCD_WIDGETS_TEXTS";

/// Adds a line for each text to this process's file, and says whether that was asked for.
pub fn report(texts: &[Rc<Text>], errors: &mut Errors) -> bool {
    let Some(folder) = std::env::var_os(FOLDER_VARIABLE).filter(|_| proc_macro::is_available())
    else {
        return false;
    };
    let wanted = texts.iter().filter(|text| text.has_letters());
    let lines: String = wanted.map(|text| line(text)).collect();
    let path = Path::new(&folder).join(std::process::id().to_string());
    let file = OpenOptions::new().create(true).append(true).open(&path);
    if let Err(error) = file.and_then(|mut file| file.write_all(lines.as_bytes())) {
        let message = format!(
            "{FOLDER_VARIABLE} is set, and {} cannot be written: {error}",
            path.display()
        );
        errors.add(Span::call_site(), message);
    }
    true
}

/// File, line, cells, rows, whether it shares those, whether it is a template, context and text, between tabs. Texts are in
/// quotes as a `.po` file has them. No limit on the room is no cells and no rows.
fn line(text: &Text) -> String {
    let span = text.source.span().unwrap();
    let (cells, rows) = match text.room.get() {
        Some(Room::Cells(cells) | Room::Shared(cells)) => (cells, 1),
        Some(Room::Wrapped(cells, rows)) => (cells, rows),
        Some(Room::Any) | None => (0, 0),
    };
    let (file, line) = (span.file().replace(char::is_control, " "), span.line());
    let context = text.context.as_deref().map(escaped).unwrap_or_default();
    let (is_template, source) = (text.is_template, escaped(&text.source.value()));
    let shares = matches!(text.room.get(), Some(Room::Shared(_)));
    format!("{file}\t{line}\t{cells}\t{rows}\t{shares}\t{is_template}\t{context}\t{source}\n")
}

fn escaped(text: &str) -> String {
    let escapes = [
        ("\\", "\\\\"),
        ("\"", "\\\""),
        ("\n", "\\n"),
        ("\r", "\\r"),
        ("\t", "\\t"),
    ];
    let text = (escapes.iter()).fold(text.to_owned(), |text, (from, to)| text.replace(from, to));
    format!("\"{text}\"")
}
