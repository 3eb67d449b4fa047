//! `screen!`: parse, build a measured tree, place it, check it, generate.

mod build;
mod catalog;
pub mod embedded;
mod fit;
mod generate;
pub mod options;
mod overlap;
pub mod parse;
mod place;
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
use quote::ToTokens;
use syn::Ident;

use crate::errors::Errors;
use crate::literal::TABULATED_ROMS;
use crate::{grouping, limits};
use scope::{Part, Parts, Scope};
use tree::Axis;

pub fn expand(input: TokenStream) -> TokenStream {
    if let Err(error) = limits::check(&input) {
        return error.to_compile_error();
    }
    let mut errors = Errors::default();
    let definitions = parse::definitions(grouping::keep(input), &mut errors);
    let mut parts: Parts = definitions
        .iter()
        .map(|each| (each.name.to_string(), None))
        .collect();
    let mut output = TokenStream::new();
    for mut definition in definitions {
        let roms = roms(&definition.roms, &mut errors);
        let size = size(&definition.size, &mut errors);
        let mut scope = Scope::new(&roms, &parts, &mut errors);
        let body = std::mem::take(&mut definition.body);
        let mut root = build::screen(body, definition.name.span(), &mut scope);
        let traits = scope.into_traits();

        // Against a size that is itself a mistake, nothing more can be said.
        if let Some(size) = size {
            for axis in Axis::BOTH {
                fit::declare(
                    &mut root,
                    axis,
                    size[axis as usize],
                    "the screen",
                    &mut errors,
                );
            }
            place::screen(&mut root, size, &mut errors);
            overlap::check(&root, &mut errors);
        }
        let glyphs = slots::check(&root, &roms, &mut errors);
        let part = Part {
            size: size.unwrap_or([1, 1]),
            roms,
            glyphs,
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
