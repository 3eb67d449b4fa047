//! The greenhouse's settings, its home screen and its menu.

use lcd_widgets::prelude::*;

#[derive(Choice, Clone, Copy)]
pub enum Mode {
    Off,
    Auto,
    Frost,
}

/// Every number is a `u8`, so that one editor serves them all.
pub struct Greenhouse {
    mode: Mode,
    day: u8,
    night: u8,
    band_tenths: u8,
    vent: u8,
    fan: u8,
    watering: bool,
    water_every: u8,
    water_for: u8,
    lamp: bool,
    lamp_from: u8,
    lamp_until: u8,
    buzzer: bool,
    /// Since power-on. It is not saved.
    pub waterings: u8,
}

/// The settings as they are saved, in the order of the fields.
pub type Bytes = [u8; 13];

pub const DEFAULTS: Bytes = [Mode::Auto as u8, 22, 15, 10, 28, 60, 1, 12, 30, 0, 6, 20, 1];

impl From<Bytes> for Greenhouse {
    fn from(bytes: Bytes) -> Self {
        Self {
            mode: match bytes[0] {
                0 => Mode::Off,
                1 => Mode::Auto,
                _ => Mode::Frost,
            },
            day: bytes[1],
            night: bytes[2],
            band_tenths: bytes[3],
            vent: bytes[4],
            fan: bytes[5],
            watering: bytes[6] != 0,
            water_every: bytes[7],
            water_for: bytes[8],
            lamp: bytes[9] != 0,
            lamp_from: bytes[10],
            lamp_until: bytes[11],
            buzzer: bytes[12] != 0,
            waterings: 0,
        }
    }
}

impl Greenhouse {
    pub fn to_bytes(&self) -> Bytes {
        [
            self.mode as u8,
            self.day,
            self.night,
            self.band_tenths,
            self.vent,
            self.fan,
            self.watering.into(),
            self.water_every,
            self.water_for,
            self.lamp.into(),
            self.lamp_from,
            self.lamp_until,
            self.buzzer.into(),
        ]
    }
}

pub enum Command {
    WaterNow,
}

screen! {
    Home(house: &Greenhouse): 16 x 2 {
        row { "Greenhouse", gap, number(house.day, width: 2), "°C" }
        row { "Waterings", gap, number(house.waterings, width: 3) }
    }
}

menu! {
    pub Setup(house: &mut Greenhouse) -> Command: 16 x 2 {
        home: Home(house),

        "Mode" => choice(house.mode),
        "Heating" => submenu {
            "Day" => number(house.day, range: 5..=35, unit: "°C"),
            "Night" => number(house.night, range: 5..=35, unit: "°C"),
            "Band" => number(house.band_tenths, range: 5..=50, step: 5, decimals: 1, unit: "°C"),
            "Back" => back,
        },
        "Air" => submenu {
            "Vent" => number(house.vent, range: 15..=45, unit: "°C"),
            "Fan" => number(house.fan, range: 0..=100, step: 10, unit: "%"),
            "Back" => back,
        },
        "Water" => submenu {
            "Timer" => toggle(house.watering),
            "Every" => number(house.water_every, range: 1..=72, unit: "h"),
            "For" => number(house.water_for, range: 5..=240, step: 5, unit: "s"),
            "Water now" => action(Command::WaterNow),
            "Back" => back,
        },
        "Light" => submenu {
            "Lamp" => toggle(house.lamp),
            "From" => number(house.lamp_from, range: 0..=23, unit: "h"),
            "Until" => number(house.lamp_until, range: 0..=23, unit: "h"),
            "Back" => back,
        },
        "Buzzer" => toggle(house.buzzer),
    }
}
