//! Integers with ranges that are known when compiled: numbers, and codes of a few digits.

use std::ops::RangeInclusive;

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lit, RangeLimits};

use super::context::{Context, private};
use crate::constants::{integer, integer_range};
use crate::menu::model::{Binding, local};
use crate::screen::options::{Reader, bare, literal};

const MOST_DIGITS: i32 = 8;

/// The `Scale` of a constant range, whose width is checked.
pub fn constant_scale(
    range: &Expr,
    step: u32,
    (decimals, unit): (u8, usize),
    reader: &mut Reader,
    context: &mut Context,
) -> Option<TokenStream> {
    let private = private();
    let (least, most) = match integer_range(bare(range)) {
        Some(ends) => {
            let (least, most) = written_ends(ends, range, (decimals, unit), reader, context)?;
            (quote!(#least), quote!(#most))
        }
        None => {
            let (least, most) = constant_ends(range, context);
            let width = quote!(#private::range_cells(#least, #most, #decimals) as usize + #unit);
            context.assert_width(width, range.span());
            (least, most)
        }
    };
    // `0..360` in steps of 90 ends at 270, and not at 359.
    let most = match bare(range) {
        Expr::Range(range) if step > 1 && matches!(range.limits, RangeLimits::HalfOpen(_)) => {
            quote!(const { #most - (i32::abs_diff(#most, #least) % #step) as i32 })
        }
        _ => most,
    };
    let ragged = quote!(#private::Scale::is_ragged(#least, #most, #step));
    context.model.ragged.extend((step > 1).then_some(ragged));
    Some(quote!(#private::Scale { least: #least, most: #most, step: #step }))
}

/// Checks ends that are known now, and the width that they need.
pub fn written_ends(
    ends: RangeInclusive<i128>,
    range: &Expr,
    (decimals, unit): (u8, usize),
    reader: &mut Reader,
    context: &mut Context,
) -> Option<(i32, i32)> {
    match (i32::try_from(*ends.start()), i32::try_from(*ends.end())) {
        (Ok(least), Ok(most)) if least <= most => {
            let width = width(least, decimals).max(width(most, decimals)) + unit;
            context.check_width(width, reader.span(), reader.scope.errors);
            Some((least, most))
        }
        _ => {
            reader.scope.errors.add_over(range, BAD_RANGE);
            None
        }
    }
}

const BAD_RANGE: &str = "a range must hold at least one number, and lie within that of `i32`";

fn width(value: i32, decimals: u8) -> usize {
    let digits = value.unsigned_abs().to_string().len();
    digits.max(usize::from(decimals) + 1) + usize::from(decimals > 0) + usize::from(value < 0)
}

/// The ends of a range that is made of constants, or is one.
fn constant_ends(range: &Expr, context: &mut Context) -> (TokenStream, TokenStream) {
    let (start, end) = match bare(range) {
        Expr::Range(syn::ExprRange {
            start: Some(start),
            end: Some(end),
            limits,
            ..
        }) => {
            let open = i128::from(matches!(limits, RangeLimits::HalfOpen(_)));
            (quote!((#start) as i128), quote!((#end) as i128 - #open))
        }
        _ => {
            let end = |end| quote_spanned!(range.span()=> *::core::ops::RangeInclusive::#end(&(#range)) as i128);
            (end(quote!(start)), end(quote!(end)))
        }
    };
    let name = format_ident!("__RANGE{}", context.fresh());
    let (least, most) = (local("least"), local("most"));
    context.model.support.extend(quote_spanned! {range.span()=>
        const #name: (i32, i32) = {
            let (#least, #most) = (#start, #end);
            ::core::assert!(
                i32::MIN as i128 <= #least && #least <= #most && #most <= i32::MAX as i128,
                #BAD_RANGE,
            );
            (#least as i32, #most as i32)
        };
    });
    (quote!(#name.0), quote!(#name.1))
}

/// The compiler holds `range` against the type of `place`, so every edited value can be stored.
pub fn integer_binding(
    editor_type: TokenStream,
    editor: TokenStream,
    place: &Expr,
    range: &TokenStream,
) -> Binding {
    let (private, value) = (private(), local("value"));
    Binding {
        editor_type,
        editor,
        get: quote_spanned!(place.span()=> #private::to_i32(#private::bounded(#place, #range))),
        set: quote_spanned!(place.span()=> #private::from_i32(&mut #place, #value);),
        has_values: None,
        restorable: Some(quote_spanned!(place.span()=> #private::is_i32(#place))),
    }
}

pub fn pin(place: &Expr, reader: &mut Reader, context: &mut Context) -> Binding {
    let (digits, private) = (pin_digits(None, reader), private());
    context.check_width(digits.into(), reader.span(), reader.scope.errors);
    let mut most = proc_macro2::Literal::u32_unsuffixed(10u32.pow(digits.into()) - 1);
    most.set_span(place.span());
    let editor = quote!(#private::Pin { digits: #digits });
    integer_binding(quote!(#private::Pin), editor, place, &quote!(0..=#most))
}

/// Four, unless `digits` says otherwise or the code is written out.
pub fn pin_digits(code: Option<&Expr>, reader: &mut Reader) -> u8 {
    let written = code.and_then(literal).and_then(|code| match code {
        Lit::Int(code) => Some(
            code.to_string()
                .chars()
                .take_while(char::is_ascii_digit)
                .count(),
        ),
        _ => None,
    });
    let digits = reader.integer("digits", 1..=MOST_DIGITS);
    let digits =
        digits.unwrap_or(written.map_or(4, |written| written.min(MOST_DIGITS as usize) as i32));
    let enterable = 0..10i128.pow(digits as u32);
    if let Some(code) = code.filter(|code| integer(code).is_some_and(|n| !enterable.contains(&n))) {
        let message = format!("this PIN cannot be entered with {digits} digits");
        reader.scope.errors.add_over(code, message);
    }
    digits as u8
}
