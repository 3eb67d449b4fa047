use lcd_widgets::prelude::*;

menu! {
    items Pair(first, second) { "Back" => back }
    items Pair { "Back" => back }
    items Deeper { "More" => submenu { use Deeper } }

    Setup(level: &mut u8): 16 x 2 {
        use Pair(1),
        use Deeper,
    }
}

fn main() {}
