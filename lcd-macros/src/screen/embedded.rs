//! The layout language inside another macro.

use lcd_core::text::Rom;
use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::scope::{Parts, Scope};
use super::tree::Axis;
use super::{build, parse};
use crate::errors::Errors;

/// The cells that a row of `items` needs, and whether it would fill more.
///
/// Mistakes are not reported here, since they will be when the row is expanded as a screen.
pub fn measure_row(items: &TokenStream, roms: &[Rom]) -> (usize, bool) {
    let (mut errors, parts) = (Errors::default(), Parts::new());
    let screens = parse::definitions(quote!(Row: 1 x 1 { row { #items } }), &mut errors);
    let body = screens.into_iter().flat_map(|screen| screen.body).collect();
    let mut scope = Scope::new(roms, &parts, &mut errors);
    let need = build::screen(body, Span::call_site(), &mut scope).need(Axis::Across);
    (need.least.max(0) as usize, need.weight > 0)
}
