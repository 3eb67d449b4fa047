use lcd_widgets::prelude::*;

screen! {
    Door(german: bool): 16 x 1 {
        row { if german { "Die Tür ist offen!" } else { "Door is open" }, "*" }
    }
}

fn main() {}
