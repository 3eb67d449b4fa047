use lcd_widgets::prelude::*;

screen! {
    European: 20 x 4 for A02 { "♥" }
}

fn main() {
    let (mut lcd, _board) = lcd_sim::connect(Nhd0420h1z);
    lcd.draw(&European, ());
}
