//! What must hold for every module on every bus. A preset joins by its line in the simulator's
//! catalogue.

use fastrand::Rng;
use lcd_core::controller::Timing;
use lcd_core::{Error, Micros, Millis, Parameter, Refused};
use lcd_sim::{Board, Chip, Fault, Log, Pairing, Speed, Wiring, block_on};

use crate::picture::{BLANK, Ink, Picture, wrong_cells};
use crate::platform::PLATFORMS;
use crate::rig::{Rig, SECOND, executed, for_each_pairing, seed_of};

#[test]
fn every_cell_is_addressed() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        let mut picture = Picture::blank(rig.lcd.size());
        // Backwards, so that each cell needs a seek of its own.
        for index in (0..picture.cells.len()).rev() {
            picture.cells[index] = Ink::Letter((b'a' + (index % 26) as u8).into());
            rig.show(&picture);
        }
    });
}

#[test]
fn every_glyph_slot_can_be_filled_and_refilled() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        let slots = rig.lcd.glyph_slots();
        let mut picture = Picture::blank(rig.lcd.size());
        for round in 0..3 {
            for (index, cell) in (0..).zip(&mut picture.cells) {
                *cell = if slots == 0 {
                    BLANK
                } else {
                    Ink::shape(round * 5 + index % slots)
                };
            }
            rig.show(&picture);
        }
    });
}

/// Random frames under random budgets, often drawn before the last one is out.
fn random_frames(rig: &mut Rig, seed: u64, frames: u32) {
    let mut random = Rng::with_seed(seed);
    let least = rig.least_budget().0;
    let mut picture = Picture::blank(rig.lcd.size());
    assert_eq!(rig.converge(Micros(least)), []);
    let mut recent = vec![picture.clone()];
    rig.board.record(Log::History);
    for frame in 0..frames {
        picture.mutate(&mut random, rig.lcd.glyph_slots());
        recent.push(picture.clone());
        rig.draw(&picture);
        let budget = Micros(least + random.choice([0, 7, 100, 450, 3000, 100_000]).unwrap());
        let finishes = frame == frames - 1 || random.bool();
        if finishes {
            assert_eq!(rig.converge(budget), []);
            rig.assert_shows(&picture);
        } else {
            for _ in 0..random.u8(0..20) {
                rig.poll(budget).unwrap();
            }
        }
        for (_, glass) in rig.board.take_history() {
            assert_eq!(
                wrong_cells(&glass, &recent),
                0,
                "{}, frame {frame}:\n{glass}",
                rig.name
            );
        }
        if finishes {
            recent = vec![picture.clone()];
        }
    }
    rig.assert_no_violations();
}

#[test]
fn random_frames_converge_in_budget_with_no_wrong_shape() {
    for_each_pairing(|pairing| {
        random_frames(&mut Rig::open(pairing), seed_of(pairing), 40);
    });
}

#[test]
fn random_frames_converge_on_imperfect_platforms() {
    for_each_pairing(|pairing| {
        for (seed, platform) in (seed_of(pairing) / 2..).zip(&PLATFORMS) {
            random_frames(&mut platform.open(pairing), seed, 8);
        }
    });
}

#[test]
fn typical_timing_suits_a_typical_module() {
    for_each_pairing(|pairing| {
        let board = Board::new(pairing.model.with_speed(Speed::Typical), pairing.wiring);
        let rig = Rig::on(pairing, board);
        random_frames(
            &mut Rig {
                lcd: rig.lcd.with_timing(Timing::Typical),
                ..rig
            },
            1,
            40,
        );
    });
}

#[test]
fn the_least_budget_works_and_one_less_does_not() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        let picture = rig.full(2, 0);
        rig.draw(&picture);
        let least = rig.least_budget();
        assert_eq!(
            rig.lcd.poll(Micros(least.0 - 1)),
            Err(Error::BudgetTooSmall { least })
        );
        assert_eq!(rig.board.counters().operations, 0);
        assert_eq!(rig.converge(least), []);
        rig.assert_shows(&picture);
        assert_eq!(rig.least_budget(), least, "with nothing to send as well");
    });
}

#[test]
fn an_unchanged_frame_sends_nothing() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        let picture = rig.full(8, 0);
        rig.show(&picture);
        let before = rig.board.counters();
        rig.draw(&picture);
        let status = rig.poll(Micros(10_000)).unwrap();
        assert!(status.is_shown() && status.next_poll().is_none());
        assert_eq!(rig.board.counters(), before);
    });
}

#[test]
fn a_busy_top_row_starves_no_cell() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        rig.show(&rig.full(0, 0));
        let mut picture = rig.full(0, 1);
        let (last, busy) = (picture.cells.len() - 1, picture.cells.len() / 2);
        let slots = rig.lcd.glyph_slots();
        rig.draw(&picture);
        let least = rig.least_budget();
        let mut changes = (0..20_000u32).take_while(|&tick| {
            for (index, cell) in (0..).zip(&mut picture.cells[..busy]) {
                let shape = Ink::shape((tick * 7 + index) as u8 % 200);
                let letter = Ink::Letter((b'a' + ((tick + index) % 23) as u8).into());
                *cell = if index < u32::from(slots / 2) {
                    shape
                } else {
                    letter
                };
            }
            rig.draw(&picture);
            rig.poll(least).unwrap();
            !(busy..=last).all(|index| picture.has_cell_on(index, &rig.board.glass()))
        });
        assert!(
            changes.by_ref().count() < 20_000,
            "the quiet half never arrived"
        );
    });
}

