//! The same screen on the `lcd` crate with `core::fmt`. Every row is sent in every frame.

#![no_std]
#![no_main]

use core::fmt::{self, Write};

use lcd::{Display, DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};
use probes::board::{Pin, sleep_us};
use probes::boiler::{self, Boiler, Mode};

const DEGREE: u8 = 0xDF;
const BLOCK: u8 = 0xFF;

struct Pins;

impl lcd::Hardware for Pins {
    fn rs(&mut self, high: bool) {
        Pin::<2>.set(high);
    }

    fn enable(&mut self, high: bool) {
        Pin::<3>.set(high);
    }

    fn data(&mut self, bits: u8) {
        Pin::<4>.set(bits & 1 != 0);
        Pin::<5>.set(bits & 2 != 0);
        Pin::<6>.set(bits & 4 != 0);
        Pin::<7>.set(bits & 8 != 0);
    }
}

impl lcd::Delay for Pins {
    fn delay_us(&mut self, us: u32) {
        sleep_us(us);
    }
}

probes::entry!(run);

fn run() {
    let mut lcd = Display::new(Pins);
    sleep_us(50_000);
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.display(
        DisplayMode::DisplayOn,
        DisplayCursor::CursorOff,
        DisplayBlink::BlinkOff,
    );
    for columns in 1..5 {
        lcd.upload_character(columns, [0x1F & !(0x1F >> columns); 8]);
    }
    boiler::run(|boiler| {
        // Writing to this display cannot fail.
        let _ = draw(&mut lcd, boiler, sleep_us(0));
    });
}

fn draw(lcd: &mut Display<Pins>, boiler: &Boiler, now_us: u32) -> fmt::Result {
    lcd.position(0, 0);
    let (whole, tenth) = (boiler.tenths / 10, (boiler.tenths % 10).abs());
    write!(lcd, "Boiler{whole:>10}.{tenth}")?;
    lcd.write(DEGREE);
    lcd.print("C");

    lcd.position(0, 1);
    lcd.print("Tank ");
    for cell in 0..10 {
        lcd.write(match (boiler.level / 2).saturating_sub(cell * 5) {
            0 => b' ',
            columns @ 1..5 => columns,
            _ => BLOCK,
        });
    }
    write!(lcd, "{:>4}%", boiler.level)?;

    lcd.position(0, 2);
    let status = match boiler.mode {
        _ if boiler.alarm && now_us >> 19 & 1 == 0 => "OVERHEAT",
        _ if boiler.alarm => "",
        Mode::Off => "Off",
        Mode::Eco => "Eco",
        Mode::Comfort => "Comfort",
    };
    write!(lcd, "{status:<20}")?;

    lcd.position(0, 3);
    let news = boiler.news.as_bytes();
    let start = (now_us >> 18) as usize;
    for at in start..start + 20 {
        lcd.write(*news.get(at % (news.len() + 3)).unwrap_or(&b' '));
    }
    Ok(())
}
