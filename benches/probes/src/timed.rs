//! The main loop of the probes that `update-time` runs, with a mark around each call.

use core::hint::black_box;

use lcd_widgets::bus::interface::Parallel;
use lcd_widgets::module::Accepts;
use lcd_widgets::prelude::*;

use crate::board::FourBit;
use crate::boiler::{FRAME_MS, FRAMES};
use crate::mark::{DRAW, FINISHED, IDLED, OUTSIDE, POLL, UPDATED};
use crate::uno::{Timer, mark};

const BUDGET: Micros = Micros(300);

/// Has `show` show each frame's state twice: as an update, and as an idle turn of a main loop.
/// It is also given the milliseconds since the first frame.
fn frames<S>(state: impl Fn(u8) -> S, mut show: impl FnMut(&S, u16)) {
    let start_us = Timer.now_us();
    let mut due_ms = 0;
    for frame in 0..FRAMES {
        let state = state(frame);
        Timer.wait_until(start_us + u32::from(due_ms) * 1000);
        for &end in &[UPDATED, IDLED] {
            show(black_box(&state), due_ms);
            mark(end);
        }
        // Midway between an animation's steps, so that a fast and a slow program see the same one.
        due_ms = (u16::from(frame) + 1) * FRAME_MS as u16 + FRAME_MS as u16 / 2;
    }
    mark(FINISHED);
}

/// Runs `draw` on this library, and polls until each frame is shown.
pub fn compiled<M: Accepts<Parallel>, S>(
    lcd: &mut Lcd<M, FourBit, Timer>,
    state: impl Fn(u8) -> S,
    draw: impl Fn(&mut Lcd<M, FourBit, Timer>, &S),
) {
    // The marks are barriers only to memory that has escaped.
    let lcd = black_box(lcd);
    frames(state, |state, _| {
        mark(DRAW);
        draw(lcd, state);
        loop {
            mark(POLL);
            let status = lcd.poll(BUDGET);
            mark(OUTSIDE);
            match status {
                Ok(status) if !status.is_shown() => {
                    let wait = status.next_poll().map_or(0, |wait| wait.0);
                    let now_us = Timer.now_us();
                    Timer.wait_until(now_us + wait);
                }
                // After an error the picture is wrong, which the command reports.
                _ => break,
            }
        }
    });
}

/// Runs `draw`, which sends the frame itself.
pub fn by_hand<S>(state: impl Fn(u8) -> S, mut draw: impl FnMut(&S, u16) -> core::fmt::Result) {
    frames(state, |state, now_ms| {
        mark(DRAW);
        // Writing to the display cannot fail.
        let _ = draw(state, now_ms);
        mark(OUTSIDE);
    });
}
