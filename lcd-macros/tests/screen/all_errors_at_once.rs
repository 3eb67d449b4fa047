use lcd_widgets::prelude::*;

screen! {
    Many(level: u8): 8 x 2 {
        "Far too wide",
        row { numbr(level), "☃" }
        "Extra",
    }
}

fn main() {}
