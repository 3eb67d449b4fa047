//! Dashboards and menus for character LCDs, laid out and checked at compile time.

#![no_std]

pub mod prelude;
pub mod widgets;

pub use lcd_core::*;
pub use {heapless, ufmt};

/// Defines screens, which are laid out and checked when they are compiled.
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// struct Boiler {
///     tenths: i16,
///     level: u8,
///     alarm: bool,
/// }
///
/// screen! {
///     /// The screen that shows when nobody is in a menu.
///     Home(boiler: &Boiler): 16 x 2 {
///         row { "Boiler", gap, number(boiler.tenths, width: 5, decimals: 1), "°C" }
///         row {
///             if boiler.alarm { blink { "OVERHEAT" } }
///             else { "Tank ", bar(boiler.level, range: 0..=100) }
///         }
///     }
/// }
/// ```
///
/// Each becomes a unit struct that implements [`Screen`](frame::Screen). Its body is a column
/// of these items:
///
/// | Items | For |
/// |---|---|
/// | `row`, `column`, `gap`, `at` | Layout. Most items take `width`, `height`, `fill` and `align`. |
/// | `if`, `match`, `for`, `let`, another screen's name | Structure |
/// | `"text"`, `label`, `format`, `paragraph`, `scroller`, `line_scroller` | Text |
/// | `number`, `clock`, `duration`, `big_digits` | Numbers |
/// | `bar`, `center_bar`, `vertical_bar`, `sparkline` | Levels |
/// | `icon`, `battery`, `signal`, `glyph`, `spinner`, `animation` | Pictures of one cell |
/// | `blink`, `pages`, `urgent`, `cursor` | Effects on the items in their braces |
/// | `widget` | Any [`Widget`](frame::Widget) |
///
/// The manual's `layout.md` and `widgets.md` give the rules and every option.
pub use lcd_macros::screen;

/// Makes a [`Glyph`](text::Glyph) from seven or eight rows of pixel art, checked when compiled.
///
/// ```
/// use lcd_widgets::prelude::*;
///
/// const CUP: Glyph = glyph!(
///     ".#.#.",
///     ".....",
///     "####.",
///     "#..##",
///     "#..##",
///     "#..#.",
///     ".##..",
/// );
/// assert_eq!(CUP.rows()[2], 0b11110);
/// ```
pub use lcd_macros::glyph;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
