use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 16 x 2 for A02 {
        "Яркость лампы" => back,
        "Подключение" => back,
    }
}

fn main() {}
