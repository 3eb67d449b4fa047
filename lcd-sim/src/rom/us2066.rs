//! The known part of the US2066's ROM A. Its shapes are borrowed from the HD44780.

use super::{A02, Entry, Rom};

/// Where it departs from ASCII, and where the displaced characters are instead.
#[rustfmt::skip]
const DEPARTURES: [(u8, &str); 24] = [
    (0x24, "¤"), (0x40, "¡"), (0x5b, "Ä"), (0x5c, "Ö"), (0x5d, "Ñ"), (0x5e, "Ü"), (0x5f, "§"),
    (0x60, "¿"), (0x7b, "ä"), (0x7c, "ö"), (0x7d, "ñ"), (0x7e, "ü"), (0x7f, "à"),
    (0x1d, "^"), (0xa0, "@"), (0xa2, "$"), (0xc4, "_"), (0xce, "~"), (0xfa, "["), (0xfb, "\\"),
    (0xfc, "]"), (0xfd, "{"), (0xfe, "¦|"), (0xff, "}"),
];
const BLOCK: u8 = 0xd6;

pub(super) fn entry(code: u8) -> Entry {
    if code == BLOCK {
        return Rom::A00.entry(0xff);
    }
    let Some(&(_, characters)) = DEPARTURES.iter().find(|&&(at, _)| at == code) else {
        return Rom::Ascii.entry(code);
    };
    // A02 has each of them at its Latin-1 code.
    let latin_1 = characters.chars().next().map_or(0, |c| c as usize);
    Entry {
        shape: A02[latin_1].shape,
        characters,
    }
}
