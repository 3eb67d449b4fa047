use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8) -> usize: 16 x 2 {
        "Files" => list(3, label: "file", action: |i| i),
    }
}

fn main() {}
