//! `screen!`: parse, build a measured tree, place it, check it, generate.

mod build;
mod catalog;
pub mod embedded;
mod fit;
mod generate;
mod layout;
pub mod options;
mod overlap;
pub mod parse;
mod place;
mod rooms;
pub mod scope;
pub mod slots;
pub mod syntax;
mod template;
#[cfg(test)]
mod tests;
mod tree;
pub mod uses;

use lcd_core::text::Rom;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Ident;

use crate::errors::Errors;
use crate::literal::TABULATED_ROMS;
use crate::translate::{Selection, Translator, passes};
use crate::{grouping, limits};
use layout::{Layout, Target};
use scope::{Part, Parts};
use tree::Axis;

pub fn expand(input: TokenStream) -> TokenStream {
    if let Err(error) = limits::check(&input) {
        return error.to_compile_error();
    }
    let mut errors = Errors::default();
    let (definitions, mut known) = parse::definitions(grouping::keep(input.clone()), &mut errors);
    let languages: Vec<_> = (definitions.iter())
        .map(|each| known.get(&each.language.as_ref()?.path))
        .collect();
    if let Some(another_round) = known.next_round(quote!(::lcd_widgets::screen), &input) {
        return another_round;
    }
    let mut parts: Parts = definitions
        .iter()
        .map(|each| (each.name.to_string(), None))
        .collect();
    let mut output = TokenStream::new();
    for (mut definition, languages) in definitions.into_iter().zip(languages) {
        let screen_roms = roms(&definition.roms, &mut errors);
        let size = size(&definition.size, &mut errors);
        let (source, layouts) = passes(languages.as_ref(), &mut errors, |translator, _, errors| {
            let roms = &roms_of(translator, &screen_roms);
            let target = Target {
                size,
                screen_roms: &screen_roms,
                roms,
                parts: &parts,
            };
            Layout::new(&definition, &target, translator, errors)
        });
        let names = languages
            .iter()
            .flat_map(|all| &all.built)
            .map(|each| Some(each.name.clone()));
        let all = [(None, &source)].into_iter().chain(names.zip(&layouts));
        let by_language = all
            .map(|(name, layout)| (name, layout.glyphs.clone()))
            .collect();
        let layout = match definition.language.as_ref().map(Selection::number) {
            Some(number) if layouts.is_empty() => Layout::one_of(&number, vec![source]),
            Some(number) => Layout::one_of(&number, layouts),
            None => Some(source),
        };
        let Some(Layout {
            root,
            glyphs,
            traits,
        }) = layout
        else {
            continue;
        };
        let part = Part {
            size: size.unwrap_or([1, 1]),
            roms: screen_roms,
            glyphs,
            by_language,
        };
        if !errors.is_empty() {
            // An item that was refused may have been the only use of an argument.
            definition
                .attributes
                .push(syn::parse_quote!(#[allow(unused)]));
        }
        output.extend(generate::screen(&definition, &root, &part, &traits));
        parts.insert(definition.name.to_string(), Some(part));
    }
    errors.to_tokens(&mut output);
    output
}

/// The ROMs that the translator's texts are checked against. `languages!` reports unknown ones.
pub fn roms_of(translator: &Translator, usual: &[Rom]) -> Vec<Rom> {
    match translator.language() {
        Some(language) if !language.roms.is_empty() => roms(&language.roms, &mut Errors::default()),
        _ => usual.to_vec(),
    }
}

pub fn size(written: &syntax::WrittenSize, errors: &mut Errors) -> Option<[i32; 2]> {
    let [columns, rows] = Axis::BOTH.map(|axis| {
        let (digits, span) = &written[axis as usize];
        let length = digits
            .parse()
            .ok()
            .filter(|length| (1..=axis.most()).contains(length));
        if length.is_none() {
            let (most, noun) = (axis.most(), ["columns", "rows"][axis as usize]);
            errors.add(
                *span,
                format!("a screen has 1 to {most} {noun}, not {digits}"),
            );
        }
        length
    });
    Some([columns?, rows?])
}

pub fn roms(written: &[Ident], errors: &mut Errors) -> Vec<Rom> {
    let all = crate::literal::ALL_ROMS;
    let names = all.map(|rom| format!("{rom:?}"));
    let mut roms = Vec::new();
    for name in written {
        match names.iter().position(|known| name == known) {
            Some(index) => roms.push(all[index]),
            None => {
                let known = names.each_ref().map(String::as_str);
                errors.unknown(name.span(), "a ROM", &name.to_string(), &known);
            }
        }
    }
    if roms.is_empty() {
        TABULATED_ROMS.to_vec()
    } else {
        roms
    }
}
