//! Whole screens: the home screen, pages, and those that are messages.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Expr;
use syn::spanned::Spanned;

use super::context::{Context, private};
use crate::errors::Errors;
use crate::menu::model::local;
use crate::screen::options::bare;
use crate::screen::scope::rom_mask;

/// The code that paints `Name` or `Name(arguments)`, which leaves `spare` rows at the bottom.
pub fn screen(
    value: &Expr,
    spare: usize,
    context: &mut Context,
    errors: &mut Errors,
) -> TokenStream {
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
    let roms = rom_mask(&context.menu_roms);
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
    if spare > 0 {
        model.support.extend(quote_spanned! {screen.span()=>
            const _: () = ::core::assert!(
                #screen::__PART.size.1 as usize != #rows,
                "the answers take the last row, so a question's screen has one row fewer than the menu",
            );
        });
    }
    let rows = rows - spare;
    quote!(#private::page::<#columns, #rows, _, _>(#screen, #state, #canvas))
}
