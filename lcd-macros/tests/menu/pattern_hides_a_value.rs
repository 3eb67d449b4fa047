use lcd_widgets::prelude::*;

menu! {
    Setup(limit: &mut Option<u8>): 16 x 2 {
        "A" => submenu { for n in 0..2 { if let Some(n) = limit { "Back" => back } } },
        "B" => submenu { for n in 0..2 { "Back" => back(enabled: matches!(limit, Some(n) if *n > 3)) } },
        "C" => submenu { for n in 0..2 { match limit { None => {} Some(n) => "Back" => back } } },
        "D" => submenu { for n in 0..2 { for n in 0..2 { "Back" => back } } },
    }
}

fn main() {}
