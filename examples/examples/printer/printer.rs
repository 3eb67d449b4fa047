//! The machine: what it stores, what it measures, and a little physics. Nothing here is about menus.

use lcd_widgets::prelude::*;

use crate::card::{Card, Name};
use crate::language::Language;

/// How far X, Y and Z can go, in millimetres.
pub const TRAVEL: [f32; 3] = [250.0, 210.0, 200.0];
const ROOM: u16 = 22;

#[derive(Settings)]
pub struct Config {
    #[setting(key = 1)]
    pub is_set_up: bool,
    #[setting(key = 2)]
    pub z_offset: f32,
    /// The most that the nozzle may be set to.
    #[setting(key = 3, default = 280, range = 200..=300)]
    pub hottest: u16,
    #[setting(key = 4, default = true)]
    pub filament_sensor: bool,
    #[setting(key = 5, default = 100, range = 0..=100)]
    pub backlight: u8,
    #[setting(key = 6)]
    pub language: Language,
}

pub enum Command {
    Heat { nozzle: u16, bed: u16 },
    HomeAxes,
    Print(usize),
    Pause,
    Resume,
    Stop,
    SetUp,
}

pub struct Heater {
    pub now: u16,
    pub target: u16,
}

impl Heater {
    const COLD: Self = Self {
        now: ROOM,
        target: 0,
    };

    fn step(&mut self, rate: u16) {
        let goal = self.target.max(ROOM);
        self.now = goal.clamp(self.now.saturating_sub(1), self.now + rate);
    }
}

pub struct Job {
    pub file: Name,
    /// In tenths of a percent.
    pub done: u16,
    pub speed: u16,
    pub is_paused: bool,
}

pub struct Printer {
    pub config: Config,
    pub nozzle: Heater,
    pub bed: Heater,
    pub fan: u8,
    pub position: [f32; 3],
    pub card: Option<Card>,
    pub job: Option<Job>,
    pub has_filament: bool,
    stepped: UptimeMs,
}

/// What the machine reports by itself.
pub enum Report {
    RanOut,
    Finished,
}

impl Printer {
    pub fn new(config: Config) -> Self {
        Self {
            config,
            nozzle: Heater::COLD,
            bed: Heater::COLD,
            fan: 0,
            position: [0.0; 3],
            card: None,
            job: None,
            has_filament: true,
            stepped: UptimeMs(0),
        }
    }

    pub fn heat(&mut self, nozzle: u16, bed: u16) {
        (self.nozzle.target, self.bed.target) = (nozzle.min(self.config.hottest), bed);
    }

    pub fn print(&mut self, index: usize) {
        let Some(card) = &self.card else { return };
        self.job = Some(Job {
            file: card.name(index),
            done: 0,
            speed: 100,
            is_paused: false,
        });
        if self.nozzle.target == 0 {
            self.heat(215, 60);
        }
    }

    pub fn pause(&mut self, is_paused: bool) {
        if let Some(job) = &mut self.job {
            job.is_paused = is_paused;
        }
    }

    pub fn stop(&mut self) {
        self.job = None;
        self.heat(0, 0);
    }

    /// Moves everything on, four times a second.
    pub fn run(&mut self, now: UptimeMs) -> Option<Report> {
        if now.since(self.stepped).0 < 250 {
            return None;
        }
        self.stepped = now;
        self.nozzle.target = self.nozzle.target.min(self.config.hottest);
        self.nozzle.step(4);
        self.bed.step(1);
        let job = self.job.as_mut().filter(|job| !job.is_paused)?;
        if !self.has_filament && self.config.filament_sensor {
            job.is_paused = true;
            return Some(Report::RanOut);
        }
        if self.nozzle.now + 5 >= self.nozzle.target {
            job.done += job.speed.div_ceil(50);
            self.position[2] = f32::from(job.done / 5) / 5.0;
        }
        (job.done >= 1000).then(|| {
            self.stop();
            Report::Finished
        })
    }
}
