//! Mishaps that users report, each put right.

use std::cell::RefCell;
use std::time::Duration;

use embedded_hal::i2c::I2c;
use embedded_hal_bus::i2c::RefCellDevice;
use lcd_core::bus::Pcf8574;
use lcd_core::frame::CursorStyle;
use lcd_core::module::Nhd0420h1z;
use lcd_core::{Error, Hertz, Lcd, Micros, Millis};
use lcd_sim::{Byte, Fault, Log, drop_after};

use crate::picture::{Ink, Picture, wrong_cells};
use crate::rig::{Rig, SECOND, executed, micros};

const CLEAR: Byte = Byte::Instruction(0x01);

fn repairing(module: &str, bus: &str) -> (Rig, Picture) {
    let mut rig = Rig::named(module, bus);
    let picture = rig.full(4, 0);
    rig.lcd.set_repair(Some(Millis(500))).unwrap();
    rig.show(&picture);
    (rig, picture)
}

#[test]
fn a_stray_pulse_and_a_spoiled_glyph_heal_with_no_clear_and_in_budget() {
    let (mut rig, picture) = repairing("nhd-0420h1z", "gpio4");
    rig.board.advance(SECOND / 100);
    rig.board.stray(Byte::Data(0x4F));
    rig.board.disturb(|chip| chip.cgram[2] ^= 0x15);
    assert!(!picture.is_on(&rig.board.glass()));
    rig.board.record(Log::Operations);
    let run = rig.board.run(SECOND * 6 / 10, || rig.lcd.poll(Micros(50)));
    rig.assert_shows(&picture);
    assert!(run.longest_call <= micros(Micros(50)));
    assert!(!executed(&rig.board).contains(&CLEAR));
}

#[test]
fn flipped_modes_are_put_right_though_no_text_changed() {
    let (mut rig, picture) = repairing("nhd-0420h1z", "pcf8574");
    rig.board
        .disturb(|chip| (chip.underline, chip.shift, chip.increment) = (true, 3, false));
    rig.board.run(SECOND * 7 / 10, || rig.lcd.poll(Micros(250)));
    let chip = &rig.board.registers()[0];
    assert_eq!(
        (chip.underline, chip.shift, chip.increment),
        (false, 0, true)
    );
    rig.assert_shows(&picture);
}

#[test]
fn a_backpack_that_is_gone_for_5_s_comes_back_with_the_current_screen() {
    let mut rig = Rig::named("nhd-0420h1z", "pcf8574");
    rig.show(&rig.full(2, 0));
    rig.board.unplug();
    let picture = rig.full(2, 1);
    rig.draw(&picture);
    let outage = rig.board.run(5 * SECOND, || rig.lcd.poll(Micros(250)));
    assert!(!outage.shown && outage.longest_call <= micros(Micros(250)));
    assert!(
        outage
            .errors
            .iter()
            .all(|error| matches!(error, Error::Bus(_)))
    );
    assert!(
        (5..20).contains(&outage.errors.len()),
        "it retries, and backs off"
    );
    rig.board.replug();
    assert!(rig.board.run(SECOND, || rig.lcd.poll(Micros(250))).shown);
    rig.assert_shows(&picture);
    rig.assert_no_violations();
}

#[test]
fn a_module_that_is_absent_at_boot_gets_the_screen_whenever_it_comes() {
    for module in ["nhd-0420d3z", "st7032i-16x2-3v3", "us2066-20x4"] {
        for absent_ms in (200..900).step_by(37) {
            let mut rig = Rig::named(module, "i2c");
            let picture = rig.full(2, 0);
            rig.board.unplug();
            rig.draw(&picture);
            assert!(
                !rig.board
                    .run(Duration::from_millis(absent_ms), || rig
                        .lcd
                        .poll(Micros(900)))
                    .shown
            );
            rig.board.replug();
            rig.converge(Micros(900));
            rig.assert_shows(&picture);
        }
    }
}

#[test]
fn recovery_from_a_bus_error_needs_no_clear_and_spoils_one_cell_at_most() {
    let budget = Micros(470);
    let updating = || {
        let mut rig = Rig::named("nhd-0420h1z", "pcf8574");
        let pictures = [rig.full(8, 0), rig.full(8, 1)];
        rig.show(&pictures[0]);
        rig.draw(&pictures[1]);
        (rig, pictures)
    };
    let (mut undisturbed, _) = updating();
    let before = undisturbed.board.counters().operations;
    undisturbed.converge(budget);
    for skip in 0..undisturbed.board.counters().operations - before {
        let (mut rig, pictures) = updating();
        rig.board.record(Log::History);
        rig.board.record(Log::Operations);
        rig.board.fail_operation(skip, skip as usize % 4);
        assert_eq!(rig.converge(budget).len(), 1);
        assert!(!executed(&rig.board).contains(&CLEAR));
        for (_, glass) in rig.board.take_history() {
            // No driver can take back the first half of a data byte, which the resync completes.
            assert!(wrong_cells(&glass, &pictures) <= 1, "{glass}");
        }
    }
}

