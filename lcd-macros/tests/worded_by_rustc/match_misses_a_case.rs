use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        match level { 0 => "Back" => back }
    }
}

fn main() {}
