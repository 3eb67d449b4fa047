use lcd_widgets::prelude::*;

screen! {
    Corner: 16 x 2 {
        at(column: 14, row: 1) { "100" }
        at(column: 0, row: 2) { "low" }
    }
}

fn main() {}
