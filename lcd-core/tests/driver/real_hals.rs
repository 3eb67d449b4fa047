//! UARTs, delays and pins as real HALs have them.

use std::collections::BTreeMap;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use lcd_core::bus::{Baud, Gpio, SerialUart};
use lcd_core::module::{Nhd0420d3z, Nhd0420h1z};
use lcd_core::{Error, FnClock, Lcd, Micros};
use lcd_sim::parts::{Clock, Pin};
use lcd_sim::{Board, Line, Log, block_on, pairing};

use crate::picture::Picture;
use crate::rig::{Rig, SECOND, micros};

/// What avr-hal's `flush` leaves unsent, and embassy-rp's buffered one.
const UNFLUSHED: [usize; 2] = [1, 33];
const WATCH_CRYSTAL_HZ: u32 = 32_768;

fn serial_board(baud: Baud, unflushed: usize) -> Board {
    let pairing = pairing("nhd-0420d3z", Some("uart")).unwrap();
    let board = pairing.board(Some(baud.rate().0)).unwrap();
    board.set_unflushed_bytes(unflushed);
    board
}

fn serial_rig(baud: Baud, unflushed: usize) -> Rig {
    let pairing = pairing("nhd-0420d3z", Some("uart")).unwrap();
    Rig::on(pairing, serial_board(baud, unflushed))
}

#[test]
fn a_uart_that_does_not_drain_gets_the_right_text_at_every_rate() {
    for (baud, unflushed) in Baud::ALL
        .into_iter()
        .flat_map(|b| UNFLUSHED.map(|u| (b, u)))
    {
        let mut rig = serial_rig(baud, unflushed);
        rig.lcd.canvas().text(0, 0, "Hello, world");
        rig.lcd.flush().unwrap();
        rig.board.advance(2 * SECOND);
        rig.board.assert_rows(["Hello, world"]);
    }
}

#[test]
fn a_frame_is_reported_shown_only_once_it_has_left_the_uart() {
    let ways: [fn(&mut Rig); 4] = [
        |rig| rig.lcd.flush().unwrap(),
        |rig| block_on(rig.lcd.flush_async()).unwrap(),
        |rig| assert_eq!(rig.converge(Micros(1100)), []),
        |rig| assert_eq!(rig.converge(Micros(100_000)), []),
    ];
    for baud in [Baud::B9600, Baud::B115200] {
        for (send, unflushed) in ways.into_iter().flat_map(|w| UNFLUSHED.map(|u| (w, u))) {
            let mut rig = serial_rig(baud, unflushed);
            for picture in [rig.full(0, 0), rig.full(3, 1), Picture::blank((20, 4))] {
                rig.draw(&picture);
                send(&mut rig);
                rig.assert_shows(&picture);
            }
            rig.assert_no_violations();
        }
    }
}

#[test]
fn store_baud_retunes_only_when_the_line_is_empty() {
    for (from, to) in [(Baud::B9600, Baud::B115200), (Baud::B115200, Baud::B300)] {
        for (awaits, unflushed) in [(false, 1), (false, 33), (true, 1), (true, 33)] {
            let board = serial_board(from, unflushed);
            let mut lcd = Lcd::new(
                Nhd0420d3z,
                SerialUart::new(board.uart(), from),
                board.clock(),
            );
            lcd.canvas().text(0, 0, "before");
            let retune = |_: &mut _| {
                assert_eq!(board.serial_settings().unwrap().baud, to.rate().0);
                board.set_bus_hz(to.rate().0);
            };
            if awaits {
                block_on(lcd.store_baud_async(to, retune)).unwrap();
            } else {
                lcd.store_baud(to, retune).unwrap();
            }
            lcd.canvas().text(0, 1, "after");
            lcd.flush().unwrap();
            board.assert_rows(["before", "after"]);
        }
    }
}

