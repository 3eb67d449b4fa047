//! The layout and menu macros of lcd-widgets.
//!
//! Use them through `lcd-widgets`, which documents them and holds all that they expand to.

mod attributes;
mod choice;
mod constants;
mod errors;
mod glyph;
mod grouping;
mod languages;
mod limits;
mod literal;
mod menu;
mod screen;
mod settings;
mod translate;

use proc_macro::TokenStream;

/// The macro itself is defined in `lcd-macros`.
#[proc_macro]
pub fn screen(input: TokenStream) -> TokenStream {
    screen::expand(input.into()).into()
}

/// The macro itself is defined in `lcd-macros`.
#[proc_macro]
pub fn glyph(input: TokenStream) -> TokenStream {
    glyph::expand(input.into()).into()
}

/// The macro itself is defined in `lcd-macros`.
#[proc_macro]
pub fn menu(input: TokenStream) -> TokenStream {
    menu::expand(input.into()).into()
}

/// The macro itself is defined in `lcd-macros`.
#[proc_macro]
pub fn languages(input: TokenStream) -> TokenStream {
    languages::expand(input.into()).into()
}

#[doc(hidden)]
#[proc_macro_derive(Languages, attributes(language))]
pub fn derive_languages(input: TokenStream) -> TokenStream {
    languages::derive(input.into()).into()
}

/// The second round of a choice that has languages.
#[doc(hidden)]
#[proc_macro]
pub fn translated_choice(input: TokenStream) -> TokenStream {
    choice::expand(input.into()).into()
}

/// The macro itself is defined in `lcd-macros`.
#[proc_macro_derive(Choice, attributes(choice))]
pub fn choice(input: TokenStream) -> TokenStream {
    choice::expand(input.into()).into()
}

/// The macro itself is defined in `lcd-macros`.
#[proc_macro_derive(Settings, attributes(settings, setting))]
pub fn settings(input: TokenStream) -> TokenStream {
    settings::expand(input.into()).into()
}
