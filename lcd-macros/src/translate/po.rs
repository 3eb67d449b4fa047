//! Reads a gettext `.po` file, however it was saved.

use std::cell::RefCell;
use std::collections::HashMap;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use encoding_rs::{Encoding, UTF_8};
use rspolib::errors::SyntaxError;
use rspolib::{POEntry, pofile};

use super::catalog::{Catalog, Entry};
use super::text::quoted;

const MOST_BYTES: u64 = 1 << 20;

/// The line, if the mistake has one, and the cause.
type Mistake = (Option<usize>, String);

/// A file's bytes, and what they were found to say.
type Parsed = (Vec<u8>, Rc<Catalog>);

thread_local! {
    /// Every screen of a crate reads the same files.
    static PARSED: RefCell<HashMap<PathBuf, Parsed>> = RefCell::default();
}

pub fn read(path: &Path) -> Result<Rc<Catalog>, Mistake> {
    let bytes = bytes(path).map_err(|cause| (None, cause))?;
    PARSED.with_borrow_mut(|parsed| match parsed.get(path) {
        Some((before, catalog)) if *before == bytes => Ok(catalog.clone()),
        _ => {
            let catalog = Rc::new(parse(&bytes)?);
            parsed.insert(path.into(), (bytes, catalog.clone()));
            Ok(catalog)
        }
    })
}

fn bytes(path: &Path) -> Result<Vec<u8>, String> {
    let unreadable =
        |error| format!("cannot be read: {error}; its path starts from this source file's folder");
    if !path.metadata().map_err(unreadable)?.is_file() {
        return Err("is not a file".into());
    }
    let (file, mut bytes) = (File::open(path).map_err(unreadable)?, Vec::new());
    (file.take(MOST_BYTES + 1).read_to_end(&mut bytes)).map_err(unreadable)?;
    match bytes.len() as u64 > MOST_BYTES {
        true => Err("is larger than 1 MiB, which is the most".into()),
        false => Ok(bytes),
    }
}

fn parse(bytes: &[u8]) -> Result<Catalog, Mistake> {
    if [[0xDE, 0x12, 0x04, 0x95], [0x95, 0x04, 0x12, 0xDE]]
        .iter()
        .any(|mo| bytes.starts_with(mo))
    {
        return Err((
            None,
            "is a compiled `.mo` file; name the `.po` that it was made from".into(),
        ));
    }
    let text = decode(bytes)?.replace("\r\n", "\n").replace('\r', "\n");
    let lines = (text.lines().zip(1..))
        .map(|(line, number)| plain(line).map_err(|cause| (Some(number), cause.into())))
        .collect::<Result<Vec<_>, Mistake>>()?;
    let mut catalog = Catalog::default();
    for entry in entries(&lines)? {
        let (false, Some(text)) = (entry.obsolete, &entry.msgstr) else {
            continue;
        };
        let start = entry.linenum.saturating_sub(1);
        let skipped = lines[start..]
            .iter()
            .position(|line| line.starts_with("msgstr"));
        let line = start + skipped.unwrap_or(0) + 1;
        let own = Entry {
            text: text.clone(),
            line,
            is_fuzzy: entry.fuzzy(),
        };
        let key = Catalog::key(entry.msgctxt.as_deref(), &entry.msgid);
        if let Some(first) = catalog.0.insert(key, own) {
            let (source, first) = (quoted(&entry.msgid), first.line);
            return Err((
                Some(line),
                format!("{source} is already translated on line {first}"),
            ));
        }
    }
    Ok(catalog)
}

