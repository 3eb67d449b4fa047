use lcd_widgets::prelude::*;

const BAD: Glyph = glyph!("..#..", ".###", "..x..", ".....", ".....", ".....", ".....");

screen! {
    Art: 1 x 1 { glyph("#####", "#...#", "#####") }
}

fn main() {}
