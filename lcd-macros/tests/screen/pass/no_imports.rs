//! The expansion needs no import, raises no warning, and passes doc comments on.

#![deny(warnings, missing_docs)]
#![no_implicit_prelude]

::lcd_widgets::screen! {
    /// Without this comment the lint above would fail.
    pub Plain(level: u8, names: &[&str; 2]): 20 x 4 {
        row { "Tür", gap(with: '.'), blink { number(level, unit: "%") }, spinner }
        for name in names, count: 2 { row { scroller(name), format("{level}") } }
        pages { bar(level + 1, range: 0..=9), duration(5) }
    }
    /// It may be empty.
    pub Empty: 1 x 1 {}
}

fn main() {}
