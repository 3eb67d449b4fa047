use lcd_widgets::prelude::*;

menu! {
    Setup(due: &mut Date): 16 x 2 {
        "Due" => date(*due, years: 2000..=20000),
    }
}

fn main() {}
