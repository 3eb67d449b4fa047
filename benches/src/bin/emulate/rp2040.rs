//! An RP2040 image under rp2040js, with a simulated module on its I2C bus or its UART.

use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use embedded_hal::i2c::I2c;
use embedded_io::Write;
use lcd_benches::firmware::{Chip, Emulator, build, repository};
use lcd_sim::Board;

const HARNESS: &str = "benches/src/bin/emulate/rp2040js";

/// One thing that happens to the board.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// So many milliseconds pass.
    Wait(u32),
    /// So many milliseconds pass, and then these rows must show.
    Expect(u32, &'static [&'static str]),
    /// A contact from this pin to ground closes.
    Close(u8),
    Open(u8),
    /// A channel of the ADC reads this from now on.
    Adc(u8, u16),
    Unplug,
    Replug,
    /// The chip restarts, and the module keeps its power.
    Reset,
}

impl Step {
    fn argument(self, address: u8) -> String {
        match self {
            Self::Wait(ms) | Self::Expect(ms, _) => format!("wait:{ms}"),
            Self::Close(pin) => format!("pin:{pin}:0"),
            Self::Open(pin) => format!("pin:{pin}:1"),
            Self::Adc(channel, reading) => format!("adc:{channel}:{reading}"),
            Self::Unplug => "device:0".into(),
            Self::Replug => format!("device:{address}"),
            Self::Reset => "reset".into(),
        }
    }
}

/// Builds the example firmware `name`, powers it up with the module on `board`, and takes the steps.
pub fn play(name: &str, board: &Board, steps: &[Step]) -> Result<()> {
    let harness = repository().join(HARNESS);
    ensure!(
        harness.join("node_modules/rp2040js").exists(),
        "rp2040js is missing; run `npm ci --prefix {HARNESS}`"
    );
    let image = build(Chip::M0, &format!("examples/firmware/{name}"), name)?;
    let steps = [&[Step::Replug], steps].concat();
    let address = board.wiring().address().unwrap_or(0);
    let mut command = Command::new("node");
    command.arg(harness.join("main.js")).arg(&image.path);
    command.args(steps.iter().map(|step| step.argument(address)));

    let mut steps = steps.iter();
    let mut complaints = String::new();
    for line in Emulator::start(command)?.lines() {
        let line = line?;
        let (event, numbers) = line.split_once(' ').unwrap_or_default();
        let numbers: Result<Vec<u64>, _> = numbers.split(' ').map(str::parse).collect();
        match (event, numbers.as_deref()) {
            ("i2c", Ok(&[start, end, hz, address, ref bytes @ ..])) => {
                begin(board, start, hz);
                let bytes: Vec<u8> = bytes.iter().map(|&byte| byte as u8).collect();
                board.i2c().write(address as u8, &bytes)?;
                // The model sends without gaps, so after a gap it would overrate the next wait.
                let gap = Duration::from_nanos(end).abs_diff(board.now());
                ensure!(gap.as_nanos() < 10, "a write had a gap of {gap:?}: {line}");
            }
            ("uart", Ok(&[start, baud, byte])) => {
                begin(board, start, baud);
                board.uart().write_all(&[byte as u8])?;
            }
            ("done", Ok(&[now])) => {
                advance_to(board, now);
                match steps.next().context("more steps were taken than given")? {
                    Step::Expect(_, rows) => board.assert_rows(*rows),
                    Step::Unplug => board.unplug(),
                    Step::Replug => board.replug(),
                    _ => {}
                }
            }
            _ => complaints += &format!("\n{line}"),
        }
    }
    if let Some(step) = steps.next() {
        bail!(
            "{name} stopped at {step:?}, after {:?}:{complaints}",
            board.now()
        );
    }
    board.assert_no_violations();
    let bytes = board.counters().bytes;
    println!("{name}: {bytes} bytes, no violation\n{}", board.glass());
    Ok(())
}

fn begin(board: &Board, time_ns: u64, hz: u64) {
    advance_to(board, time_ns);
    board.set_bus_hz(hz as u32);
}

fn advance_to(board: &Board, time_ns: u64) {
    board.advance(Duration::from_nanos(time_ns).saturating_sub(board.now()));
}
