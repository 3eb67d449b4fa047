use lcd_widgets::prelude::*;

menu! {
    Setup(limit: &mut Option<u8>): 16 x 2 {
        if let Some(most) = *limit { "Limit" => number(most, range: 0..=9) }
    }
}

fn main() {}