/// A 4-bit resync has to pass through 8-bit mode, where the unwired lines set the double-height
/// bit of a chip that has one, and the lines bit of any.
fn resync_shows(pairing: &Pairing) -> bool {
    let four_bit = !matches!(
        pairing.wiring,
        Wiring::Gpio8 | Wiring::Spi | Wiring::I2c { .. } | Wiring::Uart
    );
    four_bit && pairing.model.chip == Chip::St7036
}

#[test]
fn repair_changes_no_pixel_and_never_clears_or_stores() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        let picture = rig.full(8, 0);
        rig.lcd.set_repair(Some(Millis(1000))).unwrap();
        let least = rig.least_budget();
        rig.show(&picture);
        let before = rig.board.glass();
        rig.board.record(Log::History);
        rig.board.record(Log::Operations);
        let run = rig.board.run(3 * SECOND, || rig.lcd.poll(least));
        assert!(
            run.shown && run.errors.is_empty() && run.longest_call <= crate::rig::micros(least)
        );
        assert!(
            executed(&rig.board).len() > 2 * picture.cells.len(),
            "two passes ran"
        );
        let history = rig.board.take_history();
        let changed = history
            .windows(2)
            .filter(|pair| pair[0].1 != before)
            .map(|pair| pair[1].0 - pair[0].0);
        if resync_shows(pairing) {
            assert!(changed.sum::<std::time::Duration>() < SECOND / 50);
        } else {
            assert!(
                history.iter().all(|(_, glass)| *glass == before),
                "{}",
                rig.name
            );
        }
        assert_eq!(
            rig.board
                .serial_settings()
                .map_or(0, |settings| settings.stores),
            0
        );
        rig.assert_no_violations();
    });
}

#[test]
fn repair_heals_every_fault_within_two_periods() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        let picture = rig.full(8, 0);
        rig.lcd.set_repair(Some(Millis(1000))).unwrap();
        rig.show(&picture);
        let healthy = rig.board.glass();
        for (seed, &fault) in (0..).zip(Fault::ALL.iter().chain(Fault::ALL)) {
            rig.board.seed(seed);
            rig.board.inject(fault);
            rig.board
                .run(SECOND * 23 / 10, || rig.lcd.poll(Micros(5000)));
            assert_eq!(rig.board.glass(), healthy, "{}: {fault:?}", rig.name);
        }
    });
}

#[test]
fn blocking_and_async_send_the_same_bytes_at_the_same_times() {
    for_each_pairing(|pairing| {
        let [blocking, awaited] = [false, true].map(|awaits| {
            let mut rig = Rig::open(pairing);
            let (mut random, mut picture) = (Rng::with_seed(2), rig.full(3, 0));
            rig.lcd.set_repair(Some(Millis(100))).unwrap();
            rig.board.record(Log::Trace);
            for _ in 0..6 {
                rig.draw(&picture);
                if awaits {
                    block_on(rig.lcd.poll_async(Micros(2000))).unwrap();
                    block_on(rig.lcd.flush_async()).unwrap();
                } else {
                    rig.lcd.poll(Micros(2000)).unwrap();
                    rig.lcd.flush().unwrap();
                }
                assert!(picture.has_cells_on(&rig.board.glass()));
                picture.mutate(&mut random, rig.lcd.glyph_slots());
                rig.board.advance(SECOND / 20);
            }
            assert_eq!(
                rig.board.counters().delay_time.is_zero(),
                awaits,
                "async waits yield"
            );
            rig.board.take_trace()
        });
        assert!(blocking == awaited, "{pairing}");
    });
}

#[test]
fn controls_take_effect_or_are_refused() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        let picture = rig.full(1, 0);
        rig.show(&picture);
        let dims = rig.lcd.set_backlight(0);
        let scale = rig.lcd.contrast_scale();
        let contrast = rig.lcd.set_contrast(scale.map_or(0, |scale| scale.max));
        rig.lcd.set_display_on(false);
        rig.lcd.flush().unwrap();
        let glass = rig.board.glass();
        assert!(!glass.is_on());
        let unsupported = |setting| Err(Refused::Unsupported(setting));
        assert_eq!(
            dims,
            if glass.backlight() == 0 {
                Ok(())
            } else {
                unsupported(Parameter::Backlight)
            }
        );
        assert_eq!(glass.contrast(), scale.map(|scale| scale.max));
        assert_eq!(
            contrast,
            scale.map_or(unsupported(Parameter::Contrast), |_| Ok(()))
        );
        rig.lcd.set_display_on(true);
        rig.show(&picture);
    });
}

#[test]
fn a_sleeping_display_is_dark_and_silent_and_wakes_after_losing_power() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        rig.lcd.set_repair(Some(Millis(100))).unwrap();
        let dims = rig.lcd.set_backlight(100).is_ok();
        rig.show(&rig.full(2, 0));
        rig.lcd.sleep();
        rig.lcd.flush().unwrap();
        let (glass, before) = (rig.board.glass(), rig.board.counters().operations);
        assert!(!glass.is_on() && (glass.backlight() == 0) == dims);
        let newest = rig.full(2, 1);
        rig.draw(&newest);
        if let Some(scale) = rig.lcd.contrast_scale() {
            rig.lcd.set_contrast(scale.max).unwrap();
        }
        assert!(rig.board.run(SECOND, || rig.lcd.poll(Micros(5000))).shown);
        assert_eq!(rig.board.counters().operations, before);
        rig.board.inject(Fault::PowerCycle);
        rig.lcd.wake();
        assert_eq!(rig.converge(Micros(5000)), []);
        rig.assert_shows(&newest);
        assert_eq!(rig.board.glass().backlight(), 255);
        rig.assert_no_violations();
    });
}
