use lcd_widgets::prelude::*;

screen! {
    Short: 16 x 2 {
        row { "one" }
        row { "two" }
        row { "three" }
    }
    Tall: 16 x 2 { big_digits(clock(1, 2), height: 4) }
    Wrapped: 8 x 2 { paragraph("The filter needs changing") }
}

fn main() {}
