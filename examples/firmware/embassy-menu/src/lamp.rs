//! The lamp's settings, its home screen and its menu.

use lcd_widgets::heapless::String;
use lcd_widgets::prelude::*;

#[derive(Choice, Clone, Copy, Default)]
pub enum Mode {
    Off,
    Night,
    #[default]
    Day,
}

#[derive(Settings)]
pub struct Lamp {
    #[setting(key = 1)]
    mode: Mode,
    #[setting(key = 2, default = 80, range = 0..=100)]
    day_percent: u8,
    #[setting(key = 3, default = 10, range = 0..=100)]
    night_percent: u8,
    #[setting(key = 4, default = "Desk".try_into().unwrap_or_default())]
    name: String<10>,
    #[setting(key = 5, default = true)]
    pub backlight: bool,
}

impl Lamp {
    /// How bright it is to be.
    pub fn percent(&self) -> u8 {
        match self.mode {
            Mode::Off => 0,
            Mode::Night => self.night_percent,
            Mode::Day => self.day_percent,
        }
    }
}

pub enum Command {
    FactoryReset,
}

screen! {
    Home(lamp: &Lamp): 16 x 2 {
        row { label(lamp.name), label(lamp.mode, width: 5, align: right) }
        row { bar(lamp.percent(), range: 0..=100), number(lamp.percent(), width: 4), "%" }
    }
}

menu! {
    pub Setup(lamp: &mut Lamp) -> Command: 16 x 2 {
        home: Home(lamp),
        message Done => "Done",
        message NotSaved => "Settings could not be saved",

        "Mode" => choice(lamp.mode, preview: true),
        "Day" => number(lamp.day_percent, range: 0..=100, unit: "%", preview: true),
        "Night" => number(lamp.night_percent, range: 0..=100, unit: "%", preview: true),
        "Panel" => submenu {
            "Name" => text(lamp.name, capacity: 10),
            "Backlight" => toggle(lamp.backlight, preview: true),
            "Back" => back,
        },
        "Factory reset" => action(Command::FactoryReset, confirm: "Erase all?"),
    }
}
