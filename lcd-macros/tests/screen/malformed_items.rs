use lcd_widgets::prelude::*;

screen! {
    Broken(name: &str): 20 x 4 {
        row { "a" "b", 7 }
        row { name.len() }
        row { label(name, 5), blink, bar(1, range: 0..10), format("{} {", name), format("{} {}", name) }
        for c in name { "x" }
    }
}

fn main() {}
