use lcd_widgets::prelude::*;

screen! {
    Slips(level: u8): 20 x 4 for A0 {
        row { lable("Tank"), progress_bar(level), thingamajig(level) }
        number(level, widht: 3, decimals: 1, decimals: 2),
        row { bar(level, rnage: 0..=100), icon(bel), label("x", align: centre) }
        row { bar(level), Row { "x" } }
    }
}

fn main() {}