/// A module on a bus whose clock is `kind` of the board's.
fn rig_with(module: &str, bus: &str, kind: impl Fn(Clock) -> Clock) -> Rig {
    let pairing = pairing(module, Some(bus)).unwrap();
    let mut rig = Rig::open(pairing);
    rig.lcd = pairing
        .connect(&rig.board, kind(rig.board.clock()))
        .unwrap();
    rig
}

#[test]
fn a_delay_that_ends_early_breaks_no_timing() {
    for (module, bus) in [
        ("nhd-c0220ba", "spi"),
        ("nhd-0420h1z", "gpio4"),
        ("nhd-0420h1z", "gpio8"),
        ("nhd-0420h1z", "gpio4-busy"),
    ] {
        for (hz, call_ns) in [1_000_000, WATCH_CRYSTAL_HZ]
            .into_iter()
            .flat_map(|hz| [0, 13, 170].map(|ns| (hz, ns)))
        {
            let mut rig = rig_with(module, bus, |clock| clock.with_timer_hz(hz));
            rig.name += &format!(" at {hz} Hz, {call_ns} ns a call");
            rig.board.set_call_time(Duration::from_nanos(call_ns));
            // Interrupts bring a delay's start to any point of a tick.
            rig.board.set_stalls(Duration::from_micros(31));
            for update in 0..64 {
                let picture = rig.full(update % 2, update % 8);
                rig.draw(&picture);
                if update % 4 < 2 {
                    rig.lcd.flush().unwrap();
                } else {
                    block_on(rig.lcd.flush_async()).unwrap();
                }
                rig.assert_no_violations();
                rig.assert_shows(&picture);
            }
        }
    }
}

fn gpio_board() -> (Board, Gpio<Pin>) {
    let board = Rig::named("nhd-0420h1z", "gpio4").board;
    let bus = Gpio::new(board.pin(Line::Rs), board.pin(Line::E), board.data_pins());
    (board, bus)
}

#[test]
fn a_plain_fn_clock_is_safe_on_a_timer_of_1_mhz() {
    let (board, bus) = gpio_board();
    board.set_call_time(Duration::from_nanos(24));
    board.set_stalls(Duration::from_micros(3));
    let timer = board.clock().with_timer_hz(1_000_000);
    let mut lcd = Lcd::new(
        Nhd0420h1z,
        bus,
        FnClock::new(|| timer.counter_us(), timer.clone()),
    );
    for phase in 0..8 {
        let picture = Picture::full((20, 4), 2, phase);
        lcd.paint(|canvas| picture.paint(canvas));
        lcd.flush().unwrap();
        board.assert_no_violations();
        assert!(picture.is_on(&board.glass()));
    }
}

#[test]
fn the_least_budget_holds_on_gpio_at_32768_hz() {
    for bus in ["gpio4", "gpio8", "gpio4-busy", "gpio8-busy"] {
        let mut rig = rig_with("nhd-0420h1z", bus, |clock| {
            clock.with_timer_hz(WATCH_CRYSTAL_HZ)
        });
        let least = rig.least_budget();
        assert_eq!(
            rig.lcd.poll(Micros(least.0 - 1)),
            Err(Error::BudgetTooSmall { least })
        );
        for (phase, spare) in (0..).zip([0, 1, 30, 100, 300, 1000]) {
            let picture = rig.full(2, phase);
            rig.draw(&picture);
            assert_eq!(rig.converge(Micros(least.0 + spare)), []);
            rig.assert_shows(&picture);
        }
        rig.assert_no_violations();
    }
}

/// The time of a change to all 80 cells, for each of them.
fn time_of_a_cell(board: &Board, mut show: impl FnMut(&Picture)) -> Duration {
    show(&Picture::full((20, 4), 0, 0));
    let (start, picture) = (board.now(), Picture::full((20, 4), 0, 1));
    show(&picture);
    assert!(picture.is_on(&board.glass()));
    board.assert_no_violations();
    (board.now() - start) / 80
}

