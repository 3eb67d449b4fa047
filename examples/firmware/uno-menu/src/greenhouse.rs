//! The greenhouse's settings, its home screen and its menu.

use lcd_widgets::prelude::*;

#[derive(Choice, Clone, Copy)]
pub enum Mode {
    Off,
    Auto,
    Frost,
}

/// Every number is a `u8`, so that one editor serves them all.
#[derive(Settings)]
pub struct Greenhouse {
    #[setting(key = 1, default = Mode::Auto)]
    pub mode: Mode,
    #[setting(key = 2, default = 22, range = 5..=35)]
    pub day: u8,
    #[setting(key = 3, default = 15, range = 5..=35)]
    pub night: u8,
    #[setting(key = 4, default = 10, range = 5..=50)]
    pub band_tenths: u8,
    #[setting(key = 5, default = 28, range = 15..=45)]
    pub vent: u8,
    #[setting(key = 6, default = 60, range = 0..=100)]
    pub fan: u8,
    #[setting(key = 7, default = true)]
    pub watering: bool,
    #[setting(key = 8, default = 12, range = 1..=72)]
    pub water_every: u8,
    #[setting(key = 9, default = 30, range = 5..=240)]
    pub water_for: u8,
    #[setting(key = 10, default = false)]
    pub lamp: bool,
    #[setting(key = 11, default = 6, range = 0..=23)]
    pub lamp_from: u8,
    #[setting(key = 12, default = 20, range = 0..=23)]
    pub lamp_until: u8,
    #[setting(key = 13, default = true)]
    pub buzzer: bool,
    /// Since power-on.
    #[setting(skip)]
    pub waterings: u8,
    #[setting(skip)]
    pub not_saved: bool,
}

pub enum Command {
    WaterNow,
}

screen! {
    Home(house: &Greenhouse): 16 x 2 {
        row { "Greenhouse", gap, number(house.day, width: 2), "°C" }
        row {
            if house.not_saved { "Not saved" }
            else { "Waterings", gap, number(house.waterings, width: 3) }
        }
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
