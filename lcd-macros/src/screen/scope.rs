//! What is known while one screen's tree is built.

use std::collections::BTreeMap;

use lcd_core::text::Rom;
use syn::{Expr, Ident, LitStr, Path};

use super::tree::{Align, Axis, Demand};
use crate::errors::Errors;
use crate::translate::Translator;

/// What a finished screen brings to those that use it.
pub struct Part {
    pub size: [i32; 2],
    pub roms: Vec<Rom>,
    /// In any of its languages.
    pub glyphs: Glyphs,
    /// The same in each, with none for the source.
    pub by_language: Vec<(Option<Ident>, Glyphs)>,
}

impl Part {
    /// A screen with languages is taken to show its parts in its own.
    pub fn glyphs_for(&self, translator: &Translator) -> &Glyphs {
        let wanted = translator.language().map(|language| &language.name);
        let own = (self.by_language.iter()).find(|(name, _)| name.as_ref() == wanted);
        own.filter(|_| translator.has_languages())
            .map_or(&self.glyphs, |(_, glyphs)| glyphs)
    }
}

/// The glyphs of each picture that a screen can show.
#[derive(Clone)]
pub struct Glyphs {
    pub cases: Vec<Vec<Demand>>,
    /// The slots that the worst of them takes.
    pub most: i32,
    /// The same for each ROM that was checked.
    pub by_rom: Vec<(Rom, i32)>,
}

/// The screens of an invocation by name, with `None` for those still to come.
pub type Parts = BTreeMap<String, Option<Part>>;

/// What decides which parts of the driver a screen links, besides its glyphs.
#[derive(Default)]
pub struct Traits {
    pub run_time_text: bool,
    /// A literal has a character that not every ROM has.
    pub symbols: bool,
    /// There may be glyphs that have not been counted.
    pub any_glyphs: bool,
    pub cursor: bool,
    pub urgent: bool,
    pub scrolls: bool,
    pub parts_used: Vec<Path>,
}

impl Traits {
    /// Allows for `other` showing in place of this.
    pub fn include(&mut self, other: &Self) {
        self.run_time_text |= other.run_time_text;
        self.symbols |= other.symbols;
        self.any_glyphs |= other.any_glyphs;
        self.cursor |= other.cursor;
        self.urgent |= other.urgent;
        self.scrolls |= other.scrolls;
    }

    /// Allows for painting that the macro cannot see.
    pub fn assume_anything(&mut self) {
        (self.run_time_text, self.any_glyphs) = (true, true);
        (self.cursor, self.urgent) = (true, true);
    }
}

/// What an item takes from the items around it.
#[derive(Clone, Copy)]
pub struct Setting {
    pub axis: Axis,
    pub align: Option<Align>,
}

pub struct Scope<'a> {
    /// Those that texts are checked against.
    pub roms: &'a [Rom],
    /// Those that the screen is for, which a language with its own does not change.
    pub screen_roms: &'a [Rom],
    pub translator: &'a Translator,
    pub parts: &'a Parts,
    pub errors: &'a mut Errors,
    pub traits: Traits,
    pub items: usize,
}

impl<'a> Scope<'a> {
    pub fn new(
        roms: &'a [Rom],
        parts: &'a Parts,
        translator: &'a Translator,
        errors: &'a mut Errors,
    ) -> Self {
        Self {
            roms,
            screen_roms: roms,
            translator,
            parts,
            errors,
            traits: Traits::default(),
            items: 0,
        }
    }

    /// `value` in the language in hand, if it is text.
    pub fn text(&mut self, value: &Expr) -> Option<LitStr> {
        self.translator.text(value, self.errors)
    }

    pub fn into_traits(self) -> Traits {
        self.traits
    }
}

/// One bit for each of `roms`.
pub fn rom_mask(roms: &[Rom]) -> u8 {
    roms.iter().fold(0, |mask, &rom| mask | 1 << rom as u8)
}
