//! What the user wrote elsewhere: widgets, and smaller screens used as parts.

use quote::{quote, quote_spanned};
use syn::{Expr, Path};

use super::WIDGETS;
use super::shapes::{painted, unshared};
use crate::screen::options::{self, Reader, borrowed};
use crate::screen::scope::{Setting, rom_mask};
use crate::screen::slots::SLOTS;
use crate::screen::tree::{Demand, Need, Node, Paint, canvas};

pub fn widget(reader: &mut Reader, _: Setting) -> Option<Node> {
    let glyphs = reader.integer("glyphs", 0..=SLOTS).unwrap_or(0);
    let given = reader.has_argument();
    let value = reader.expression("a value that implements `Widget`");
    let paint = Paint::Widget(given.then(|| borrowed(&value))?);
    reader.scope.traits.assume_anything();
    let glyphs = vec![unshared("a `widget`", glyphs, reader.span())];
    Some(painted(
        reader,
        [Need::filling(1), Need::stretching(1)],
        paint,
        vec![glyphs],
    ))
}

/// The room that is set aside for a part.
struct Allowance {
    size: [i32; 2],
    glyphs: i32,
    cases: Vec<Vec<Demand>>,
}

pub fn part(path: &Path, reader: &mut Reader) -> Option<Node> {
    let (span, arguments): (_, Vec<Expr>) = (reader.span(), reader.remaining_expressions());
    let parts = reader.scope.parts;
    let allowance = match path
        .get_ident()
        .and_then(|name| parts.get(&name.to_string()))
    {
        Some(Some(part)) => {
            let here = |case: &Vec<Demand>| {
                case.iter()
                    .map(|each| Demand {
                        span,
                        ..each.clone()
                    })
                    .collect()
            };
            let glyphs = part.glyphs_for(reader.scope.translator);
            let mut cases: Vec<Vec<_>> = glyphs.cases.iter().map(here).collect();
            // On a ROM that it was not checked against, it counts as on the worst of its own.
            let is_counted = |rom| glyphs.by_rom.iter().any(|&(counted, _)| counted == rom);
            for &rom in (reader.scope.roms.iter()).filter(|&&rom| !is_counted(rom)) {
                cases.extend(glyphs.cases.iter().map(here).map(|mut case: Vec<_>| {
                    case.iter_mut().for_each(|each| each.rom = Some(rom));
                    case
                }));
            }
            Allowance {
                size: part.size,
                glyphs: SLOTS,
                cases,
            }
        }
        Some(None) => {
            let message = format!(
                "`{}` must be defined above the screen that uses it",
                reader.name
            );
            reader.scope.errors.add(span, message);
            return None;
        }
        None => declared(reader)?,
    };
    reader.scope.traits.parts_used.push(path.clone());

    // The compiler holds the part to its allowance, which a macro cannot do across invocations.
    let [width, height] = allowance.size.map(|length| length as u8);
    let (glyphs, roms, canvas) = (
        allowance.glyphs as u8,
        rom_mask(reader.scope.screen_roms),
        canvas(),
    );
    let suits = quote!(#path::__PART.suits((#width, #height), #glyphs, #roms));
    let paint = quote_spanned! {span=>
        const _: () = ::core::assert!(#suits, "{}", #path::__PART.usage);
        #path::__paint(#canvas, #(#arguments),*);
    };
    Some(painted(
        reader,
        allowance.size.map(Need::exactly),
        Paint::Statement(paint),
        allowance.cases,
    ))
}

/// The allowance of a part from another invocation, which its options give.
fn declared(reader: &mut Reader) -> Option<Allowance> {
    let (span, name) = (reader.span(), reader.name.to_string());
    let height = reader.integer("height", 1..=4).unwrap_or(1);
    let glyphs = reader.integer("glyphs", 0..=SLOTS).unwrap_or(0);
    let Some(width) = reader.option("width") else {
        let parts = reader.scope.parts.keys().map(String::as_str);
        let known: Vec<_> = parts
            .chain(WIDGETS.map(|(name, _)| name))
            .chain(["row", "column"])
            .collect();
        let hint = match crate::errors::nearest(&name, &known) {
            Some(nearest) => format!("did you mean `{nearest}`? A"),
            None => "a".into(),
        };
        let message = format!(
            "`{name}` is not defined in this `screen!`; {hint} part from elsewhere needs a `width`"
        );
        reader.scope.errors.add(span, message);
        return None;
    };
    let width = options::integer(&width, "`width`", 1..=40, reader.scope.errors)?;
    let cases = vec![vec![unshared(&format!("`{name}`"), glyphs, span)]];
    Some(Allowance {
        size: [width, height],
        glyphs,
        cases,
    })
}
