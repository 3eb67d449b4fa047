use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 {
        "Known" => number(*level, range: 0..=9, width: 3),
        "Wide" => number(*level, range: 0..=*level, width: 15),
        "Narrow" => number(*level, range: 0..=*level, unit: "°C", width: 2),
    }
}

fn main() {}
