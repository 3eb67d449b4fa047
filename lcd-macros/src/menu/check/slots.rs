//! Checks that the labels which are on the display together have glyph slots enough.

use std::collections::BTreeMap;

use lcd_core::text::Rom;

use crate::errors::Errors;
use crate::literal::{Literal, TABULATED_ROMS, known_roms};
use crate::menu::model::{Item, Model};
use crate::screen::slots::SLOTS;

/// Only what is sure to show is counted: values, and items under different conditions, are left
/// to the fallbacks of the frame.
pub fn check(items: &[Item], parent: &Item, model: &Model, errors: &mut Errors) {
    let has_title = model.items[0].label.is_some();
    let rows = model.size[1] as usize - usize::from(has_title);
    let word = |name| {
        model
            .words
            .iter()
            .find(|(word, _)| *word == name)
            .map(|(_, text)| text)
    };
    for run in items.chunk_by(|a, b| a.shown == b.shown) {
        let windows = run.windows(rows.min(run.len()));
        let last = windows.len() - 1;
        for (index, window) in windows.enumerate() {
            let mut texts = Vec::new();
            texts.extend(word("Above").filter(|_| index > 0));
            texts.extend(word("Below").filter(|_| index < last));
            texts.extend(parent.label.as_ref().filter(|_| has_title));
            texts.extend(window.iter().filter_map(|item| item.label.as_ref()));
            if !check_texts(&texts, "the rows up to this one", model, errors) {
                return;
            }
        }
    }
}

/// Says whether `texts` can show together, and if not reports the last of them.
pub fn check_texts(texts: &[&Literal], what: &str, model: &Model, errors: &mut Errors) -> bool {
    for &rom in &model.roms {
        let shapes = shapes(texts, rom);
        if let Some(last) = texts.last().filter(|_| shapes.len() > SLOTS as usize) {
            let mut names: Vec<_> = shapes.values().map(|c| format!("{c:?}")).collect();
            names.sort();
            let message = format!(
                "{what} can need {} glyphs at once with the {rom:?} ROM, and a module has {SLOTS} \
                 slots: {}; {}",
                names.len(),
                names.join(", "),
                advice(texts, &model.roms)
            );
            errors.add(last.span, message);
            return false;
        }
    }
    true
}

fn shapes(texts: &[&Literal], rom: Rom) -> BTreeMap<[u8; 8], char> {
    let glyphs = texts.iter().flat_map(|text| text.glyphs(rom));
    glyphs.map(|(c, shape)| (shape, c)).collect()
}

/// A menu that names its ROMs already is told of another only if that would be enough.
fn advice(texts: &[&Literal], roms: &[Rom]) -> String {
    let enough = known_roms().find(|&rom| shapes(texts, rom).len() <= SLOTS as usize);
    if roms == TABULATED_ROMS {
        let rom = enough.filter(|rom| !roms.contains(rom)).unwrap_or(Rom::A02);
        return format!("if your modules have these in ROM, name it, as in `: 20 x 4 for {rom:?}`");
    }
    match enough {
        Some(rom) => format!("use fewer of these, or only modules with the {rom:?} ROM"),
        None => "reword the text to use fewer of these; capitals often need fewer".into(),
    }
}
