//! A 3D printer's interface. `items.rs` declares it, and `firmware.rs` runs it.
//!
//! ```text
//! cargo run --example printer
//! cargo run --example printer -- --module hd44780-16x2
//! cargo run --example printer -- --language de
//! cargo run --example printer -- --language ru --module hd44780-20x4-cyrillic
//! cargo run --example printer < /dev/null      # a tour
//! ```

mod card;
mod items;
mod language;
mod large;
mod printer;
mod small;
#[cfg(test)]
mod walk;

use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;

use clap::Parser;
use language::Language;
use lcd_examples::harness::{self, Bench, Example, FileEeprom, FileStore, Key, MenuOptions};
use lcd_widgets::prelude::*;

/// A line for each stop: the wizard, a jog, preheating, the card, tuning, and the filament. A dot
/// only lets time pass, and a `+` is Enter on a small display, where text has more pages.
const TOUR: &str = "
    enter + enter + down enter + enter down down enter back back
    enter down enter enter enter up up back down enter up back down enter up back back back
    up enter enter
    c down enter down down enter back back down enter 9 down enter
    up up enter down enter 2 2 5 enter back back
    f + + enter .
";

#[derive(Parser)]
#[command(about = "With input piped, it reads keys from there: up down left right enter back.")]
struct Arguments {
    /// The language to start in; Russian needs the Cyrillic ROM [default: the stored one]
    #[arg(long, ignore_case = true)]
    language: Option<Language>,
    #[command(flatten)]
    menu: MenuOptions,
}

/// What the computer's keys and clock stand in for.
trait Firmware {
    /// One turn of the main loop.
    fn turn(&mut self, input: Option<Input>, bench: &mut Bench);
    fn card_switched(&mut self, now: UptimeMs);
    fn filament_ended(&mut self);
    fn shut_down(&mut self) -> Result<(), Box<dyn Error>>;
}

/// The display's size is only known once the module is connected.
struct Desk {
    store: Option<FileStore>,
    language: Option<Language>,
    firmware: Option<Box<dyn Firmware>>,
}

impl Example for &mut Desk {
    const TITLE: &'static str = "Printer";
    const KEYS: &'static [(&'static str, &'static str)] = &[
        ("↑ ↓ 0-9", "move or change"),
        ("→", "select"),
        ("←", "back"),
        ("c", "card"),
        ("f", "filament ends"),
    ];
    /// A question drops what comes before it can have been read.
    const FIRST_KEY: Duration = Duration::from_millis(500);

    fn start(&mut self, bench: &mut Bench) -> Result<(), Box<dyn Error>> {
        let (store, now) = (self.store.take().ok_or("started twice")?, bench.lcd.now());
        self.firmware = Some(match bench.lcd.size() {
            (20, 4) => Box::new(large::firmware::Panel::start(store, self.language, now)?),
            (16, 2) => Box::new(small::firmware::Panel::start(store, self.language, now)?),
            (columns, rows) => {
                let message = format!("this example is for 20x4 and 16x2, not {columns}x{rows}");
                return Err(message.into());
            }
        });
        Ok(())
    }

    fn demo(&self, bench: &Bench) -> Vec<Key> {
        let extra = if bench.lcd.size() == (16, 2) {
            "enter"
        } else {
            ""
        };
        let tour = TOUR.replace('+', extra);
        tour.split_whitespace()
            .filter_map(|key| key.parse().ok())
            .collect()
    }

    fn key(&mut self, key: Key, bench: &mut Bench) {
        let Some(firmware) = &mut self.firmware else {
            return;
        };
        bench.note.clear();
        match key {
            Key::Char('c') => firmware.card_switched(bench.lcd.now()),
            Key::Char('f') => firmware.filament_ended(),
            _ => firmware.turn(key.input(), bench),
        }
    }

    fn draw(&mut self, bench: &mut Bench) {
        if let Some(firmware) = &mut self.firmware {
            firmware.turn(None, bench);
        }
    }
}

fn run(Arguments { language, menu }: Arguments) -> Result<ExitCode, Box<dyn Error>> {
    let MenuOptions {
        settings,
        mut options,
    } = menu;
    options.read_piped_keys()?;
    // The tour needs a new printer, and must not change the user's.
    let store = match options.play_if_unattended() {
        true => FileEeprom::scratch_store()?,
        false => FileEeprom::store(settings)?,
    };
    let mut desk = Desk {
        store: Some(store),
        language,
        firmware: None,
    };
    let code = harness::run_with(&options, &mut desk);
    desk.firmware
        .map_or(Ok(()), |mut firmware| firmware.shut_down())?;
    Ok(code)
}

fn main() -> ExitCode {
    run(Arguments::parse()).unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}