#[test]
fn a_future_dropped_in_a_wait_costs_nothing() {
    let mut rig = Rig::named("nhd-0420h1z", "pcf8574");
    let undisturbed = rig.executed(|rig| rig.show_rows(&["abc"]));
    let mut rig = Rig::named("nhd-0420h1z", "pcf8574");
    assert!(drop_after(1, rig.lcd.flush_async()).is_none());
    assert_eq!(rig.executed(|rig| rig.show_rows(&["abc"])), undisturbed);
}

#[test]
fn constant_updates_do_not_starve_repair() {
    let (mut rig, mut picture) = repairing("nhd-0420d3z", "uart");
    rig.board.inject(Fault::SpoiledText);
    assert!(!(20..80).all(|index| picture.has_cell_on(index, &rig.board.glass())));
    for tick in 0..2000 {
        picture.cells[8..20].copy_from_slice(&rig.full(0, (tick % 101) as u8).cells[8..20]);
        rig.draw(&picture);
        rig.poll(Micros(1100)).unwrap();
    }
    assert!((20..80).all(|index| picture.has_cell_on(index, &rig.board.glass())));
}

#[test]
fn a_real_update_waits_for_one_piece_of_a_repair_at_most() {
    let (mut rig, _) = repairing("nhd-0420d3z", "uart");
    rig.board
        .run(SECOND * 6 / 10, || rig.lcd.poll(Micros(1100)));
    let start = rig.board.now();
    rig.lcd.canvas().set(19, 3, '!');
    rig.converge(Micros(1100));
    assert_eq!(rig.board.glass().cell(19, 3).character(), '!');
    assert!(
        rig.board.now() - start < Duration::from_millis(35),
        "a whole pass takes 160 ms"
    );
}

#[test]
fn a_flush_ends_though_repairs_are_always_due() {
    let (mut rig, picture) = repairing("nhd-0420d3z", "uart");
    rig.lcd.set_repair(Some(Millis(1))).unwrap();
    rig.board.advance(SECOND);
    rig.board.inject(Fault::SpoiledText);
    rig.show(&picture);
}

#[test]
fn repair_hides_a_cursor_only_for_moments_and_never_shows_it_elsewhere() {
    let (mut rig, mut picture) = repairing("nhd-0420h1z", "gpio4");
    picture.cursor = Some((5, 2, CursorStyle::Underline));
    rig.show(&picture);
    rig.board.record(Log::History);
    rig.board.run(2 * SECOND, || rig.lcd.poll(Micros(50)));
    let history = rig.board.take_history();
    assert!(history.len() > 20);
    for pair in history.windows(2) {
        let ((from, glass), (to, _)) = (&pair[0], &pair[1]);
        let briefly_hidden = glass.cursors().is_empty() && *to - *from < SECOND / 80;
        assert!(picture.is_on(glass) || briefly_hidden && picture.has_cells_on(glass));
    }
}

#[test]
fn the_display_shares_an_i2c_bus_and_gives_it_back() {
    let rig = Rig::named("nhd-0420h1z", "pcf8574");
    let (board, picture) = (&rig.board, rig.full(3, 0));
    board.add_i2c_memory(0x50);
    let i2c = RefCell::new(board.i2c());
    let backpack = Pcf8574::new(RefCellDevice::new(&i2c), 0x27, Hertz(100_000));
    let mut lcd = Lcd::new(Nhd0420h1z, backpack, board.clock());
    let mut memory = RefCellDevice::new(&i2c);
    lcd.paint(|canvas| picture.paint(canvas));
    let mut count = 0u8;
    while !lcd.poll(Micros(300)).unwrap().is_shown() {
        let mut read = [0];
        count = count.wrapping_add(1);
        memory.write(0x50, &[7, count]).unwrap();
        memory.write_read(0x50, &[7], &mut read).unwrap();
        assert_eq!(read, [count]);
    }
    rig.assert_shows(&picture);
    rig.assert_no_violations();
    let (backpack, _clock) = lcd.release();
    backpack.release().write(0x50, &[0, 0]).unwrap();
}

#[test]
fn a_stray_prefix_cannot_make_text_store_a_baud_rate() {
    for bytes_before in 0..100 {
        let mut rig = Rig::named("nhd-0216k3z", "uart");
        rig.show_rows(&[]);
        let mut picture = rig.full(8, 0);
        picture
            .cells
            .iter_mut()
            .skip(1)
            .step_by(2)
            .for_each(|cell| *cell = Ink::Letter('a'));
        rig.lcd.set_repair(Some(Millis(500))).unwrap();
        rig.draw(&picture);
        // The eight glyph loads come first.
        (0..88 + bytes_before).for_each(|_| _ = rig.poll(Micros(1100)).unwrap());
        rig.board.stray(Byte::Serial(0xFE));
        assert!(
            rig.heals_within(2 * SECOND, Micros(1100), &picture),
            "after {bytes_before} bytes"
        );
        assert_eq!(rig.board.serial_settings().unwrap().baud, 9600);
    }
}
