//! The same screens on the `lcd` crate with `core::fmt`. Every row is sent in every frame.

use core::fmt::{self, Write};

use lcd::{Delay, Display, DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine};

use crate::board::Pin;
use crate::boiler::{Boiler, Mode};
use crate::meter::Supply;

const DEGREE: u8 = 0xDF;
const BLOCK: u8 = 0xFF;

/// The pins of [`FOUR_BIT`](crate::board::FOUR_BIT), and a delay.
pub struct Pins<D>(D);

impl<D> lcd::Hardware for Pins<D> {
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

impl<D: Delay> Delay for Pins<D> {
    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }
}

/// Waits for the module's power, and switches it on.
pub fn start<D: Delay>(mut delay: D) -> Display<Pins<D>> {
    delay.delay_us(50_000);
    let mut lcd = Display::new(Pins(delay));
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.display(
        DisplayMode::DisplayOn,
        DisplayCursor::CursorOff,
        DisplayBlink::BlinkOff,
    );
    lcd
}

/// Defines the tips of the boiler's bar.
pub fn upload_bar(lcd: &mut Display<Pins<impl Delay>>) {
    for columns in 1..5 {
        lcd.upload_character(columns, [0x1F & !(0x1F >> columns); 8]);
    }
}

/// Shows [`Home`](crate::boiler::Home), `now_ms` after its first frame.
pub fn boiler(lcd: &mut Display<Pins<impl Delay>>, boiler: &Boiler, now_ms: u16) -> fmt::Result {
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
        _ if boiler.alarm && now_ms >> 9 & 1 == 0 => "OVERHEAT",
        _ if boiler.alarm => "",
        Mode::Off => "Off",
        Mode::Eco => "Eco",
        Mode::Comfort => "Comfort",
    };
    write!(lcd, "{status:<20}")?;

    lcd.position(0, 3);
    let news = boiler.news.as_bytes();
    // It rests for a second, moves a cell every 300 ms, and comes round after three blanks.
    let lap = news.len() + 3;
    let lap_ms = (lap as u16).saturating_mul(300).saturating_add(1000);
    let mut at = usize::from((now_ms % lap_ms).saturating_sub(1000) / 300);
    for _ in 0..20 {
        lcd.write(*news.get(at).unwrap_or(&b' '));
        at = if at + 1 == lap { 0 } else { at + 1 };
    }
    Ok(())
}

/// Shows [`Meter`](crate::meter::Meter).
pub fn meter(lcd: &mut Display<Pins<impl Delay>>, supply: &Supply) -> fmt::Result {
    lcd.position(0, 0);
    let (whole, hundredths) = (supply.centivolts / 100, supply.centivolts % 100);
    write!(lcd, "Output{whole:>5}.{hundredths:02} V")?;
    lcd.position(0, 1);
    write!(lcd, "Load{:>9} mA", supply.milliamps)
}
