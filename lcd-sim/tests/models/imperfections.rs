//! Delays, UARTs and processors that behave as real ones do.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_io::{Write, WriteReady};
use lcd_sim::parts::Clock;
use lcd_sim::{Board, Chip, Line, Model, Rule, Wiring, block_on};

use crate::rig::{HD_16X2, assert_broke, ns, powered, set};

/// How many ns a delay takes that starts at `start_ns`. The blocking and the async one must agree.
fn delay(start_ns: u64, wanted_ns: u32, kind: impl Fn(Clock) -> Clock) -> u64 {
    let [blocking, awaited] = [false, true].map(|awaits| {
        let board = Board::new(HD_16X2, Wiring::Gpio4);
        let mut clock = kind(board.clock());
        ns(&board, start_ns);
        if awaits {
            block_on(embedded_hal_async::delay::DelayNs::delay_ns(
                &mut clock, wanted_ns,
            ));
        } else {
            clock.delay_ns(wanted_ns);
        }
        board.now().as_nanos() as u64 - start_ns
    });
    assert_eq!(blocking, awaited);
    blocking
}

#[test]
fn a_timers_delay_counts_the_tick_in_progress() {
    let fine = |clock: Clock| clock.with_timer_hz(1_000_000);
    assert_eq!(delay(5000, 500, fine), 1000);
    assert_eq!(delay(5999, 500, fine), 1);
    assert_eq!(delay(5999, 30_000, fine), 29_001);
    assert_eq!(delay(5999, 0, fine), 0);

    // A tick is 30,517.6 ns, and 62 us round up to three.
    let coarse = |clock: Clock| clock.with_timer_hz(32_768);
    assert_eq!(delay(0, 500, coarse), 30_518);
    assert_eq!(delay(30_517, 30_000, coarse), 1);
    assert_eq!(delay(0, 62_000, coarse), 91_553);
    assert_eq!(delay(30_517, 62_000, coarse), 61_036);
}

#[test]
fn a_watch_crystals_counter_steps_by_30_or_31_and_keeps_time() {
    let board = Board::new(HD_16X2, Wiring::Gpio4);
    let mut clock = board.clock().with_timer_hz(32_768);
    assert_eq!(clock.tick_us(), 31);
    for _ in 0..32_768 {
        let before = clock.counter_us();
        clock.delay_ns(1);
        assert!(matches!(clock.counter_us() - before, 30 | 31));
    }
    assert_eq!(clock.counter_us(), 1_000_000);
    assert_eq!(board.now(), Duration::from_secs(1));
}

#[test]
fn a_sleep_is_never_early_and_never_short() {
    let sleeping = |clock: Clock| clock.with_oversleep(Duration::from_micros(55));
    assert_eq!(delay(999, 40, sleeping), 55_040);
    assert_eq!(delay(0, 62_000, sleeping), 117_000);
}

#[test]
fn only_a_plain_delay_is_exact() {
    let clock = || Board::new(HD_16X2, Wiring::Gpio4).clock();
    assert!(clock().with_tick_us(1000).is_exact());
    assert!(!clock().with_timer_hz(1_000_000).is_exact());
    assert!(!clock().with_oversleep(Duration::from_nanos(1)).is_exact());
}

#[test]
fn a_slow_processor_spends_time_on_each_call() {
    let board = Board::new(HD_16X2, Wiring::Gpio4);
    board.set_call_time(Duration::from_micros(3));
    assert_eq!(board.clock().counter_us(), 3);
    set(&board, Line::Rs, true);
    board.clock().delay_us(10);
    assert_eq!(board.now(), Duration::from_micros(19));
}

fn serial_module(unflushed: usize) -> Board {
    let board = powered(Model::new(Chip::Pic16f690, 20, 4), Wiring::Uart);
    board.set_unflushed_bytes(unflushed);
    board
}

#[test]
fn flush_leaves_as_many_bytes_as_it_is_told_to() {
    for (unflushed, arrived) in [(0, 40), (1, 39), (33, 7), (usize::MAX, 0)] {
        let board = serial_module(unflushed);
        board.uart().write_all(&[b'x'; 40]).unwrap();
        board.uart().flush().unwrap();
        assert_eq!(board.counters().executed, arrived);
        assert_eq!(board.uart().write_ready(), Ok(unflushed != 33));
        board.advance(Duration::from_millis(42));
        board.assert_rows(["x".repeat(20), String::new(), "x".repeat(20)]);
    }
}

#[test]
fn a_wait_after_such_a_flush_ends_too_soon() {
    let clear_and_write = |unflushed| {
        let board = serial_module(unflushed);
        for bytes in [&[0xfe, 0x51][..], b"Hi"] {
            board.uart().write_all(bytes).unwrap();
            board.uart().flush().unwrap();
            board.clock().delay_us(2200);
        }
        board
    };
    clear_and_write(0).assert_rows(["Hi"]);
    assert_broke(&clear_and_write(33), Rule::Busy, "too early");
}
