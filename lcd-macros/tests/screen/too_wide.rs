use lcd_widgets::prelude::*;

screen! {
    Long: 20 x 4 {
        "Twenty-five characters!!!",
        row { "Temperature", gap(2), number(0, width: 6), "°C" }
        row { label("Too long", width: 5), column(width: 3) { "abcd" } }
        row { for _ in 0..7 { "abc" } }
    }
}

fn main() {}
