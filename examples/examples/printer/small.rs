//! The interface on a 16x2 display.

use lcd_widgets::prelude::*;

use crate::language::Language;
use crate::printer::{Command, Config, Printer, TRAVEL};

// Firmware has one display. Here the same file serves two.
#[allow(clippy::duplicate_mod)]
#[path = "firmware.rs"]
pub mod firmware;

menu! {
    pub Main(p: &mut Printer) -> Command: 16 x 2 in Language(p.config.language) {
        use crate::items::Interface
    }
}

screen! {
    Status(p: &Printer): 16 x 2 in Language(p.config.language) {
        row { icon(thermometer), format("{:3}/{}°", p.nozzle.now, p.nozzle.target), "_", number(p.bed.now, width: 4, unit: "°") }
        row {
            match &p.job {
                Some(job) if job.is_paused => blink { "Paused" },
                Some(job) => { scroller(job.file), number(job.done / 10, width: 4, unit: "%") }
                None if p.card.is_some() => "Ready",
                None => "Insert a card",
            }
        }
    }

    Height(config: &Config): 16 x 2 in Language(config.language) {
        "Nozzle height",
        row(align: right) { number(config.z_offset, width: 6, decimals: 3), " mm" }
    }
}
