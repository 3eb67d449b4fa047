use lcd_widgets::prelude::*;

screen! {
    Nine: 20 x 1 { "бвгджзийл" }
    WorstBranch(full: bool, level: u8): 20 x 2 {
        row { icon(bell), icon(lock), spinner, battery(level), "€" }
        if full {
            row { bar(level, range: 0..=9), bar(level, range: 0..=99), icon(tick) }
        } else {
            icon(cross)
        }
    }
    Chart(levels: &[u8]): 10 x 1 { sparkline(levels, range: 0..=9) }
    WithPart(levels: &[u8]): 20 x 1 { row { Chart(levels), icon(bell) } }
}

fn main() {}
