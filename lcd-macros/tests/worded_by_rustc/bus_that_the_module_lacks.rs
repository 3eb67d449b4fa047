use lcd_widgets::prelude::*;

fn wire(i2c: impl embedded_hal::i2c::I2c, clock: impl Clock) {
    let _ = Lcd::new(Nhd0420d3z, Pcf8574::new(i2c, 0x27, Hertz(100_000)), clock);
}

fn main() {}