/// A byte-order mark comes before the header, since an editor that adds one leaves the header be.
fn decode(bytes: &[u8]) -> Result<String, Mistake> {
    let (encoding, mark) = match Encoding::for_bom(bytes) {
        Some(marked) => marked,
        None if bytes.contains(&0) => {
            return Err((
                None,
                "is not text, or is UTF-16 with no byte-order mark".into(),
            ));
        }
        None => (declared(bytes)?, 0),
    };
    let (text, is_malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let line_of = |index| Some(text[..index].matches('\n').count() + 1);
    let name = encoding.name();
    if is_malformed {
        let cause = format!(
            "this is not {name}; save the file as UTF-8, or give its `charset` in the header"
        );
        return Err((text.find('\u{FFFD}').and_then(line_of), cause));
    }
    // Text in a legacy charset is UTF-8 too only by a rare chance.
    if encoding.is_single_byte() && !bytes.is_ascii() && str::from_utf8(bytes).is_ok() {
        let cause = "the file is UTF-8, and its header gives another `charset`; make that UTF-8";
        return Err((text.find("charset=").and_then(line_of), cause.into()));
    }
    Ok(text.into_owned())
}

fn declared(bytes: &[u8]) -> Result<&'static Encoding, Mistake> {
    let text = String::from_utf8_lossy(bytes);
    let in_header = |(line, number): (&str, usize)| {
        let rest = line.trim_start().strip_prefix("\"Content-Type:")?;
        let name = rest
            .split_once("charset=")?
            .1
            .split(['\\', '"', ';'])
            .next()?;
        Some((name.trim().to_owned(), number))
    };
    let lines = text
        .split('\n')
        .flat_map(|line| line.trim_end().split('\r'));
    match lines.zip(1..).find_map(in_header) {
        // A template has `CHARSET`, and ASCII is a part of UTF-8.
        Some((name, line)) if !["CHARSET", "ASCII"].contains(&name.to_uppercase().as_str()) => {
            let encoding = Encoding::for_label_no_replacement(name.as_bytes());
            let cause = format!(
                "the charset {} is not known; save the file as UTF-8",
                quoted(&name)
            );
            (encoding.filter(|known| known.output_encoding() == *known)).ok_or((Some(line), cause))
        }
        _ => Ok(UTF_8),
    }
}

/// A line as the parser can take it. It is stricter about comments than gettext, and it would drop
/// the first character of a text whose opening quote is missing.
fn plain(line: &str) -> Result<String, &'static str> {
    let line = line.trim();
    if let Some(flags) = line.strip_prefix("#,") {
        return Ok(format!("#, {flags}"));
    }
    if line.starts_with('#') || line.is_empty() {
        // A retired entry has to stay, since the flags above it are its own.
        let retired = line
            .strip_prefix("#~")
            .filter(|rest| !rest.starts_with('|'));
        let retired = retired.and_then(|rest| plain(rest.trim_start_matches(['#', '~'])).ok());
        let retired = retired.filter(|rest| !rest.is_empty());
        return Ok(retired.map_or(String::new(), |rest| format!("#~ {rest}")));
    }
    let (keyword, text) = line.split_at(line.find('"').unwrap_or(line.len()));
    let keyword = keyword.trim_end();
    let is_plural = |index: &str| matches!(index.as_bytes(), [b'0'..=b'9', b']']);
    let is_known = ["", "msgctxt", "msgid", "msgid_plural", "msgstr"].contains(&keyword)
        || keyword.strip_prefix("msgstr[").is_some_and(is_plural);
    if !is_known {
        return Err(
            "expected `msgctxt`, `msgid` or `msgstr` and a text in straight quotes, or a `#` comment",
        );
    }
    let inside = text
        .strip_prefix('"')
        .and_then(|text| text.strip_suffix('"'));
    match inside.map(rspolib::escaping::unescape) {
        None => Err("a text begins and ends with a straight `\"`"),
        Some(Err(_)) => Err("a `\\` begins `\\n`, `\\t` or `\\\"`; write `\\\\` to show one"),
        Some(Ok(_)) => Ok(format!("{keyword} {text}").trim_start().into()),
    }
}

fn entries(lines: &[String]) -> Result<Vec<POEntry>, Mistake> {
    // The parser panics on lines in the wrong order. With a line break it takes no text for a path.
    let attempt = |lines: &[String]| {
        let text = lines.join("\n") + "\n";
        std::panic::catch_unwind(|| pofile(text.as_str())).ok()
    };
    Err(match attempt(lines) {
        Some(Ok(file)) => return Ok(file.entries),
        Some(Err(SyntaxError::UnescapedDoubleQuoteFound { line, .. })) => {
            (Some(line), "a `\"` inside a text is written `\\\"`".into())
        }
        Some(Err(SyntaxError::Custom { line, message, .. })) => (Some(line), message),
        _ => {
            let cause = "this line is out of order: an entry is a `msgid` and then its `msgstr`";
            let counts: Vec<_> = (0..lines.len()).collect();
            let line = counts.partition_point(|&count| attempt(&lines[..count]).is_some());
            (Some(line), cause.into())
        }
    })
}
