//! Prints how long an update takes on an emulated Uno, beside the same screen on the `lcd` crate.

#[path = "../../../probes/src/mark.rs"]
mod mark;
mod timeline;

use std::time::Duration;

use anyhow::{Result, ensure};
use lcd_benches::firmware::uno::{self, ERASED_EEPROM, Event, Hold, Shield};
use lcd_benches::firmware::{Chip, build, output_dir};
use lcd_benches::table;
use lcd_sim::{Glass, Model, Speed};

use timeline::{Timeline, Turn};

/// The name, columns and rows of each screen.
const SCREENS: [(&str, u8, u8); 2] = [("boiler", 20, 4), ("meter", 16, 2)];

/// Longer than any probe runs.
const RUN: Hold = Hold {
    millivolts: 0,
    milliseconds: 4500,
};

fn main() -> Result<()> {
    table::head(&[
        "ATmega328P at 16 MHz",
        "Update, µs",
        "Idle turn, µs",
        "Longest draw, µs",
        "Longest poll, µs",
        "Flash",
        "RAM",
    ]);
    for (screen, columns, rows) in SCREENS {
        let model = Model::new(lcd_sim::Chip::St7066u, columns, rows).with_speed(Speed::Typical);
        let ours = Run::of(&format!("timed_{screen}"), model)?;
        let by_hand = Run::of(&format!("timed_{screen}_by_hand"), model)?;
        compare(&ours.timeline, &by_hand.timeline)?;
        ours.print(&format!("The {screen}, {columns}x{rows}"));
        by_hand.print("… by hand on `lcd`");
    }
    Ok(())
}

struct Run {
    timeline: Timeline,
    flash: u64,
    /// Statics and peak stack.
    ram: u64,
}

impl Run {
    fn of(probe: &str, model: Model) -> Result<Self> {
        let image = build(Chip::Avr, "benches/probes", probe)?;
        let eeprom = output_dir().join("probe.eeprom");
        std::fs::write(&eeprom, ERASED_EEPROM)?;
        let shield = Shield {
            model,
            rs: 2,
            enable: 3,
        };
        let mut timeline = Timeline::default();
        let stack = uno::run(
            &image,
            shield,
            &eeprom,
            &[RUN],
            |event, board| match event {
                Event::Mark(value) => timeline.note(value, board),
                _ => Ok(()),
            },
        )?;
        ensure!(timeline.is_finished, "{probe} did not finish");
        Ok(Self {
            timeline,
            flash: image.flash,
            ram: image.statics + stack,
        })
    }

    fn print(&self, name: &str) {
        let timeline = &self.timeline;
        // The first frame starts the module and fills it, so it is not an update.
        let (updates, idle_turns) = (&timeline.updates[1..], &timeline.idle_turns[1..]);
        let times = [
            Some(mean(updates)),
            Some(mean(idle_turns)),
            timeline.longest_draw,
            timeline.longest_poll,
        ];
        let times = times.map(|time| time.map_or(String::new(), |t| t.as_micros().to_string()));
        let sizes = [self.flash, self.ram].map(|bytes| bytes.to_string());
        table::row(name, times.into_iter().chain(sizes));
    }
}

fn mean(turns: &[Turn]) -> Duration {
    turns.iter().map(|turn| turn.busy).sum::<Duration>() / turns.len() as u32
}

/// Both must show the same dots after every turn, and something new after every update.
fn compare(ours: &Timeline, by_hand: &Timeline) -> Result<()> {
    let frames = ours.updates.len();
    ensure!(frames > 1, "there was no update");
    for pair in ours.updates.windows(2) {
        let glass = &pair[1].glass;
        ensure!(
            !look_alike(&pair[0].glass, glass),
            "an update changed nothing:\n{glass}"
        );
    }
    for turns in [&ours.idle_turns, &by_hand.updates, &by_hand.idle_turns] {
        ensure!(turns.len() == frames, "the numbers of frames differ");
        for (frame, (one, other)) in ours.updates.iter().zip(turns).enumerate() {
            let (one, other) = (&one.glass, &other.glass);
            ensure!(
                look_alike(one, other),
                "frame {frame} differs:\n{one}\n{other}"
            );
        }
    }
    Ok(())
}

/// Codes are not compared, since each program gives its glyphs other slots.
fn look_alike(one: &Glass, other: &Glass) -> bool {
    let mut cells = one.cells().iter().zip(other.cells());
    one.is_on() == other.is_on()
        && one.cursors() == other.cursors()
        && cells.all(|(one, other)| one.shape() == other.shape())
}
