//! Dashboards and menus for character LCDs, laid out and checked at compile time.

#![no_std]

pub mod prelude;
pub mod widgets;

pub use lcd_core::*;
pub use {heapless, ufmt};

/// For what the macros expand to. Not part of the stable API.
#[doc(hidden)]
pub mod __private {
    pub use lcd_core::text::__private::{Literal, Symbol};

    use crate::widgets::__Value as Value;

    /// A number, whether it is given by value or by reference.
    pub fn number<V: Value>(value: V) -> V::Number {
        value.get()
    }
}
