//! One screen for each size of module. Firmware would have only the one for its own.

use lcd_sim::AnyLcd;
use lcd_widgets::prelude::*;

use crate::boiler::Boiler;

screen! {
    Temperature(boiler: &Boiler): 6 x 1 {
        row { number(boiler.tenths, width: 4, decimals: 1), "°C" }
    }

    Percent(value: u8): 4 x 1 {
        row { number(value, width: 3), "%" }
    }

    Trend(boiler: &Boiler): 5 x 1 {
        sparkline(boiler.history, range: 520..=720, coarse: true)
    }

    Home8x1(boiler: &Boiler): 8 x 1 {
        row { icon(thermometer), gap, Temperature(boiler) }
    }

    Home8x2(boiler: &Boiler): 8 x 2 {
        Home8x1(boiler),
        row { icon(drop), bar(boiler.level, range: 0..=100) }
    }

    Home16x1(boiler: &Boiler): 16 x 1 {
        row { Temperature(boiler), " ", bar(boiler.level, range: 0..=100), Percent(boiler.level) }
    }

    Home16x2(boiler: &Boiler): 16 x 2 {
        row { icon(thermometer), "Boiler", gap, Temperature(boiler) }
        row { icon(drop), bar(boiler.level, range: 0..=100), Percent(boiler.level) }
    }

    Home16x3(boiler: &Boiler): 16 x 3 {
        Home16x2(boiler),
        row { spinner, label(boiler.mode), clock(boiler.hours, boiler.minutes) }
    }

    Home16x4(boiler: &Boiler): 16 x 4 {
        Home16x3(boiler),
        row { scroller(boiler.news) }
    }

    Home20x2(boiler: &Boiler): 20 x 2 {
        row { icon(thermometer), "Boiler", gap, Temperature(boiler) }
        row { icon(drop), "Tank ", bar(boiler.level, range: 0..=100), Percent(boiler.level) }
    }

    Home20x4(boiler: &Boiler): 20 x 4 {
        row { icon(thermometer), "Boiler ", Trend(boiler), " ", Temperature(boiler) }
        row { " ", label(boiler.mode), clock(boiler.hours, boiler.minutes, boiler.seconds) }
        row { icon(drop), "Tank   ", bar(boiler.level, range: 0..=100), Percent(boiler.level) }
        row { scroller(boiler.news) }
    }

    Home24x2(boiler: &Boiler): 24 x 2 {
        row {
            icon(thermometer), Temperature(boiler), " ",
            icon(drop), bar(boiler.level, range: 0..=100), Percent(boiler.level)
        }
        row { scroller(boiler.news), " ", clock(boiler.hours, boiler.minutes) }
    }

    Home40x2(boiler: &Boiler): 40 x 2 {
        row {
            Home20x2(boiler), gap(width: 2),
            column {
                row { spinner, label(boiler.mode), clock(boiler.hours, boiler.minutes) }
                row { scroller(boiler.news) }
            }
        }
    }

    Home40x4(boiler: &Boiler): 40 x 4 {
        row {
            icon(thermometer), "Boiler  ",
            sparkline(boiler.history, range: 520..=720, coarse: true), " ", Temperature(boiler)
        }
        row { " ", label(boiler.mode), clock(boiler.hours, boiler.minutes, boiler.seconds) }
        row { icon(drop), "Tank    ", bar(boiler.level, range: 0..=100), Percent(boiler.level) }
        row { scroller(boiler.news) }
    }
}

pub fn draw(lcd: &mut AnyLcd, boiler: &Boiler) {
    match lcd.size() {
        (8, 1) => lcd.draw(&Home8x1, boiler),
        (8, 2) => lcd.draw(&Home8x2, boiler),
        (16, 1) => lcd.draw(&Home16x1, boiler),
        (16, 2) => lcd.draw(&Home16x2, boiler),
        (16, 3) => lcd.draw(&Home16x3, boiler),
        (16, 4) => lcd.draw(&Home16x4, boiler),
        (20, 2) => lcd.draw(&Home20x2, boiler),
        (20, 4) => lcd.draw(&Home20x4, boiler),
        (24, 2) => lcd.draw(&Home24x2, boiler),
        (40, 2) => lcd.draw(&Home40x2, boiler),
        (40, 4) => lcd.draw(&Home40x4, boiler),
        // A screen is also a function that paints a canvas, which clips it.
        _ => lcd.paint(|canvas| Home8x1.paint(boiler, canvas)),
    };
}