#[test]
fn with_a_busy_loop_gpio_at_32768_hz_has_its_usual_budget_and_speed() {
    for awaits in [false, true] {
        let (board, bus) = gpio_board();
        let timer = board.clock().with_timer_hz(WATCH_CRYSTAL_HZ);
        let clock = FnClock::new(|| timer.counter_us(), timer.clone())
            .with_tick(Micros(31))
            .with_spin(|ns| board.clock().delay_ns(ns));
        let mut lcd = Lcd::new(Nhd0420h1z, bus, clock);
        let mut poll = |picture: &Picture, budget| {
            lcd.paint(|canvas| picture.paint(canvas));
            if awaits {
                block_on(lcd.poll_async(budget))
            } else {
                lcd.poll(budget)
            }
        };

        let (least, picture) = (Micros(2), Picture::full((20, 4), 2, 5));
        assert_eq!(
            poll(&picture, Micros(1)),
            Err(Error::BudgetTooSmall { least })
        );
        let run = board.run(SECOND, || poll(&picture, least));
        assert!(run.shown && run.longest_call <= micros(least), "{run:?}");
        assert!(picture.is_on(&board.glass()));

        let cell = time_of_a_cell(&board, |picture| {
            while let Some(wait) = poll(picture, Micros(60_000)).unwrap().next_poll() {
                board.advance(micros(wait));
            }
        });
        // The module's 62 us are just over two ticks. Rounding up, and the tick in progress.
        assert!(cell < micros(Micros(5 * 31)), "{cell:?}");
    }
}

#[test]
fn a_thread_sleeps_at_most_once_a_byte() {
    for awaits in [false, true] {
        let (board, bus) = gpio_board();
        board.set_call_time(Duration::from_nanos(30));
        let system = board.clock().with_oversleep(Duration::from_micros(55));
        let clock = FnClock::new(|| system.counter_us(), system.clone());
        let mut lcd = Lcd::new(Nhd0420h1z, bus, clock);
        let cell = time_of_a_cell(&board, |picture| {
            lcd.paint(|canvas| picture.paint(canvas));
            if awaits {
                block_on(lcd.flush_async()).unwrap();
            } else {
                lcd.flush().unwrap();
            }
        });
        // The module's 62 us and one sleep's 55, with less than another sleep to spare.
        assert!(cell < micros(Micros(62 + 55 + 25)), "{cell:?}");
    }
}

/// The lines that the trace leaves high.
fn high_lines(trace: &str) -> Vec<&str> {
    let mut levels = BTreeMap::new();
    for line in trace.lines() {
        if let [_, "pin", name, level] = line.split(' ').collect::<Vec<_>>()[..] {
            levels.insert(name, level == "1");
        }
    }
    assert!(levels.len() >= 6, "RS, E and the data lines were traced");
    levels.retain(|_, high| *high);
    levels.into_keys().collect()
}

#[test]
fn sleep_leaves_no_line_high_to_feed_a_module_without_its_supply() {
    for (module, bus) in [
        ("nhd-0420h1z", "gpio4"),
        ("nhd-0420h1z", "gpio8"),
        ("nhd-0420h1z", "gpio4-busy"),
        ("nhd-0420h1z", "gpio8-busy"),
        ("nhd-0420h1z", "gpio4-backlight"),
        ("hd44780-40x4", "gpio4"),
        ("nhd-c0220ba", "gpio4-reset"),
    ] {
        for awaits in [false, true] {
            let mut rig = Rig::named(module, bus);
            rig.board.record(Log::Trace);
            let picture = rig.full(2, 0);
            rig.show(&picture);
            rig.lcd.sleep();
            if awaits {
                block_on(rig.lcd.flush_async()).unwrap();
            } else {
                rig.lcd.flush().unwrap();
            }
            let trace = rig.board.take_trace();
            assert_eq!(high_lines(&trace), [""; 0], "{}", rig.name);
            rig.board.advance(SECOND);
            rig.lcd.wake();
            rig.show(&picture);
        }
    }
}
