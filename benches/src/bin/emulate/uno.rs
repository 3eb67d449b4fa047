//! The AVR image under simavr, with keys pressed through the ADC and a simulated module on its pins.

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use embedded_hal::digital::OutputPin;
use lcd_benches::firmware::{Chip, Emulator, Image, build, output_dir, simavr};
use lcd_benches::table;
use lcd_sim::{Board, Line, Model, Wiring};

const RAM_BYTES: u64 = 2048;

/// What the keypad shield puts on A0, in millivolts.
#[derive(Clone, Copy)]
enum Key {
    Right = 0,
    Up = 710,
    Down = 1610,
    Left = 2470,
    Select = 3620,
    None = 5000,
}

/// A key is pressed for 100 ms, and these rows must show so many milliseconds later.
type Step = (Key, u32, [&'static str; 2]);

const HEATING: [&str; 2] = [" Mode      Auto", ">Heating      →↓"];

/// From an erased EEPROM: changes a setting.
const FIRST_RUN: &[Step] = &[
    (Key::None, 500, ["Greenhouse  22°C", "Waterings      0"]),
    (Key::Select, 200, [">Mode      Auto", " Heating      →↓"]),
    (Key::Down, 200, HEATING),
    (Key::Right, 200, [">Day       22°C", " Night     15°C↓"]),
    (Key::Select, 200, ["*Day       22°C", " Night     15°C↓"]),
    (Key::Up, 200, ["*Day       23°C", " Night     15°C↓"]),
    // This one is saved, which holds up the display.
    (Key::Select, 800, [">Day       23°C", " Night     15°C↓"]),
    (Key::Left, 200, HEATING),
    (Key::Left, 200, SAVED),
];
const SAVED: [&str; 2] = ["Greenhouse  23°C", "Waterings      0"];

/// After a power cut.
const SECOND_RUN: &[Step] = &[(Key::None, 500, SAVED)];

pub fn run() -> Result<()> {
    let image = build(Chip::Avr, "examples/firmware/uno-menu", "uno-menu")?;
    let eeprom = output_dir().join("uno-menu.eeprom");
    std::fs::write(&eeprom, [0xFF; 1024])?;
    let stack = play(&image, &eeprom, FIRST_RUN)?.max(play(&image, &eeprom, SECOND_RUN)?);
    let ram = image.statics + stack;
    ensure!(ram < RAM_BYTES, "the stack ran into the statics");
    table::head(&["Bytes", "Flash", "Static RAM", "Peak stack", "All RAM"]);
    table::row("`uno-menu`", [image.flash, image.statics, stack, ram]);
    Ok(())
}

/// Powers the board up and follows the steps. Returns the peak stack in bytes.
fn play(image: &Image, eeprom: &Path, steps: &[Step]) -> Result<u64> {
    let mut command = simavr(image)?;
    command.arg("pins").arg(eeprom);
    // What to check after each voltage.
    let mut checks = Vec::new();
    for &(key, wait_ms, rows) in steps {
        command.args([key as u32, 100, Key::None as u32, wait_ms].map(|n| n.to_string()));
        checks.extend([None, Some(rows)]);
    }
    let mut checks = checks.into_iter();

    let board = Board::new(Model::new(lcd_sim::Chip::Hd44780, 16, 2), Wiring::Gpio4);
    let mut shield = Shield { board, ports: 0 };
    let mut last_line = String::new();
    for line in Emulator::start(command)?.lines() {
        last_line = line?;
        match last_line.split(' ').collect::<Vec<_>>()[..] {
            ["pins", cycle, b, d] => {
                shield.advance_to(cycle.parse()?);
                shield.set(u16::from_be_bytes([b.parse()?, d.parse()?]))?;
            }
            ["held", cycle] => {
                shield.advance_to(cycle.parse()?);
                if let Some(rows) = checks.next().flatten() {
                    shield.board.assert_rows(rows);
                }
            }
            ["stack", bytes] if checks.len() == 0 => {
                let (sent, glass) = (shield.board.counters().bytes, shield.board.glass());
                println!("Uno: {sent} bytes, no violation\n{glass}");
                return Ok(bytes.parse()?);
            }
            _ => {}
        }
    }
    bail!("simavr stopped early: {last_line}")
}

struct Shield {
    board: Board,
    /// Port B in the high byte, and port D in the low.
    ports: u16,
}

impl Shield {
    /// A cycle at 16 MHz takes 62.5 ns.
    fn advance_to(&self, cycle: u64) {
        let time = Duration::from_nanos(cycle * 125 / 2);
        self.board.advance(time - self.board.now());
    }

    fn set(&mut self, ports: u16) -> Result<()> {
        let data = (4..8).map(|bit| (bit, Line::Data(bit)));
        for (bit, line) in data.chain([(8, Line::Rs), (9, Line::E)]) {
            if (ports ^ self.ports) >> bit & 1 == 1 {
                let high = ports >> bit & 1 == 1;
                self.board.pin(line).set_state(high.into())?;
            }
        }
        self.ports = ports;
        Ok(())
    }
}
