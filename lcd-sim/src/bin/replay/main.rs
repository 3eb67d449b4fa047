//! Plays a file of frames through the real driver on a simulated module, and prints the wire trace
//! and what it cost.

mod frames;
mod player;

use std::io::{self, BufWriter, Read};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use clap::{Parser, ValueEnum, value_parser};
use lcd_core::controller::Timing;
use lcd_core::{Micros, Millis};
use lcd_sim::{AnyLcd, Board, Pairing, Speed};
use player::{Failure, Player};

/// Shows what screens cost on a module: plays frames through the real driver on a simulated
/// module. The wire trace goes to standard output and a summary to standard error.
#[derive(Parser)]
#[command(name = "replay", version)]
struct Options {
    /// The module, such as nhd-0420h1z or hd44780-16x2
    #[arg(long, value_name = "NAME", required_unless_present = "list")]
    module: Option<String>,
    /// The bus, such as gpio4, pcf8574, spi, i2c or uart [default: the module's first]
    #[arg(long)]
    bus: Option<String>,
    /// The bus clock or baud rate
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    hz: Option<u32>,
    /// The execution times to allow for
    #[arg(long, value_enum, default_value = "safe")]
    timing: Waits,
    /// The budget of each call [default: unlimited]
    #[arg(long, value_name = "N")]
    budget_us: Option<u32>,
    /// The repair period [default: no repair]
    #[arg(long, value_name = "N")]
    heal_ms: Option<u32>,
    /// Keep polling this long after the last frame, up to an hour
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = value_parser!(u32).range(..=3_600_000))]
    hold_ms: u32,
    /// Before about one pin or bus operation in ten, an interrupt takes up to this long
    #[arg(long, value_name = "N", default_value_t = 0)]
    stall_us: u32,
    /// The resolution of the driver's clock, up to a second
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..=1_000_000))]
    tick_us: u32,
    /// List the modules and their buses
    #[arg(long, exclusive = true)]
    list: bool,
    /// One frame a line, such as {"rows":["Hello","world"]}; - for standard input
    #[arg(value_name = "FRAMES.jsonl", required_unless_present = "list")]
    frames: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Waits {
    /// Covers the slowest oscillator
    Safe,
    /// The module datasheet's own table
    Typical,
}

/// More than a day of frames at one a second.
const LARGEST_FILE_MB: u64 = 64;

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            // The message may quote the user's file.
            let printable = |c: char| {
                if c.is_control() {
                    c.escape_default().to_string()
                } else {
                    c.into()
                }
            };
            eprintln!(
                "error: {}",
                failure
                    .to_string()
                    .chars()
                    .map(printable)
                    .collect::<String>()
            );
            ExitCode::FAILURE
        }
    }
}

fn run(options: &Options) -> Result<(), Failure> {
    let mut output = BufWriter::new(io::stdout().lock());
    let (Some(module), Some(path)) = (&options.module, &options.frames) else {
        return Ok(io::Write::write_all(
            &mut io::stdout(),
            lcd_sim::pairings_table().as_bytes(),
        )?);
    };
    let pairing =
        lcd_sim::pairing(module, options.bus.as_deref()).map_err(|error| error.to_string())?;
    let (lcd, board) = open(pairing, options)?;
    let pictures = read(path)
        .and_then(|file| frames::parse(&file, lcd.size(), lcd.rom()))
        .map_err(|cause| format!("{}: {cause}", path.display()))?;

    let mut player = Player::new(
        lcd,
        board.clone(),
        Micros(options.budget_us.unwrap_or(u32::MAX)),
        &mut output,
    );
    for (number, picture) in pictures.iter().enumerate() {
        player.show(number, picture)?;
    }
    let summary = player.finish(Duration::from_millis(options.hold_ms.into()))?;
    let rate = board
        .bus_hz()
        .map_or(String::new(), |hz| format!(" at {hz} Hz"));
    eprintln!("{pairing}{rate}\n{summary}");
    match board.take_violations().first() {
        Some(violation) => Err(format!("the simulator found a violation {violation}").into()),
        None => Ok(()),
    }
}

fn open(pairing: &Pairing, options: &Options) -> Result<(AnyLcd, Board), String> {
    let (timing, speed) = match options.timing {
        Waits::Safe => (Timing::Safe, Speed::Slowest),
        Waits::Typical => (Timing::Typical, Speed::Typical),
    };
    let mut pairing = *pairing;
    pairing.model.speed = speed;
    let board = pairing
        .board(options.hz)
        .map_err(|error| format!("--hz: {error}"))?;
    board.set_stalls(Duration::from_micros(options.stall_us.into()));
    let clock = board.clock().with_tick_us(options.tick_us);
    let lcd = pairing
        .connect(&board, clock)
        .map_err(|refused| refused.to_string())?;
    let mut lcd = lcd.with_timing(timing).with_font();
    lcd.set_repair(options.heal_ms.map(Millis))
        .map_err(|refused| format!("--heal-ms: {refused}"))?;
    Ok((lcd, board))
}

fn read(path: &Path) -> Result<Vec<u8>, String> {
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(io::stdin()),
        _ => Box::new(std::fs::File::open(path).map_err(|error| error.to_string())?),
    };
    let (mut file, limit) = (Vec::new(), LARGEST_FILE_MB << 20);
    source
        .take(limit + 1)
        .read_to_end(&mut file)
        .map_err(|error| error.to_string())?;
    if file.len() as u64 > limit {
        return Err(format!(
            "the file is over the limit of {LARGEST_FILE_MB} MB"
        ));
    }
    Ok(file)
}
