use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        for i in 0..*level { "Back" => back }
        for name in NAMES { name => back }
        for (a, b) in [1, 2] { "Back" => back }
        for i in 0..5000 { "Back" => back }
    }
}

fn main() {}
