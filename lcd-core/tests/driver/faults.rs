//! Every single point at which a start-up and an update can be cut short, on every pairing.

use lcd_core::{Error, Micros};
use lcd_sim::{Board, BusError, Pairing, block_on, drop_after};

use crate::picture::{Ink, Picture};
use crate::rig::{Rig, for_each_pairing};

/// Enough for transfers of several words.
const BUDGET: Micros = Micros(2500);

/// A small first picture, and an update of it with a seek, a run of text and a new glyph.
fn pictures(rig: &Rig) -> [Picture; 2] {
    let mut first = Picture::blank(rig.lcd.size());
    first.cells[1] = Ink::Letter('a');
    let mut second = first.clone();
    second.cells[2] = Ink::Letter('b');
    *second.cells.last_mut().unwrap() = if rig.lcd.glyph_slots() > 0 {
        Ink::shape(1)
    } else {
        Ink::Letter('c')
    };
    [first, second]
}

fn fail_after(pairing: &Pairing, skip: u64) {
    let mut rig = Rig::open(pairing);
    // Nothing, one byte or all of the failed transfer arrives.
    rig.board
        .fail_operation(skip, [0, 1, usize::MAX][skip as usize % 3]);
    let mut errors = Vec::new();
    for picture in pictures(&rig) {
        rig.draw(&picture);
        errors.extend(rig.converge(BUDGET));
        rig.assert_shows(&picture);
    }
    assert_eq!(errors, [Error::Bus(BusError::Injected)]);
}

#[test]
fn the_picture_converges_whichever_bus_operation_fails() {
    for_each_pairing(|pairing| {
        let mut rig = Rig::open(pairing);
        for picture in pictures(&rig) {
            rig.draw(&picture);
            rig.converge(BUDGET);
        }
        (0..rig.board.counters().operations).for_each(|skip| fail_after(pairing, skip));
    });
}

/// Says whether the future had that many awaits.
fn survives_a_drop(pairing: &Pairing, polls: usize) -> bool {
    let mut rig = Rig::open(pairing);
    let pictures = pictures(&rig);
    let show_both = async {
        for picture in &pictures {
            rig.draw(picture);
            rig.lcd.flush_async().await.unwrap();
        }
    };
    let dropped = drop_after(polls, show_both).is_none();
    rig.draw(&pictures[1]);
    block_on(rig.lcd.flush_async()).unwrap();
    rig.assert_shows(&pictures[1]);
    dropped
}

#[test]
fn the_picture_converges_wherever_a_future_is_dropped() {
    for_each_pairing(|pairing| {
        let dropped = (1..)
            .take_while(|&polls| survives_a_drop(pairing, polls))
            .count();
        assert!(dropped > 10);
    });
}

#[test]
fn start_up_gives_the_same_picture_from_every_warm_state() {
    for_each_pairing(|pairing| {
        let mut cold = Rig::open(pairing);
        let picture = cold.full(3, 0);
        cold.show(&picture);
        for state in cold.board.warm_states() {
            let board = Board::new(pairing.model, pairing.wiring);
            board.warm_restart(&state);
            let mut rig = Rig::on(pairing, board);
            rig.draw(&picture);
            rig.lcd.flush().unwrap();
            assert_eq!(
                rig.board.glass(),
                cold.board.glass(),
                "{pairing} from {state:?}"
            );
        }
    });
}
