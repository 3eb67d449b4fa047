use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8) -> usize: 16 x 2 {
        "Card" => list(3, label: |i| i, action: |i| i, folder: |i| i > 0),
        "Disk" => list(3, label: |i| i, action: |i| i, folder: |i| i > 0, enter: |_| (), leave: |_| None),
    }
}

fn main() {}
