//! The same work on displays of five sizes, each in a function that a trace can find by name.

#![no_std]
#![no_main]

use core::hint::black_box;

use lcd_widgets::bus::interface::{DualParallel, Parallel};
use lcd_widgets::prelude::*;
use probes::board::{Counter, NoWaits, NoWire};

macro_rules! sizes {
    ($($name:ident: $module:ident, $interface:ty;)*) => {
        fn run() {
            $($name::run();)*
        }

        $(mod $name {
            use super::*;

            type Display = Lcd<$module, NoWire<$interface>, NoWaits>;

            static LCD_BYTES: [u8; size_of::<Display>()] = [0; size_of::<Display>()];

            #[inline(never)]
            pub fn run() {
                black_box(&LCD_BYTES);
                let mut lcd = Lcd::new($module, NoWire::NEW, Counter);
                for character in ['a', 'b', 'b'] {
                    update(&mut lcd, black_box(character));
                }
            }

            #[inline(never)]
            fn update(lcd: &mut Display, character: char) {
                lcd.paint(|canvas| canvas.fill(character));
                black_box(lcd.flush().is_ok());
            }
        })*
    };
}

sizes! {
    of_8x2: Hd44780_8x2, Parallel;
    of_16x2: Hd44780_16x2, Parallel;
    of_16x4: Hd44780_16x4, Parallel;
    of_20x4: Hd44780_20x4, Parallel;
    of_40x4: Hd44780_40x4, DualParallel;
}

probes::entry!(run);
