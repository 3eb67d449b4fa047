//! The interface on a 20x4 display.

use lcd_widgets::prelude::*;

use crate::language::Language;
use crate::printer::{Command, Config, Printer, TRAVEL};

// Firmware has one display. Here the same file serves two.
#[allow(clippy::duplicate_mod)]
#[path = "firmware.rs"]
pub mod firmware;

menu! {
    pub Main(p: &mut Printer) -> Command: 20 x 4 in Language(p.config.language) {
        use crate::items::Interface
    }
}

screen! {
    Status(p: &Printer): 20 x 4 in Language(p.config.language) {
        row { icon(thermometer), format("{:3}/{}°", p.nozzle.now, p.nozzle.target), "Z", number(p.position[2], width: 6, decimals: 1) }
        row { "_", format("{:3}/{}°", p.bed.now, p.bed.target), "Fan", number(p.fan, width: 4, unit: "%") }
        if let Some(job) = &p.job {
            row { bar(job.done, range: 0..=1000), number(job.done / 10, width: 4, unit: "%") }
            row { if job.is_paused { blink { "Paused" } } else { scroller(job.file) } }
        } else {
            gap,
            row { if p.card.is_some() { "Ready" } else { "Insert a card" } }
        }
    }

    Height(config: &Config): 20 x 4 in Language(config.language) {
        "Nozzle height",
        row(align: center) { number(config.z_offset, width: 6, decimals: 3), " mm" }
        row { bar(-config.z_offset, range: 0.0..=2.0) }
        "Turn, then push",
    }
}
