//! Our diff and plan, and two other ways to find what changed, on the same frames.

use std::hint::black_box;
use std::time::{Duration, Instant};

use lcd_benches::frames::{FRAMES, Picture, Workload};
use lcd_widgets::module::Accepts;
use ratatui_core::buffer::Buffer;

use crate::free::{self, FreeLcd};
use crate::timings::{Case, Timings};

pub const PLAN: &str = "Diff and plan";
pub const WHOLE_PATH: &str = "Whole path";
pub const RATATUI: &str = "ratatui";
pub const BYTE_LOOP: &str = "Byte loop";

/// So many displays are flushed between two readings of the time, which cost as much as a diff.
const DISPLAYS: usize = 32;

pub fn run<M: Accepts<I> + Copy, I>(timings: &mut Timings, workload: Workload, module: M) {
    let (name, size) = (workload.name(), free::size::<M>());
    let case = |group| Case { group, name, size };
    let pictures = workload.frames(size.0, size.1);

    let mut displays: Vec<_> = (0..DISPLAYS).map(|_| free::lcd(module)).collect();
    let mut round = 0;
    timings.measure(case(PLAN), |frames| {
        let rounds = frames.div_ceil(DISPLAYS as u64);
        let mut took = Duration::ZERO;
        for _ in 0..rounds {
            round += 1;
            took += time_flushes(&mut displays, &pictures, round);
        }
        took.mul_f64(frames as f64 / (rounds as f64 * DISPLAYS as f64))
    });

    let buffers: Vec<_> = pictures
        .iter()
        .map(|picture| Buffer::with_lines(picture.rows()))
        .collect();
    timings.measure(case(RATATUI), |frames| {
        time_pairs(&buffers, frames, |old, new| drop(black_box(old.diff(new))))
    });

    let mut changes = Vec::with_capacity(size.0 * size.1);
    timings.measure(case(BYTE_LOOP), |frames| {
        time_pairs(&pictures, frames, |old, new| {
            changes.clear();
            let cells = old.cells().iter().zip(new.cells()).enumerate();
            changes
                .extend(cells.filter_map(|(at, (old, &new))| (*old != new).then_some((at, new))));
            black_box(&changes);
        })
    });

    let mut lcd = free::lcd(module);
    timings.measure(case(WHOLE_PATH), |frames| {
        time_pairs(&pictures, frames, |_, new| {
            lcd.paint(|canvas| new.paint(canvas));
            lcd.flush().expect("this bus cannot fail");
        })
    });
}

/// Paints the next frame on each display, and times only their flushes. No two are at the same
/// frame, so the processor does not get to repeat itself.
fn time_flushes<M: Accepts<I>, I>(
    displays: &mut [FreeLcd<M, I>],
    pictures: &[Picture],
    round: usize,
) -> Duration {
    for (index, lcd) in displays.iter_mut().enumerate() {
        lcd.paint(|canvas| pictures[(round + index) % FRAMES].paint(canvas));
    }
    let start = Instant::now();
    for lcd in black_box(displays) {
        lcd.flush().expect("this bus cannot fail");
    }
    start.elapsed()
}

/// Times `step` on each frame and the one after it.
fn time_pairs<T>(all: &[T], frames: u64, mut step: impl FnMut(&T, &T)) -> Duration {
    let start = Instant::now();
    for frame in 0..frames as usize {
        let (old, new) = black_box((&all[frame % FRAMES], &all[(frame + 1) % FRAMES]));
        step(old, new);
    }
    start.elapsed()
}
