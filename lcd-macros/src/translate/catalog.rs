//! The translations of one file.

use std::collections::HashMap;
use std::path::Path;
use std::rc::Rc;

use unicode_normalization::UnicodeNormalization;

/// By context and source text, both composed.
#[derive(Default)]
pub struct Catalog(pub HashMap<(Option<String>, String), Entry>);

pub struct Entry {
    pub text: String,
    /// That of its `msgstr`.
    pub line: usize,
    pub is_fuzzy: bool,
}

impl Catalog {
    pub fn key(context: Option<&str>, source: &str) -> (Option<String>, String) {
        let composed = |text: &str| text.nfc().collect();
        (context.map(composed), composed(source))
    }

    pub fn get(&self, context: Option<&str>, source: &str) -> Option<&Entry> {
        self.0.get(&Self::key(context, source))
    }
}

/// Errors call the file by `name`.
#[cfg(feature = "po")]
pub fn read(path: &Path, name: &str) -> Result<Rc<Catalog>, String> {
    super::po::read(path).map_err(|(line, cause)| match line {
        Some(line) => format!("{name}:{line}: {cause}"),
        None => format!("{name} {cause}"),
    })
}

#[cfg(not(feature = "po"))]
pub fn read(_: &Path, name: &str) -> Result<Rc<Catalog>, String> {
    Err(format!(
        "reading {name} needs the feature `po` of lcd-widgets"
    ))
}
