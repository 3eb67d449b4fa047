//! Labels can be shown, and keys are distinct.

use std::collections::HashMap;

use crc::{CRC_16_IBM_3740, Crc};
use syn::LitStr;

use super::parse::{Choice, Variant};
use crate::errors::Errors;
use crate::literal::Literal;
use crate::screen;
use crate::translate::{Room, Translator, cite};

/// Part of the stored format: it can never change.
const KEY: Crc<u16> = Crc::<u16>::new(&CRC_16_IBM_3740);

pub fn keys(choice: &Choice, errors: &mut Errors) -> Vec<u16> {
    let mut owners = HashMap::new();
    let mut keys = Vec::new();
    for variant in &choice.variants {
        let (name, key) = (&variant.name, KEY.checksum(variant.key.value().as_bytes()));
        if let Some(other) = owners.insert(key, name) {
            let message = format!(
                "`{name}` would be stored as `{other}` is; give the newer one `#[choice(key = \"..\")]`"
            );
            errors.add(variant.key.span(), message);
        }
        keys.push(key);
    }
    keys
}

pub fn labels(choice: &Choice, translator: &Translator, errors: &mut Errors) -> Vec<Literal> {
    let roms = screen::roms_of(translator, &screen::roms(&choice.roms, errors));
    let label = |variant: &Variant| {
        let (texts_before, errors_before) = (translator.count(), errors.count());
        let text = translator.text(&variant.label, errors).unwrap_or_else(|| {
            let message = "a label is text in quotes, or with `#[choice(languages = ..)]` a `tr!`";
            errors.add_over(&variant.label, message);
            LitStr::new("", variant.name.span())
        });
        let label = Literal::checked_line(&text, &roms, errors);
        cite(&translator.texts_since(texts_before), errors_before, errors);
        label
    };
    let labels: Vec<_> = choice.variants.iter().map(label).collect();
    // Where the choice shows is not known here, but its longest label fits there.
    let longest = labels.iter().map(Literal::len).max().unwrap_or(0);
    for text in translator.texts_since(0) {
        text.note_room(Room::Cells(longest as i32));
    }
    labels
}
