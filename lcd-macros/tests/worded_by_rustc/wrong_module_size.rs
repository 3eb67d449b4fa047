use lcd_widgets::prelude::*;

screen! {
    Small: 16 x 2 { "Hello" }
}

fn show<B>(lcd: &mut Lcd<Nhd0420h1z, B, impl Clock>) {
    lcd.draw(&Small, ());
}

fn main() {}
