//! Pictures of one cell.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident};

use super::shapes::{self, leaf, one_of, painted, unshared};
use crate::constants::integer;
use crate::screen::options::{self, Reader, bare, borrowed};
use crate::screen::scope::Setting;
use crate::screen::tree::{Demand, Need, Node, Paint};

/// The constants of `lcd_widgets::widgets::icons`.
#[rustfmt::skip]
const ICONS: [&str; 18] = [
    "arrow_up", "arrow_down", "arrow_left", "arrow_right", "bell", "bolt", "clock", "cross",
    "drop", "heart", "lock", "note", "pause", "play", "stop", "thermometer", "tick", "unlock",
];

fn cell(reader: &Reader, code: TokenStream, glyphs: Vec<Demand>) -> Option<Node> {
    Some(leaf(reader, [Need::exactly(1); 2], code, glyphs))
}

/// A glyph that is known when compiled, and so can stay in flash.
fn constant(reader: &Reader, glyph: TokenStream, glyphs: Vec<Demand>) -> Option<Node> {
    Some(painted(
        reader,
        [Need::exactly(1); 2],
        Paint::Glyph(glyph),
        vec![glyphs],
    ))
}

pub fn icon(reader: &mut Reader, _: Setting) -> Option<Node> {
    let given = reader.has_argument();
    let value = reader.expression("a name, as in `icon(bell)`");
    let name = ICONS[given.then(|| reader.word(&value, "an icon", &ICONS))??];
    let name = Ident::new(&name.to_uppercase(), value.span());
    let glyph = one_of(&format!("`icons::{name}`"), 1, value.span());
    constant(
        reader,
        quote!(::lcd_widgets::widgets::icons::#name),
        vec![glyph],
    )
}

/// `battery` and `signal`.
pub fn gauge(reader: &mut Reader, _: Setting) -> Option<Node> {
    let percent = reader.expression("a percentage");
    let name = &reader.name;
    let glyph = one_of(&format!("the {name}"), 6, reader.span());
    cell(
        reader,
        quote!(::lcd_widgets::widgets::icons::#name(#percent)),
        vec![glyph],
    )
}

pub fn glyph(reader: &mut Reader, _: Setting) -> Option<Node> {
    let span = reader.span();
    let values = reader.remaining_expressions();
    if let [value] = values.as_slice()
        && options::string(value).is_none()
    {
        let name = format!("`{}`", value.to_token_stream().to_string().replace(' ', ""));
        let glyph = match is_constant(value) {
            true => one_of(&name, 1, value.span()),
            false => unshared(&name, 1, value.span()),
        };
        let reference = borrowed(value);
        let code = quote_spanned!(value.span()=> ::lcd_widgets::__private::of_type::<&::lcd_widgets::text::Glyph>(#reference));
        return cell(reader, code, vec![glyph]);
    }
    let Some(art) = values
        .iter()
        .map(options::string)
        .collect::<Option<Vec<_>>>()
    else {
        let message = "`glyph` takes one `Glyph`, or rows of pixels in quotes such as \".###.\"";
        reader.scope.errors.add(span, message);
        return None;
    };
    let rows = crate::glyph::read(&art, span, reader.scope.errors);
    let glyphs = shapes::exact("a drawn glyph", rows, reader.scope.roms, span);
    reader.scope.traits.symbols = true;
    constant(reader, crate::glyph::constant(rows), glyphs)
}

pub fn raw_code(reader: &mut Reader, _: Setting) -> Option<Node> {
    let code = reader.expression("a code of the ROM, as in `raw_code(0xF8)`");
    if integer(&code).is_some_and(|code| !(0x10..=0xFF).contains(&code)) {
        let message = "a raw code is from 0x10 to 0xFF; those below are the glyph slots, which \
                       `glyph` uses";
        reader.scope.errors.add_over(code, message);
        return None;
    }
    let widget = quote_spanned!(code.span()=> ::lcd_widgets::text::RawCode::new(#code));
    cell(reader, widget, Vec::new())
}

/// A constant is the same shape wherever it is named, which a variable need not be.
fn is_constant(value: &Expr) -> bool {
    let Expr::Path(path) = bare(value) else {
        return false;
    };
    let last = path.path.segments.last();
    last.is_some_and(|last| !last.ident.to_string().contains(char::is_lowercase))
}

pub fn spinner(reader: &mut Reader, _: Setting) -> Option<Node> {
    let step = reader.time_method("step_ms");
    let glyph = one_of("the spinner", 4, reader.span());
    cell(
        reader,
        quote!(::lcd_widgets::widgets::Spinner::new() #step),
        vec![glyph],
    )
}

pub fn animation(reader: &mut Reader, _: Setting) -> Option<Node> {
    let step = reader.time_method("step_ms");
    let given = reader.has_argument();
    let frames = reader.expression("an array of glyphs");
    let reference = given.then(|| borrowed(&frames))?;
    let code = quote_spanned! {frames.span()=>
        ::lcd_widgets::widgets::Animation::<::lcd_widgets::text::Glyph>::new(#reference) #step
    };
    cell(
        reader,
        code,
        vec![unshared("an animation", 1, reader.span())],
    )
}
