//! The frames file: one JSON object a line.

use std::collections::BTreeMap;
use std::rc::Rc;

use lcd_core::frame::{Canvas, Frame, Size};
use lcd_core::text::{Charset, Glyph, Rom};
use serde::Deserialize;
use serde_json::Value;

#[derive(Deserialize)]
#[serde(
    deny_unknown_fields,
    expecting = "an object such as {\"rows\":[\"Hello\"]}"
)]
struct Line {
    rows: Vec<String>,
    #[serde(default)]
    glyphs: BTreeMap<String, Vec<Value>>,
}

type Glyphs = BTreeMap<char, Glyph>;

/// One picture of the file.
pub struct Picture {
    rows: Vec<String>,
    glyphs: Rc<Glyphs>,
}

impl Picture {
    pub fn paint(&self, canvas: &mut Canvas<'_>) {
        for (row, text) in (0..).zip(&self.rows) {
            let mut column = 0;
            for (text, glyph) in self.pieces(text) {
                column = canvas.text(column, row, &text);
                column = glyph.map_or(column, |glyph| canvas.text(column, row, glyph));
            }
        }
    }

    /// The runs of text in a row, each with the glyph that follows it.
    fn pieces<'a>(&'a self, row: &'a str) -> impl Iterator<Item = (&'a str, Option<&'a Glyph>)> {
        row.split_inclusive(is_private).map(|piece| {
            let glyph = piece
                .chars()
                .next_back()
                .and_then(|last| self.glyphs.get(&last));
            (piece.trim_end_matches(is_private), glyph)
        })
    }

    fn check(&self, (columns, rows): (u8, u8), canvas: &Canvas<'_>) -> Result<(), String> {
        if self.rows.len() > rows.into() {
            return Err(format!(
                "{} rows, but the module has {rows}",
                self.rows.len()
            ));
        }
        for (number, row) in (1..).zip(&self.rows) {
            if let Some(c) = row
                .chars()
                .find(|c| is_private(*c) && !self.glyphs.contains_key(c))
            {
                return Err(format!(
                    "row {number} uses U+{:04X}, to which no \"glyphs\" has given a shape",
                    u32::from(c)
                ));
            }
            // Blanks past the edge hide nothing.
            let pieces = self.pieces(row.trim_end_matches(' '));
            let cells: usize = pieces
                .map(|(text, glyph)| {
                    usize::from(canvas.measure(&text)) + usize::from(glyph.is_some())
                })
                .sum();
            if cells > columns.into() {
                return Err(format!(
                    "row {number} takes {cells} cells, but the module has {columns}"
                ));
            }
        }
        Ok(())
    }
}

fn is_private(character: char) -> bool {
    matches!(character, '\u{e000}'..='\u{f8ff}' | '\u{f0000}'..)
}

/// Reads a file for a module of this size and ROM. An error starts with the line that has it.
pub fn parse(file: &[u8], size: (u8, u8), rom: Rom) -> Result<Vec<Picture>, String> {
    let text = decode(file)?.replace("\r\n", "\n");
    let mut ruler = Frame::<Size<1, 1>>::new(rom, 0);
    let ruler = ruler.edit(Charset::with_font(rom), 0);
    let mut glyphs = Rc::new(Glyphs::new());
    let mut pictures = Vec::new();
    for (number, line) in (1..).zip(text.split(['\n', '\r'])) {
        // Files that were joined have a byte-order mark at each seam; DOS ends one with Ctrl-Z.
        let line = line
            .trim_end_matches(|c: char| c.is_whitespace() || c == '\x1a')
            .trim_start_matches('\u{feff}');
        if line.is_empty() {
            continue;
        }
        let picture = parse_line(line, &mut glyphs)
            .and_then(|picture| picture.check(size, &ruler).map(|()| picture));
        pictures.push(picture.map_err(|cause| format!("line {number}: {cause}"))?);
    }
    if pictures.is_empty() {
        return Err("there are no frames; write one a line, such as {\"rows\":[\"Hello\"]}".into());
    }
    Ok(pictures)
}

fn parse_line(line: &str, glyphs: &mut Rc<Glyphs>) -> Result<Picture, String> {
    if !line.trim_start().starts_with('{') {
        return Err("expected one JSON object a line, such as {\"rows\":[\"Hello\"]}".into());
    }
    let line: Line = serde_json::from_str(line).map_err(|error| {
        let message = error.to_string();
        let cause = message
            .rsplit_once(" at line ")
            .map_or(&*message, |(cause, _)| cause);
        let hint = if error.is_eof() {
            "; a frame must be whole on one line"
        } else {
            ""
        };
        format!("column {}: {cause}{hint}", error.column())
    })?;
    for (name, rows) in &line.glyphs {
        let character = name.parse().ok().filter(|&character| is_private(character)).ok_or_else(|| {
            format!("the glyph {name:?} must be named by one private-use character, such as \"\\ue000\"")
        })?;
        let glyph = shape(rows)
            .map_err(|cause| format!("the glyph U+{:04X} {cause}", u32::from(character)))?;
        Rc::make_mut(glyphs).insert(character, glyph);
    }
    Ok(Picture {
        rows: line.rows,
        glyphs: Rc::clone(glyphs),
    })
}

fn shape(rows: &[Value]) -> Result<Glyph, String> {
    let pixels = |row: &Value| {
        // Some tools write every number with a point.
        let whole = row
            .as_f64()
            .filter(|n| n.fract() == 0.0 && (0.0..32.0).contains(n));
        whole
            .map(|n| n as u8)
            .ok_or_else(|| format!("has the row {row}, but five pixels make a number from 0 to 31"))
    };
    let rows = rows.iter().map(pixels).collect::<Result<Vec<_>, _>>()?;
    let count = rows.len();
    rows.try_into()
        .map(Glyph::new)
        .map_err(|_| format!("has {count} rows, but needs 8"))
}

/// UTF-8, or the UTF-16 that Windows tools write. The first character is ASCII or a byte-order
/// mark, so the first two bytes tell which.
fn decode(file: &[u8]) -> Result<String, String> {
    let unit: fn([u8; 2]) -> u16 = match file {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] => {
            return Err("the file looks like UTF-32; save it as UTF-8".into());
        }
        [0xff, 0xfe, ..] | [_, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, _, ..] => u16::from_be_bytes,
        _ => {
            return String::from_utf8(file.into()).map_err(|error| {
                let (good, bad) = file.split_at(error.utf8_error().valid_up_to());
                let line = good.split(|&byte| byte == b'\n').count();
                format!(
                    "line {line}: the byte {:#04x} is not UTF-8; save the file as UTF-8",
                    bad[0]
                )
            });
        }
    };
    let units: Vec<_> = file
        .chunks_exact(2)
        .map(|pair| unit([pair[0], pair[1]]))
        .collect();
    let text = String::from_utf16(&units)
        .ok()
        .filter(|_| file.len().is_multiple_of(2));
    text.ok_or_else(|| "the file starts as UTF-16 but is damaged; save it as UTF-8".into())
}
