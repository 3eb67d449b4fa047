//! `number`, `clock` and `duration`, as widgets and as the text of others.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, ExprRange, Lit, RangeLimits, UnOp};

use super::content::Content;
use super::shapes::{leaf, painted};
use crate::errors::{Errors, count};
use crate::literal::Literal;
use crate::screen::options::{self, Reader, align_method, bare};
use crate::screen::scope::Setting;
use crate::screen::tree::{Align, Need, Node, Paint};

/// How a number is written.
#[derive(Default, PartialEq)]
pub struct Notation {
    pub decimals: u8,
    pub sign: bool,
    pub zeros: bool,
    pub hex: bool,
    pub width: Option<u8>,
}

impl Notation {
    pub fn code(&self, value: &TokenStream, span: Span) -> TokenStream {
        let Self {
            decimals,
            sign,
            zeros,
            hex,
            width,
        } = *self;
        let methods = [
            (decimals > 0).then(|| quote!(.decimals(#decimals))),
            sign.then(|| quote!(.sign())),
            zeros.then(|| quote!(.zeros())),
            hex.then(|| quote!(.hex())),
            width.map(|width| quote!(.width(#width))),
        ];
        quote_spanned!(span=> ::lcd_widgets::widgets::Number::new(#value) #(#methods)*)
    }

    /// How `value` is shown, without padding.
    fn show(&self, value: Bound) -> String {
        let decimals = usize::from(self.decimals);
        let (negative, digits) = match value {
            Bound::Float(value) => (value < 0.0, format!("{:.decimals$}", value.abs())),
            Bound::Integer {
                negative,
                magnitude,
            } => {
                let places = decimals + 1;
                let mut digits = match self.hex {
                    true => format!("{magnitude:0places$X}"),
                    false => format!("{magnitude:0places$}"),
                };
                if decimals > 0 {
                    digits.insert(digits.len() - decimals, '.');
                }
                (negative && magnitude > 0, digits)
            }
        };
        let plus = if self.sign { "+" } else { "" };
        format!("{}{digits}", if negative { "-" } else { plus })
    }

    /// The shortest number, padded to the width that is left by a unit of `unit` cells.
    pub fn sample(&self, unit: usize) -> String {
        let zero = self.show(Bound::Integer {
            negative: false,
            magnitude: 0,
        });
        self.padded(&zero, unit)
    }

    fn padded(&self, shown: &str, unit: usize) -> String {
        let width = usize::from(self.width.unwrap_or(0)).saturating_sub(unit);
        format!("{shown:8>width$}").replace(|c| c != '.', "8")
    }
}

/// An end of a declared range.
#[derive(Clone, Copy)]
enum Bound {
    Integer { negative: bool, magnitude: u128 },
    Float(f32),
}

fn bound(end: &Expr) -> Option<Bound> {
    match (bare(end), options::literal(end)) {
        (_, Some(Lit::Int(value))) => {
            let digits = value.base10_digits();
            let magnitude = digits.trim_start_matches('-').parse().ok()?;
            Some(Bound::Integer {
                negative: digits.starts_with('-'),
                magnitude,
            })
        }
        (_, Some(Lit::Float(value))) => value.base10_parse().ok().map(Bound::Float),
        (Expr::Unary(unary), _) if matches!(unary.op, UnOp::Neg(_)) => {
            Some(match bound(&unary.expr)? {
                Bound::Integer {
                    negative,
                    magnitude,
                } => Bound::Integer {
                    negative: !negative,
                    magnitude,
                },
                Bound::Float(value) => Bound::Float(-value),
            })
        }
        (Expr::Path(path), _) => extreme(&path.to_token_stream().to_string()),
        _ => None,
    }
}

/// The value of `i16 :: MIN` and the like.
fn extreme(path: &str) -> Option<Bound> {
    let (integer, end) = path.split_once("::")?;
    let (kind, bits) = integer.trim().split_at_checked(1)?;
    let bits: u32 = bits
        .parse()
        .ok()
        .filter(|bits| [8, 16, 32, 64, 128].contains(bits))?;
    let all = u128::MAX >> (128 - bits);
    let (negative, magnitude) = match (kind, end.trim()) {
        ("u", "MIN") => (false, 0),
        ("u", "MAX") => (false, all),
        ("i", "MIN") => (true, all / 2 + 1),
        ("i", "MAX") => (false, all / 2),
        _ => return None,
    };
    Some(Bound::Integer {
        negative,
        magnitude,
    })
}

/// The longer of the ends of `range`, as it is shown.
fn widest(range: &Expr, notation: &Notation, errors: &mut Errors) -> Option<String> {
    if let Expr::Range(ExprRange {
        start: Some(start),
        end: Some(end),
        limits: RangeLimits::Closed(_),
        ..
    }) = bare(range)
        && let (Some(start), Some(end)) = (bound(start), bound(end))
    {
        return [start, end]
            .map(|end| notation.show(end))
            .into_iter()
            .max_by_key(String::len);
    }
    let message = "the range of a number must be written out, as in `-40..=125` or `0..=u16::MAX`";
    errors.add_over(range, message);
    None
}

/// `value` by value, even if it is a reference.
pub fn numeric(value: &Expr) -> TokenStream {
    quote_spanned!(value.span()=> ::lcd_widgets::__private::number(#value))
}

/// A number. Inside another widget it takes only as many cells as it has, unless given a width.
pub fn number_text(reader: &mut Reader) -> Content {
    let mut value = numeric(&reader.expression("a value"));
    let mut notation = Notation {
        decimals: reader.integer("decimals", 0..=38).unwrap_or(0) as u8,
        sign: reader.flag("sign"),
        zeros: reader.flag("zeros"),
        hex: reader.flag("hex"),
        width: reader.integer("width", 0..=40).map(|width| width as u8),
    };
    let texts_before = reader.scope.translator.count();
    let unit = reader.option("unit").and_then(|unit| {
        let text = reader.scope.text(&unit);
        if text.is_none() {
            reader
                .scope
                .errors
                .add_over(unit, "`unit` must be text in quotes");
        }
        Some(Content::of_literal(Literal::new(&text?), reader.scope))
    });
    let unit_text = unit.as_ref().map_or("", |unit| &unit.sample);
    let unit_length = unit_text.chars().count();

    let (mut longest, mut blamed) = (
        notation.show(Bound::Float(0.0)),
        reader.name.to_token_stream(),
    );
    let mut is_bounded = false;
    if let Some(range) = reader.option("range")
        && let Some(shown) = widest(&range, &notation, reader.scope.errors)
    {
        value = quote_spanned!(range.span()=> ::lcd_widgets::__private::within(#value, #range));
        (longest, blamed, is_bounded) = (shown, range.into_token_stream(), true);
    }
    let needed = longest.len() + unit_length;
    match notation.width.map(usize::from) {
        Some(width) if width < needed => {
            let message = format!(
                "this number can be `{longest}{unit_text}`, which needs {}, and its `width` is {width}",
                count(needed as i64, "cell"),
            );
            reader.scope.errors.add_over(blamed, message);
            longest = "8".repeat(width.saturating_sub(unit_length));
        }
        Some(width) => {
            for unit in reader.scope.translator.texts_since(texts_before) {
                unit.note_spare((width - needed) as i32);
            }
        }
        None if is_bounded => notation.width = u8::try_from(needed).ok(),
        None => {}
    }

    let sample = notation.padded(&longest, unit_length) + unit_text;
    let mut code = notation.code(&value, reader.span());
    let (mut glyphs, mut with_unit) = (Vec::new(), None);
    if let Some(Content {
        code: unit,
        glyphs: of_unit,
        literal,
        ..
    }) = unit
    {
        with_unit = literal.map(|literal| (code.clone(), literal));
        code.extend(quote!(.unit(&#unit)));
        glyphs = of_unit;
    }
    Content {
        glyphs,
        with_unit,
        ..Content::new(reader.span(), code, sample, notation.width.is_some())
    }
}

pub fn clock_text(reader: &mut Reader) -> Content {
    let what = "hours and minutes, as in `clock(h, m)`";
    let hours = reader.expression(what);
    let minutes = reader.expression(what);
    let mut code =
        quote_spanned!(reader.span()=> ::lcd_widgets::widgets::ClockTime::new(#hours, #minutes));
    let mut sample = String::from("88:88");
    if reader.has_argument() {
        let seconds = reader.expression("seconds");
        code.extend(quote!(.seconds(#seconds)));
        sample += ":88";
    }
    if let Some(method) = reader.flag_method("twelve_hour") {
        code.extend(method);
        sample += "am";
    }
    Content::new(reader.span(), code, sample, true)
}

pub fn duration_text(reader: &mut Reader) -> Content {
    let seconds = reader.expression("a number of seconds");
    let code = quote!(::lcd_widgets::widgets::TimeSpan::from_seconds(#seconds));
    Content::new(reader.span(), code, "88:88".into(), false)
}

/// One line that is as wide as `content` if that is known, and fills otherwise.
fn line(content: Content, least: i32, reader: &mut Reader, setting: Setting) -> Option<Node> {
    let width = if content.is_exact {
        Need::exactly(least)
    } else {
        Need::filling(least)
    };
    let (needs, align) = ([width, Need::exactly(1)], reader.align().or(setting.align));
    if let (Some((number, unit)), None | Some(Align::Right)) = (content.with_unit, align) {
        let paint = Paint::WithUnit(number, unit);
        return Some(painted(reader, needs, paint, vec![content.glyphs]));
    }
    let (code, align) = (content.code, align_method(align));
    Some(leaf(reader, needs, quote!(#code #align), content.glyphs))
}

pub fn number(reader: &mut Reader, setting: Setting) -> Option<Node> {
    let content = number_text(reader);
    let least = content.length();
    line(content, least, reader, setting)
}

pub fn clock(reader: &mut Reader, setting: Setting) -> Option<Node> {
    let mut content = clock_text(reader);
    let least = content.length();
    // An alignment of its own needs room to move in.
    content.is_exact = !reader.has_option("align");
    line(content, least, reader, setting)
}

pub fn duration(reader: &mut Reader, setting: Setting) -> Option<Node> {
    // Its shortest form is a digit and a unit.
    line(duration_text(reader), 2, reader, setting)
}
