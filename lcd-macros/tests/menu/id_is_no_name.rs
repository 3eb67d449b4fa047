use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        "Back" => back(id: "Back"),
    }
}

fn main() {}
