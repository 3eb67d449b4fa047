//! The appliance: what it stores, what it measures, and a little physics.

use std::net::Ipv4Addr;

use lcd_widgets::heapless::String;
use lcd_widgets::prelude::*;

/// Above this the alarm goes off, in tenths of a degree.
const TOO_HOT: i16 = 950;

#[derive(Choice, Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    Off,
    Eco,
    #[default]
    Comfort,
}

#[derive(Settings)]
pub struct Config {
    #[setting(key = 1, default = 600, range = 300..=900)]
    pub target: i16,
    #[setting(key = 2)]
    pub mode: Mode,
    #[setting(key = 3)]
    pub night_run: bool,
    #[setting(key = 4, default = 70, range = 20..=100)]
    pub pump_speed: u8,
    #[setting(key = 5, default = TimeOfDay::new(22, 30, 0).unwrap_or_default())]
    pub night_starts: TimeOfDay,
    #[setting(key = 6, default = 100, range = 0..=100)]
    pub backlight: u8,
    #[setting(key = 7, default = "Boiler".try_into().unwrap_or_default())]
    pub name: String<8>,
    #[setting(key = 8, default = true)]
    pub dhcp: bool,
    #[setting(key = 9, default = Ipv4Addr::new(192, 168, 1, 40))]
    pub address: Ipv4Addr,
    #[setting(key = 10, default = Date::new(2027, 10, 1).unwrap_or_default())]
    pub service_due: Date,
    #[setting(key = 11, default = 1000, range = 0..=9999)]
    pub pin: u16,
}

/// The presets of the run-time list, with their targets.
pub const PROGRAMS: [(&str, i16); 3] = [("Summer", 450), ("Winter", 700), ("Frost guard", 300)];

pub enum Command {
    RunProgram(usize),
    StickValve,
    FactoryReset,
}

pub struct Boiler {
    pub config: Config,
    /// The water, in tenths of a degree.
    pub water: i16,
    pub valve_stuck: bool,
    stepped: UptimeMs,
}

impl Boiler {
    pub fn new(config: Config) -> Self {
        Self {
            config,
            water: 520,
            valve_stuck: false,
            stepped: UptimeMs(0),
        }
    }

    fn goal(&self) -> i16 {
        match self.config.mode {
            Mode::Off => 180,
            Mode::Eco => self.config.target - 100,
            Mode::Comfort => self.config.target,
        }
    }

    /// How hard the burner works, in percent.
    pub fn burner(&self) -> i16 {
        match self.goal() - self.water {
            _ if self.valve_stuck => 100,
            ..0 => 0,
            lack => (20 + lack).min(100),
        }
    }

    pub fn is_too_hot(&self) -> bool {
        self.water > TOO_HOT
    }

    /// Moves the water towards its goal, four times a second.
    pub fn run(&mut self, now: UptimeMs) {
        if now.since(self.stepped).0 < 250 {
            return;
        }
        self.stepped = now;
        self.water = match self.valve_stuck {
            true => (self.water + 100).min(990),
            false => self.water + (self.goal() - self.water).clamp(-5, 1),
        };
    }
}
