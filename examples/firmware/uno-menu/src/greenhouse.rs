//! The greenhouse's settings, its home screen and its menu.

use lcd_widgets::prelude::*;

#[derive(Choice, Clone, Copy, Default)]
pub enum Mode {
    Off,
    #[default]
    Auto,
    Frost,
}

/// Temperatures are in tenths of a degree.
#[derive(Settings)]
pub struct Greenhouse {
    #[setting(key = 1)]
    mode: Mode,
    #[setting(key = 2, default = 220, range = 50..=350)]
    day: i16,
    #[setting(key = 3, default = 150, range = 50..=350)]
    night: i16,
    #[setting(key = 4, default = 10, range = 5..=50)]
    band: i16,
    #[setting(key = 5, default = 280, range = 150..=450)]
    vent: i16,
    #[setting(key = 6, default = 60, range = 0..=100)]
    fan: u8,
    #[setting(key = 7, default = true)]
    watering: bool,
    #[setting(key = 8, default = 12, range = 1..=72)]
    water_every: u8,
    #[setting(key = 9, default = 30, range = 5..=240)]
    water_for: u8,
    #[setting(key = 10)]
    lamp: bool,
    #[setting(key = 11, default = 6, range = 0..=23)]
    lamp_from: u8,
    #[setting(key = 12, default = 20, range = 0..=23)]
    lamp_until: u8,
    #[setting(key = 13, default = true)]
    buzzer: bool,
    #[setting(skip)]
    pub waterings: u8,
}

pub enum Command {
    WaterNow,
    Defaults,
}

screen! {
    Home(house: &Greenhouse): 16 x 2 {
        row { "Greenhouse ", label(house.mode, align: right) }
        row { "Day", gap, number(house.day, width: 4, decimals: 1), "°C" }
    }
}

menu! {
    pub Setup(house: &mut Greenhouse) -> Command: 16 x 2 {
        home: Home(house),
        message NotSaved => "Not saved",

        "Mode" => choice(house.mode),
        "Heating" => submenu {
            "Day" => number(house.day, range: 50..=350, step: 5, decimals: 1, unit: "°C"),
            "Night" => number(house.night, range: 50..=350, step: 5, decimals: 1, unit: "°C"),
            "Band" => number(house.band, range: 5..=50, step: 5, decimals: 1, unit: "°C"),
            "Back" => back,
        },
        "Air" => submenu {
            "Vent" => number(house.vent, range: 150..=450, step: 5, decimals: 1, unit: "°C"),
            "Fan" => number(house.fan, range: 0..=100, step: 10, unit: "%"),
            "Back" => back,
        },
        "Water" => submenu {
            "Timer" => toggle(house.watering),
            "Every" => number(house.water_every, range: 1..=72, unit: "h"),
            "For" => number(house.water_for, range: 5..=240, step: 5, unit: "s"),
            "Water now" => action(Command::WaterNow),
            "Runs" => value { number(house.waterings, width: 3) },
            "Back" => back,
        },
        "Light" => submenu {
            "Lamp" => toggle(house.lamp),
            "From" => number(house.lamp_from, range: 0..=23, unit: "h"),
            "Until" => number(house.lamp_until, range: 0..=23, unit: "h"),
            "Back" => back,
        },
        "Buzzer" => toggle(house.buzzer),
        "Defaults" => action(Command::Defaults, confirm: true),
    }
}
