use lcd_widgets::prelude::*;

screen! {
    Status(alarm: bool): 16 x 2 {
        "Pump is running",
        if alarm { at(column: 12) { "STOP" } }
        at(column: 0, row: 1) { "left" }
        at(column: 3, row: 1) { icon(bell) }
    }
}

fn main() {}
