use lcd_widgets::prelude::*;

screen! {
    Small: 16 x 2 { "Hello" }
}

fn main() {
    let (mut lcd, _board) = lcd_sim::connect(Nhd0420h1z);
    lcd.draw(&Small, ());
}
