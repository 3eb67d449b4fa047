//! Prints the flash, RAM, stack and instructions that a display costs on Cortex-M0 and AVR.

mod check;
mod measure;

use anyhow::Result;
use clap::Parser;
use lcd_benches::firmware::Chip;
use lcd_benches::table;

use measure::Figures;

const PROBES: &str = "benches/probes";

/// Prints the flash, RAM, stack and instructions that a display costs on Cortex-M0 and AVR.
#[derive(Parser)]
struct Arguments {
    /// Measure only this chip
    #[arg(long)]
    chip: Option<Chip>,
    /// Also list the largest and the busiest functions
    #[arg(long)]
    profile: bool,
    /// Instead, fail if firmware is too large or links an allocator, core::fmt or a panic
    #[arg(long, conflicts_with_all = ["chip", "profile"])]
    check: bool,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    if arguments.check {
        return check::run();
    }
    let chips = arguments
        .chip
        .map_or(vec![Chip::M0, Chip::Avr], |chip| vec![chip]);
    let mut titles = vec!["Measure"];
    let mut columns: Vec<Figures> = Vec::new();
    for chip in chips {
        titles.push(chip.name());
        columns.push(measure::on(chip, arguments.profile)?);
    }
    table::head(&titles);
    for (row, (name, _)) in columns[0].iter().enumerate() {
        table::row(name, columns.iter().map(|figures| figures[row].1));
    }
    Ok(())
}
