//! Prints bus time and longest call on the virtual clock, for us and for three other drivers.

mod drivers;
mod old_hal;
mod repair;

use std::time::Duration;

use lcd_benches::frames::{FRAMES, Workload};
use lcd_benches::table;
use lcd_sim::{Board, Chip, Log, Model, Speed, Wiring};

use drivers::{Driver, Stopwatch};

/// Those that the peers can show: not all of them have custom glyphs.
const WORKLOADS: [Workload; 4] = [
    Workload::OneCell,
    Workload::Dashboard,
    Workload::Scroller,
    Workload::FullChange,
];

fn main() {
    compare("4-bit GPIO", Wiring::Gpio4, drivers::ON_GPIO);
    compare("PCF8574 at 100 kHz", Wiring::BACKPACK, drivers::ON_BACKPACK);
    repair::print();
}

fn compare(bus: &str, wiring: Wiring, drivers: &[Driver]) {
    let title = format!("{bus}, µs a frame");
    let ending = ["Dashboard against ours", "Longest call, µs"];
    table::head(&[&[&*title], &WORKLOADS.map(Workload::name)[..], &ending].concat());
    let mut ours = None;
    for driver in drivers {
        let mut stopwatch = Stopwatch::default();
        let means = WORKLOADS.map(|workload| mean_time(driver, wiring, workload, &mut stopwatch));
        let [_, dashboard, ..] = means;
        let ratio = dashboard.div_duration_f64(*ours.get_or_insert(dashboard));
        let cells = means.map(microseconds).into_iter();
        let ending = [format!("{ratio:.1}"), microseconds(stopwatch.longest())];
        table::row(driver.name, cells.chain(ending));
    }
}

/// The mean time from handing a frame over until the module has its last byte.
///
/// # Panics
/// If the module shows anything else then, or if our driver has broken a rule.
fn mean_time(driver: &Driver, wiring: Wiring, load: Workload, watch: &mut Stopwatch) -> Duration {
    let model = Model::new(Chip::St7066u, 20, 4).with_speed(Speed::Typical);
    let board = Board::new(model, wiring);
    // Not every driver waits for the module's power-on.
    board.advance(Duration::from_millis(100));
    let mut show = (driver.start)(&board);
    let pictures = load.frames(20, 4);
    show(&pictures[FRAMES - 1], &mut Stopwatch::default());

    let mut total = Duration::ZERO;
    for picture in &pictures {
        board.advance(Duration::from_millis(100));
        board.record(Log::Operations);
        let start = board.now();
        show(picture, watch);
        let operations = board.take_operations();
        total += operations.last().map_or(start, |last| last.at) - start;
        board.glass().assert_rows(picture.rows());
    }
    if driver.keeps_timing {
        board.assert_no_violations();
    }
    total / FRAMES as u32
}

fn microseconds(time: Duration) -> String {
    format!("{:.0}", time.as_secs_f64() * 1e6)
}
