use lcd_widgets::prelude::*;

screen! {
    Huge: 4000000000000 x 0 { "a" }
    Wide: 20 x 4 {
        label("a", width: 99999999999),
        row { for _ in 0..1000000 { "a" } }
        row { for _ in 0..40 { for _ in 0..40 { for _ in 0..40 { "a" } } } }
    }
}

fn main() {}
