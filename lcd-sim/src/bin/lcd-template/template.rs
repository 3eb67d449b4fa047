//! From the uses of texts that the macros report to a template with each text once.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

const HEADER: &str = r#"msgid ""
msgstr ""
"Language: \n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"#;

/// In the order of the source.
pub struct Template<'a>(Vec<Entry<'a>>);

#[derive(Default)]
struct Entry<'a> {
    /// In quotes, or empty.
    context: &'a str,
    /// In quotes.
    text: &'a str,
    files_and_lines: BTreeSet<(&'a str, u32)>,
    /// The cells and rows of its smallest place, unless none has a limit.
    room: Option<(u32, u32)>,
    /// In some place, a choice takes a part of that room.
    shares: bool,
    is_template: bool,
}

impl<'a> Template<'a> {
    /// Reads the lines of `translate/extract.rs` in `lcd-macros`.
    pub fn new(lines: &'a str) -> Option<Self> {
        let mut entries = BTreeMap::<_, Entry>::new();
        for line in lines.lines() {
            let fields: [_; 8] = Vec::from_iter(line.split('\t')).try_into().ok()?;
            let [file, line, cells, rows, shares, is_template, context, text] = fields;
            let entry = entries.entry((context, text)).or_default();
            (entry.context, entry.text) = (context, text);
            entry.files_and_lines.insert((file, line.parse().ok()?));
            entry.shares |= shares == "true";
            entry.is_template |= is_template == "true";
            let own = Some((cells.parse().ok()?, rows.parse().ok()?)).filter(|&(_, rows)| rows > 0);
            entry.room =
                (entry.room.into_iter().chain(own)).min_by_key(|(cells, rows)| cells * rows);
        }
        let mut entries = Vec::from_iter(entries.into_values());
        entries.sort_by_key(|entry| entry.files_and_lines.first().copied());
        Some(Self(entries))
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }
}

impl fmt::Display for Template<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(HEADER)?;
        self.0.iter().try_for_each(|entry| write!(f, "\n{entry}"))
    }
}

impl fmt::Display for Entry<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells = |count| format!("{count} cell{}", if count == 1 { "" } else { "s" });
        let besides = if self.is_template {
            ", besides its values"
        } else {
            ""
        };
        let less = if self.shares {
            ", less the longest option beside it"
        } else {
            ""
        };
        match self.room {
            None => writeln!(f, "#. Room: any length"),
            Some((count, 1)) => writeln!(f, "#. Room: {}{besides}{less}", cells(count)),
            Some((count, rows)) => writeln!(f, "#. Room: {rows} rows of {}", cells(count)),
        }?;
        if self.is_template {
            writeln!(
                f,
                "#. Keep each {{..}}. To reorder those with no name, write {{0}}, {{1}} and so on."
            )?;
        }
        for (file, line) in &self.files_and_lines {
            writeln!(f, "#: {}:{line}", file.replace('\\', "/"))?;
        }
        if !self.context.is_empty() {
            writeln!(f, "msgctxt {}", self.context)?;
        }
        writeln!(f, "msgid {}\nmsgstr \"\"", self.text)
    }
}
