//! Whole screens: the home screen, pages and messages.

use lcd_core::__private::wrap;
use lcd_core::text::{Charset, Rom};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

use super::context::{Context, private};
use crate::errors::{Errors, count};
use crate::literal::{Literal, uses};
use crate::menu::model::local;
use crate::screen::options::{bare, string};
use crate::screen::scope::rom_mask;

/// The code that paints `Name` or `Name(arguments)`.
pub fn screen(value: &Expr, context: &mut Context, errors: &mut Errors) -> TokenStream {
    let (screen, arguments) = match bare(value) {
        Expr::Call(call) => (bare(&call.func), call.args.iter().collect()),
        other => (other, Vec::new()),
    };
    if !matches!(screen, Expr::Path(_)) {
        let message = "expected a screen with its arguments, as in `Home(&app.boiler)`";
        errors.add_over(value, message);
        return TokenStream::new();
    }
    let state = match arguments[..] {
        [one] => quote!(#one),
        _ => quote_spanned!(value.span()=> (#(#arguments),*)),
    };
    let (private, canvas, model) = (private(), local("canvas"), &mut context.model);
    let roms = rom_mask(&model.roms);
    model
        .run_time_text
        .push(quote!(#screen::__PART.run_time_text));
    model.instead.push(quote!(#screen::__PART.uses));
    model.support.extend(quote_spanned! {screen.span()=>
        const _: () = ::core::assert!(
            #roms & !#screen::__PART.roms == 0,
            "this screen is for some ROMs only: give the menu the same `for` after its size",
        );
    });
    let [columns, rows] = model.size.map(|length| length as usize);
    quote!(#private::page::<#columns, #rows, _, _>(#screen, #state, #canvas))
}

/// The code that paints a screen, or text wrapped and centred.
pub fn message(value: &Expr, context: &mut Context, errors: &mut Errors) -> TokenStream {
    let Some(text) = string(value) else {
        return screen(value, context, errors);
    };
    let text = Literal::new(&text);
    text.check(&context.model.roms, errors);
    super::slots::check_texts(&[&text], "this message", &context.model, errors);
    let [columns, rows] = context.model.size.map(|length| length as usize);
    let (cells, mut lines) = (String::from_iter(&text.cells), Vec::new());
    wrap(
        &cells.as_str(),
        Charset::new(Rom::Ascii),
        columns as u8,
        &mut |line| {
            let cells = text.cells.get(line.start.into()..line.end.into());
            lines.push(Literal {
                span: text.span,
                cells: cells.unwrap_or_default().to_vec(),
            });
        },
    );
    if lines.len() > rows {
        let message = format!(
            "this message is {} too tall: it wraps to {} lines of {columns} cells",
            count((lines.len() - rows) as i64, "row"),
            lines.len()
        );
        errors.add(text.span, message);
        return TokenStream::new();
    }
    context.model.instead.push(uses([&text].into_iter()));
    let (canvas, top) = (local("canvas"), (rows - lines.len()) / 2);
    let lines = lines.iter().zip(top as u8..).map(|(line, row)| {
        let column = (columns.saturating_sub(line.len()) / 2) as u8;
        quote!(#canvas.__stamp(#column, #row, #line);)
    });
    quote!({ #(#lines)* })
}
