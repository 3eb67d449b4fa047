//! The Cortex-M0 image under QEMU, with a simulated serial module on its UART.

use std::time::Duration;

use anyhow::{Result, bail};
use embedded_io::Write;
use lcd_benches::firmware::{Chip, Emulator, build, qemu};
use lcd_sim::{Board, Model, Wiring};

/// The rows that must show at each reading of the chip's timer, in microseconds. The bar gains
/// two pixels a second.
const EXPECTED: [(u64, [&str; 4]); 3] = [
    (900_000, [TITLE, "Seconds            0", "", "tick"]),
    (1_900_000, [TITLE, "Seconds            1", "▍", TOCK]),
    (3_900_000, [TITLE, "Seconds            3", "█▎", TOCK]),
];
const TITLE: &str = "  Grüße, micro:bit";
const TOCK: &str = "                tock";

/// The register that a timer's count is read from, and the one that a UART sends from.
const CAPTURED: u64 = 0x540;
const TXD: u64 = 0x51C;

pub fn run() -> Result<()> {
    let image = build(
        Chip::M0,
        "examples/firmware/microbit-serial",
        "microbit-serial",
    )?;
    let mut command = qemu(&image);
    // Time is 64 ns an instruction, whatever the host does.
    command.args(["-icount", "shift=6,sleep=off", "-D", "/dev/stdout"]);
    command.args(["-d", "trace:nrf51_timer_read,trace:nrf51_uart_write"]);
    let mut emulator = Emulator::start(command)?;

    let board = Board::new(Model::new(lcd_sim::Chip::Pic16f690, 20, 4), Wiring::Uart);
    let mut expected = EXPECTED.iter().peekable();
    let (mut timer_us, mut last_line) = (0, String::new());
    for line in emulator.lines() {
        last_line = line?;
        if let Some(byte) = access(&last_line, "nrf51_uart_write", TXD) {
            // QEMU's UART takes no time, so this adds the time that the real one would block for.
            board.uart().write_all(&[byte as u8])?;
            board.uart().flush()?;
        } else if let Some(now_us) = access(&last_line, "nrf51_timer_read", CAPTURED) {
            board.advance(Duration::from_micros(now_us - timer_us));
            timer_us = now_us;
        }
        if let Some((_, rows)) = expected.next_if(|(at_us, _)| timer_us >= *at_us) {
            board.assert_rows(rows);
        }
        if expected.peek().is_none() {
            let bytes = board.counters().bytes;
            println!("micro:bit: {bytes} bytes, no violation\n{}", board.glass());
            return Ok(());
        }
    }
    bail!("QEMU stopped after {timer_us} µs: {last_line}")
}

/// The value in a line such as `nrf51_uart_write addr 0x51c value 0xfe size 4`.
fn access(line: &str, event: &str, register: u64) -> Option<u64> {
    let words = line.split_once(event)?.1.split(' ');
    let mut numbers =
        words.filter_map(|word| u64::from_str_radix(word.strip_prefix("0x")?, 16).ok());
    (numbers.next()? == register).then(|| numbers.next())?
}
