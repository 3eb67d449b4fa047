use lcd_widgets::prelude::*;

menu! {
    Browse(files: &mut Vec<String>) -> usize: 16 x 2 {
        "Files" => list(files.len(), label: |i| files[i], action: |i| i),
    }
}

fn main() {}
