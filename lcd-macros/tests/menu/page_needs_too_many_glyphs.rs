use lcd_widgets::prelude::*;

menu! {
    Setup(level: &mut u8): 20 x 2 {
        message Help => "Сначала выключите нагрев, затем подождите, пока жидкость будет холодной",
    }
}

fn main() {}
