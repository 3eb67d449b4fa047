//! A template cut into words and placeholders, and its translation matched to them.

use syn::Ident;

use super::numbers::Notation;

enum Piece {
    Text(String),
    /// The name before the colon, and the notation after it.
    Value(String, Option<Notation>),
}

/// What a template shows, in order.
pub enum Slot {
    Text(String),
    /// By its place among the source's placeholders.
    Value(usize),
}

pub type Placeholder = (String, Option<Notation>);

/// The placeholders of `source`, and what `translation` or else the source makes of them.
pub fn read(
    source: &str,
    translation: Option<&str>,
) -> Result<(Vec<Placeholder>, Vec<Slot>), String> {
    let (mut values, mut slots) = (Vec::new(), Vec::new());
    for piece in split(source, false)? {
        slots.push(match piece {
            Piece::Text(words) => Slot::Text(words),
            Piece::Value(name, notation) => {
                values.push((name, notation));
                Slot::Value(values.len() - 1)
            }
        });
    }
    if let Some(translation) = translation {
        slots = rearranged(&values, split(translation, true)?)?;
    }
    Ok((values, slots))
}

/// `{}` is the next value that has no name, and `{1}` is the second of those.
fn rearranged(values: &[Placeholder], pieces: Vec<Piece>) -> Result<Vec<Slot>, String> {
    let with_name = |name: &str| {
        let indices = 0..values.len();
        Vec::from_iter(indices.filter(|&index| values[index].0 == name))
    };
    let (unnamed, mut next) = (with_name(""), 0..);
    let (mut is_used, mut slots) = (vec![false; values.len()], Vec::new());
    for piece in pieces {
        let (name, notation) = match piece {
            Piece::Value(name, notation) => (name, notation),
            Piece::Text(words) => {
                slots.push(Slot::Text(words));
                continue;
            }
        };
        let candidates = match name
            .parse()
            .ok()
            .or_else(|| name.is_empty().then(|| next.next())?)
        {
            Some(number) => Vec::from_iter(unnamed.get::<usize>(number).copied()),
            None => with_name(&name),
        };
        let index = match candidates.iter().find(|&&index| !is_used[index]) {
            Some(&index) => index,
            None if name.is_empty() => return Err("this template has a `{}` too many".into()),
            None if candidates.is_empty() => {
                return Err(format!(
                    "this template has `{{{name}}}`, and its source does not"
                ));
            }
            None => return Err(format!("this template has `{{{name}}}` once too often")),
        };
        if notation.is_some() && notation != values[index].1 {
            return Err(format!(
                "this template changes what follows the colon of `{{{name}}}`; keep the source's, or leave it out"
            ));
        }
        is_used[index] = true;
        slots.push(Slot::Value(index));
    }
    let Some(lost) = is_used.iter().position(|&is_used| !is_used) else {
        return Ok(slots);
    };
    Err(match unnamed.iter().position(|&index| index == lost) {
        Some(number) if unnamed.len() > 1 => format!("this template has lost `{{{number}}}`"),
        _ => format!("this template has lost `{{{}}}`", values[lost].0),
    })
}

fn split(template: &str, may_number: bool) -> Result<Vec<Piece>, String> {
    let (mut pieces, mut words) = (Vec::new(), String::new());
    let mut rest = template;
    while let Some(brace) = rest.find(['{', '}']) {
        words += &rest[..brace];
        rest = &rest[brace..];
        if rest.starts_with("{{") || rest.starts_with("}}") {
            words += &rest[..1];
            rest = &rest[2..];
            continue;
        }
        let unpaired =
            || "this template has an unpaired brace; write `{{` or `}}` to show one".to_string();
        let (inside, after) = rest
            .strip_prefix('{')
            .and_then(|rest| rest.split_once('}'))
            .ok_or_else(unpaired)?;
        pieces.push(Piece::Text(std::mem::take(&mut words)));
        pieces.push(placeholder(inside, may_number).ok_or_else(|| {
            let inside = inside.escape_debug();
            format!(
                "`{{{inside}}}` is not understood; write `{{}}` or `{{name}}`, and for a number \
                 add any of `+`, `0`, a width, `.` and decimals, and `X`, as in `{{:+05.1}}`"
            )
        })?);
        rest = after;
    }
    pieces.push(Piece::Text(words + rest));
    pieces.retain(|piece| !matches!(piece, Piece::Text(words) if words.is_empty()));
    Ok(pieces)
}

fn placeholder(inside: &str, may_number: bool) -> Option<Piece> {
    let (name, spec) = inside.split_once(':').unwrap_or((inside, ""));
    let is_word = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_number = may_number && name.parse::<u8>().is_ok();
    if !is_word || !(name.is_empty() || is_number || syn::parse_str::<Ident>(name).is_ok()) {
        return None;
    }
    if spec.is_empty() {
        return Some(Piece::Value(name.into(), None));
    }
    let (sign, spec) = spec
        .strip_prefix('+')
        .map_or((false, spec), |rest| (true, rest));
    let (hex, spec) = spec
        .strip_suffix('X')
        .map_or((false, spec), |rest| (true, rest));
    let (width, decimals) = spec.split_once('.').unwrap_or((spec, "0"));
    let small = |digits: &str| digits.parse::<u8>().ok().filter(|&number| number <= 40);
    let notation = Notation {
        decimals: small(decimals)?,
        sign,
        zeros: width.starts_with('0'),
        hex,
        width: if width.is_empty() {
            None
        } else {
            Some(small(width)?)
        },
    };
    Some(Piece::Value(name.into(), Some(notation)))
}
