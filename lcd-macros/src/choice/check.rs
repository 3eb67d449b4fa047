//! Labels can be shown, and keys are distinct.

use std::collections::HashMap;

use crc::{CRC_16_IBM_3740, Crc};
use syn::Ident;

use super::parse::Choice;
use crate::errors::Errors;
use crate::literal::Literal;
use crate::screen;

/// Part of the stored format: it can never change.
const KEY: Crc<u16> = Crc::<u16>::new(&CRC_16_IBM_3740);

pub struct Checked<'a> {
    pub name: &'a Ident,
    pub label: Literal,
    pub key: u16,
}

pub fn variants<'a>(choice: &'a Choice, errors: &mut Errors) -> Vec<Checked<'a>> {
    let roms = screen::roms(&choice.roms, errors);
    let mut owners = HashMap::new();
    let mut checked = Vec::new();
    for variant in &choice.variants {
        let (name, key) = (&variant.name, KEY.checksum(variant.key.value().as_bytes()));
        if let Some(other) = owners.insert(key, name) {
            let message = format!(
                "`{name}` would be stored as `{other}` is; give the newer one `#[choice(key = \"..\")]`"
            );
            errors.add(variant.key.span(), message);
        }
        let label = Literal::checked_line(&variant.label, &roms, errors);
        checked.push(Checked { name, label, key });
    }
    checked
}
