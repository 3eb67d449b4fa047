use lcd_widgets::heapless::String;
use lcd_widgets::prelude::*;

struct Names {
    twice: String<8>,
    empty: String<8>,
    unknown: String<8>,
    two_cells: String<8>,
    control: String<8>,
    short: String<1>,
}

menu! {
    Setup(names: &mut Names): 16 x 2 {
        "Twice" => text(names.twice, capacity: 8, alphabet: "äba\u{308}"),
        "Empty" => text(names.empty, capacity: 8, alphabet: ""),
        "Unknown" => text(names.unknown, capacity: 8, alphabet: "a№"),
        "Two cells" => text(names.two_cells, capacity: 8, alphabet: "ガ"),
        "Control" => text(names.control, capacity: 8, alphabet: "a\t"),
        "Short" => text(names.short, capacity: 1, alphabet: "aä"),
    }
}

fn main() {}
