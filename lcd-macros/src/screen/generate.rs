//! From a placed tree to calls of the public API, with every position a constant.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use syn::Ident;

use super::scope::{Part, Traits, rom_mask};
use super::syntax::Definition;
use super::tree::{Area, Axis, Effect, Kind, Leaf, Node, Paint, Repeat, Selector, canvas};

pub fn screen(definition: &Definition, root: &Node, part: &Part, traits: &Traits) -> TokenStream {
    let Definition {
        attributes,
        visibility,
        name,
        parameters,
        ..
    } = definition;
    let conditions: Vec<_> = attributes
        .iter()
        .filter(|each| each.path().is_ident("cfg"))
        .collect();
    let is_lint = |name| ["allow", "warn", "deny"].iter().any(|lint| name == lint);
    let lints = attributes
        .iter()
        .filter(|each| each.path().get_ident().is_some_and(is_lint));
    let (patterns, types): (Vec<_>, Vec<_>) = parameters.iter().map(|(p, t)| (p, t)).unzip();
    let values: Vec<_> = (0..types.len())
        .map(|index| format_ident!("value{index}", span = Span::mixed_site()))
        .collect();
    let (state, state_type) = match types.len() {
        1 => (quote!(#(#values)*), quote!(#(#types)*)),
        _ => (quote!((#(#values),*)), quote!((#(#types),*))),
    };
    let [columns, rows] = part.size.map(|length| length as usize);
    let roms = definition
        .roms
        .iter()
        .filter(|name| part.roms.iter().any(|rom| *name == &format!("{rom:?}")));
    let description = describe(definition, part, traits);
    let (canvas, body) = (canvas(), node(root, false));
    quote! {
        #(#attributes)*
        #[derive(Clone, Copy, Debug, Default)]
        #visibility struct #name;

        #(#conditions)*
        #(#lints)*
        impl #name {
            #[doc(hidden)]
            pub const __PART: ::lcd_widgets::__private::Part = #description;

            #[doc(hidden)]
            #[allow(unused_parens, private_interfaces, clippy::style, clippy::complexity)]
            #[inline(never)]
            pub fn __paint(#canvas: &mut ::lcd_widgets::frame::Canvas<'_>, #(#patterns: #types),*) {
                #body
            }
        }

        #(#conditions)*
        impl ::lcd_widgets::frame::Screen<#state_type> for #name {
            type Size = ::lcd_widgets::frame::Size<#columns, #rows>;
            const RUN_TIME_TEXT: bool = Self::__PART.run_time_text;
            const ROMS: &'static [::lcd_widgets::text::Rom] = &[#(::lcd_widgets::text::Rom::#roms),*];

            fn paint(&self, #state: #state_type, #canvas: &mut ::lcd_widgets::frame::Canvas<'_>) {
                Self::__paint(#canvas, #(#values),*);
            }
        }
    }
}

fn describe(definition: &Definition, part: &Part, traits: &Traits) -> TokenStream {
    let [columns, rows] = part.size.map(|length| length as u8);
    let (glyphs, roms) = (part.glyphs.most as u8, rom_mask(&part.roms));
    let Traits {
        run_time_text,
        parts_used,
    } = traits;
    let mut usage = format!(
        "`{}` must be used with `width: {columns}, height: {rows}, glyphs: {glyphs}`",
        definition.name
    );
    if !definition.roms.is_empty() {
        usage += &format!(", in a screen for no ROMs but {:?}", part.roms);
    }
    quote!(::lcd_widgets::__private::Part {
        size: (#columns, #rows),
        glyphs: #glyphs,
        roms: #roms,
        run_time_text: #run_time_text #(| #parts_used::__PART.run_time_text)*,
        usage: #usage,
    })
}

/// The variable that is true in the dark phase of a `blink`.
fn dark() -> Ident {
    Ident::new("dark", Span::mixed_site())
}

fn cut_out(area: Area) -> TokenStream {
    let ([column, row], [width, height]) = (area.start.map(byte), area.length.map(byte));
    let canvas = canvas();
    quote!(#canvas.area(#column, #row, #width, #height))
}

fn byte(length: i32) -> u8 {
    length.clamp(0, 255) as u8
}

/// One statement, or none.
fn node(node: &Node, blinking: bool) -> TokenStream {
    let blinks = blinking || matches!(node.kind, Kind::Effect(Effect::Blink(_)));
    let children: Vec<_> = node
        .children
        .iter()
        .map(|child| self::node(child, blinks))
        .collect();
    let (attributes, canvas, dark) = (&node.attributes, canvas(), dark());
    let code = match &node.kind {
        Kind::Gap => return TokenStream::new(),
        Kind::Let(statement) => return quote!(#(#attributes)* #statement),
        Kind::Leaf(own) => leaf(own, node.area, blinking),
        Kind::Flow { .. } | Kind::At(_) => quote!(#(#children)*),
        Kind::Choice(selector) => choice(selector, &children),
        Kind::Repeat(repeat) => repetition(repeat, node.area, &children),
        Kind::Effect(Effect::Mark(call)) => {
            let area = cut_out(node.area);
            quote!(#area.#call; #(#children)*)
        }
        Kind::Effect(Effect::Blink(step)) => {
            let outer = blinking.then(|| quote!(|| #dark));
            quote! {
                let #dark = #canvas.step(::lcd_widgets::Millis(#step), 2) == 1 #outer;
                #(#children)*
            }
        }
    };
    quote!(#(#attributes)* { #code };)
}

fn leaf(leaf: &Leaf, area: Area, blinking: bool) -> TokenStream {
    let (canvas, dark) = (canvas(), dark());
    match &leaf.paint {
        Paint::Text(text) => {
            let [column, row] = area.start.map(byte);
            let write = quote!(#canvas.text(#column, #row, &#text););
            if blinking {
                quote!(if !#dark { #write })
            } else {
                write
            }
        }
        Paint::Statement(statement) => {
            let area = cut_out(area);
            // As in `Blink`, painting in the dark keeps a scroller from starting again.
            let blank = blinking.then(|| quote!(if #dark { #canvas.fill(' '); }));
            quote!(let #canvas = &mut #area; #statement #blank)
        }
    }
}

fn choice(selector: &Selector, branches: &[TokenStream]) -> TokenStream {
    match selector {
        Selector::If(conditions) => {
            let otherwise = branches.get(conditions.len());
            quote!(#(if #conditions { #branches } else)* { #otherwise })
        }
        Selector::Match(value, patterns) => quote!(match #value { #(#patterns => { #branches })* }),
        Selector::Pages(step) => {
            let (canvas, count, numbers) = (canvas(), branches.len() as u16, 0u16..);
            quote! {
                match #canvas.step(::lcd_widgets::Millis(#step), #count) {
                    #(#numbers => { #branches })*
                    _ => {}
                }
            }
        }
    }
}

/// The body has the positions of the first round, and later rounds move the canvas under it.
fn repetition(repeat: &Repeat, area: Area, body: &[TokenStream]) -> TokenStream {
    let Repeat {
        axis,
        count,
        pattern,
        source,
    } = repeat;
    let (canvas, round) = (canvas(), Ident::new("round", Span::mixed_site()));
    let stride = byte(area.length[*axis as usize] / count.max(&1));
    let shift = match axis {
        Axis::Across => quote!(#round * #stride, 0),
        Axis::Down => quote!(0, #round * #stride),
    };
    let count = byte(*count);
    quote! {
        for (#round, #pattern) in ::core::iter::zip(0..#count, #source) {
            let #canvas = &mut #canvas.area(#shift, 255, 255);
            #(#body)*
        }
    }
}
