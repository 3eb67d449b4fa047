//! `number`: an integer or a float, with limits that are constant or come from the state.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Lit, RangeLimits, UnOp};

use super::context::{Context, private};
use super::numbers;
use crate::constants::integer_range;
use crate::literal::Literal;
use crate::menu::model::{Binding, local, never};
use crate::screen::options::{self, Reader, bare, literal};

/// As in the editor: beyond this, an `f32` cannot tell every step from the next.
const MOST_UNITS: f64 = 2_000_000.0;

/// What was written for one number.
struct Written {
    range: Expr,
    step: Option<Expr>,
    decimals: u8,
    unit: Literal,
    width: Option<i32>,
}

/// `written` is the place with its own indices, and `place` has locals for them.
pub fn number(
    written: &Expr,
    place: &Expr,
    is_live: bool,
    reader: &mut Reader,
    context: &mut Context,
) -> Option<Binding> {
    let (range, step) = (reader.required("range", "0..=100"), reader.option("step"));
    let is_float = reader.flag("float") || range.iter().chain(&step).any(is_written_as_float);
    if is_float && !reader.has_option("decimals") {
        reader.required("decimals", "2");
    }
    let decimals = reader.integer("decimals", 0..=if is_float { 6 } else { 9 });
    let unit = (reader.option("unit"))
        .and_then(|unit| context.text(&unit, reader.scope.errors))
        .unwrap_or_else(|| Literal::from_text("", reader.span()));
    context.model.values.push(unit.clone());
    let (motion, width) = (motion(reader, context), reader.integer("width", 1..=40));
    let range = range.filter(|_| !is_float || decimals.is_some());
    let (decimals, private) = (decimals.unwrap_or(0) as u8, private());
    let number = Written {
        range: range?,
        step,
        decimals,
        unit,
        width,
    };
    let (range, unit) = (&number.range, &number.unit);
    let decimal = |scale: &TokenStream, cells| quote!(#private::Decimal { scale: #scale, range_cells: #cells, decimals: #decimals, unit: #unit, #motion });
    let limited = |value_type, scale, context: &mut Context| {
        context.model.ragged.push(quote!(true));
        let decimal = decimal(&scale, quote!(0));
        let editor = quote!(#private::Limited::new(#decimal));
        (quote!(#private::Limited<#value_type, __FAST>), editor)
    };

    let has_plain_step = number
        .step
        .as_ref()
        .is_none_or(|step| literal(step).is_some());
    if !is_float && has_plain_step && !context.varies(range) {
        let step = (number.step.as_ref())
            .and_then(|step| options::integer(step, "`step`", 1..=i32::MAX, reader.scope.errors));
        let (step, shape) = (step.unwrap_or(1) as u32, (decimals, unit.len()));
        let scale = numbers::constant_scale(range, step, shape, reader, context)?;
        refuse_width(&number, reader);
        let cells = quote!(const { #private::range_cells(#scale.least, #scale.most, #decimals) });
        let (editor_type, editor) = match is_live {
            true => limited(quote!(i32), scale, context),
            false => (
                quote!(#private::Decimal<__FAST, __RAGGED>),
                decimal(&scale, cells),
            ),
        };
        return Some(numbers::integer_binding(
            editor_type,
            editor,
            place,
            &quote!(#range),
        ));
    }

    let (found, is_constant) = match is_float {
        true => float_scale(&number, reader, context)?,
        false => (whole_scale(written, &number, reader, context)?, false),
    };
    let found = (context.bindings).around(&found, &quote!(::core::option::Option::None));
    let found = quote!(::core::convert::identity(#found));
    let scale = quote!(#found.unwrap_or(#private::Scale { least: 0, most: 0, step: 1 }));
    let value_type = if is_float { quote!(f32) } else { quote!(i32) };
    let (editor_type, editor) = limited(value_type, scale, context);
    let mut binding = numbers::integer_binding(editor_type, editor, place, &quote!(..));
    binding.has_values = (!is_constant).then(|| quote!(#found.is_some()));
    if is_float {
        let value = local("value");
        binding.get =
            quote_spanned!(place.span()=> ::lcd_widgets::__private::of_type::<f32>(#place));
        binding.set = quote!(#place = #value;);
        binding.restorable = None;
    }
    Some(binding)
}

/// The fields of `Decimal` that say how it moves.
fn motion(reader: &mut Reader, context: &mut Context) -> TokenStream {
    let accelerates = reader.option("accelerate");
    let is_steady =
        matches!(accelerates.as_ref().and_then(literal), Some(Lit::Bool(flag)) if !flag.value);
    context.model.fast_numbers |= !is_steady;
    let accelerates = accelerates.map_or(quote!(true), |flag| quote!(#flag));
    let wraps = reader.flag("wrap");
    quote!(accelerates: #accelerates, wraps: #wraps)
}

/// The expression for an `Option<Scale>`.
fn whole_scale(
    place: &Expr,
    number: &Written,
    reader: &mut Reader,
    context: &mut Context,
) -> Option<TokenStream> {
    let range = &number.range;
    match integer_range(bare(range)) {
        Some(ends) => check_ends(ends, number, reader, context)?,
        None => promise_width(number, reader, context),
    }
    let step = match &number.step {
        Some(step) if literal(step).is_none() => quote!(#step),
        Some(step) => {
            options::integer(step, "`step`", 1..=i32::MAX, reader.scope.errors)?.to_token_stream()
        }
        None => quote!(1),
    };
    let place = context.bindings.around(place, &never());
    let private = private();
    Some(quote_spanned! {range.span()=>
        ::lcd_widgets::menu::__private::whole_scale(#private::type_of(|| #place), &(#range), #step)
    })
}

/// The same, and whether it is known to hold a value.
fn float_scale(
    number: &Written,
    reader: &mut Reader,
    context: &mut Context,
) -> Option<(TokenStream, bool)> {
    let (range, decimals) = (&number.range, number.decimals);
    let mut count = |value: Option<&Expr>| {
        let Some((value, amount)) = value.and_then(|value| Some((value, float(value)?))) else {
            return Ok(None);
        };
        let units = amount * 10f64.powi(decimals.into());
        let mistake = if (units - units.round()).abs() > 1e-6 {
            format!("this has more decimals than the {decimals} that show; set `decimals`")
        } else if units.abs() > MOST_UNITS {
            let most = MOST_UNITS / 10f64.powi(decimals.into());
            format!("with `decimals: {decimals}`, an `f32` is exact only up to {most}")
        } else {
            return Ok(Some(units.round() as i128));
        };
        reader.scope.errors.add_over(value, mistake);
        Err(())
    };
    let (least, most, open) = match bare(range) {
        Expr::Range(ends) => (
            count(ends.start.as_deref()),
            count(ends.end.as_deref()),
            i128::from(matches!(ends.limits, RangeLimits::HalfOpen(_))),
        ),
        _ => (Ok(None), Ok(None), 0),
    };
    let step = count(number.step.as_ref());
    let (least, most, step) = (least.ok()?, most.ok()?, step.ok()?);
    if step.is_some_and(|step| step <= 0) {
        (reader.scope.errors).add_over(&number.step, "`step` must be more than zero");
    }
    match least.zip(most) {
        Some((least, most)) => check_ends(least..=most - open, number, reader, context)?,
        None => promise_width(number, reader, context),
    }
    let private = private();
    let step = match (&number.step, step) {
        (None, _) => Ok(1),
        (_, Some(step)) => Ok(step.max(1)),
        (Some(step), None) => Err(step),
    };
    if let (Some(least), Some(most), Ok(step)) = (least, most, step) {
        let most = most - open - open * ((most - open - least) % step);
        let (least, most, step) = (least as i32, most as i32, step as u32);
        let scale = quote!(#private::Scale { least: #least, most: #most, step: #step });
        return Some((quote!(::core::option::Option::Some(#scale)), true));
    }
    let step = (number.step.as_ref()).map_or(quote!(0.0), |step| quote!(#step));
    let scale = quote_spanned! {range.span()=>
        ::lcd_widgets::menu::__private::float_scale(&(#range), #step, #decimals)
    };
    Some((scale, false))
}

fn check_ends(
    ends: std::ops::RangeInclusive<i128>,
    number: &Written,
    reader: &mut Reader,
    context: &mut Context,
) -> Option<()> {
    refuse_width(number, reader);
    let shape = (number.decimals, number.unit.len());
    numbers::written_ends(ends, &number.range, shape, reader, context).map(drop)
}

fn refuse_width(number: &Written, reader: &mut Reader) {
    if number.width.is_some() {
        let message = "the width follows from this range, so leave `width` out";
        reader.scope.errors.add_over(&number.range, message);
    }
}

/// With no `width`, the menu must be ready for any.
fn promise_width(number: &Written, reader: &mut Reader, context: &mut Context) {
    let least = 1 + number.unit.len() + usize::from(number.decimals + number.decimals.min(1));
    let width = number.width.map_or(least, |width| width as usize);
    if width < least {
        let message =
            format!("`width` includes the unit and the decimals, so it is at least {least}");
        reader.scope.errors.add(reader.name.span(), message);
    }
    context.check_width(width, reader.span(), reader.scope.errors);
    (context.model.crowded).extend(number.width.is_none().then(|| quote!(true)));
}

/// Whether a step, or an end of a range, is a literal with a point.
fn is_written_as_float(value: &Expr) -> bool {
    match bare(value) {
        Expr::Range(range) => {
            (range.start.iter().chain(&range.end)).any(|end| is_written_as_float(end))
        }
        Expr::Unary(unary) => is_written_as_float(&unary.expr),
        Expr::Paren(inner) => is_written_as_float(&inner.expr),
        other => matches!(literal(other), Some(Lit::Float(_))),
    }
}

fn float(value: &Expr) -> Option<f64> {
    match (bare(value), literal(value)) {
        (_, Some(Lit::Float(number))) => number.base10_parse().ok(),
        (_, Some(Lit::Int(number))) => number.base10_parse().ok(),
        (Expr::Unary(unary), _) if matches!(unary.op, UnOp::Neg(_)) => Some(-float(&unary.expr)?),
        (Expr::Paren(inner), _) => float(&inner.expr),
        _ => None,
    }
}
