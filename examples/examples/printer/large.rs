//! The interface on a 20x4 display.

use lcd_widgets::prelude::*;

use crate::printer::{Command, Printer, TRAVEL};

// Firmware has one display. Here the same file serves two.
#[allow(clippy::duplicate_mod)]
#[path = "firmware.rs"]
pub mod firmware;

menu! {
    Main(p: &mut Printer) -> Command: 20 x 4 { use crate::items::Interface }
}

screen! {
    Status(p: &Printer): 20 x 4 {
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

    Height(offset: f32): 20 x 4 {
        "Nozzle height",
        row(align: center) { number(offset, width: 6, decimals: 3), " mm" }
        row { bar(-offset, range: 0.0..=2.0) }
        "Turn, then push",
    }
}
