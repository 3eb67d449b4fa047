//! Host throughput of the diff, the widgets and the whole path. It ends with tables of medians.

mod diff;
mod free;
mod timings;
mod widgets;

use lcd_benches::frames::Workload;
use lcd_benches::table;
use lcd_widgets::prelude::*;

use diff::{BYTE_LOOP, PLAN, RATATUI, WHOLE_PATH};
use timings::{Case, Timings};

const SIZES: [(usize, usize); 3] = [(16, 2), (20, 4), (40, 4)];

fn main() {
    let mut timings = Timings::from_arguments();
    for workload in Workload::ALL {
        diff::run(&mut timings, workload, Hd44780_16x2);
        diff::run(&mut timings, workload, Hd44780_20x4);
        diff::run(&mut timings, workload, Hd44780_40x4);
    }
    widgets::run(&mut timings, Hd44780_16x2);
    widgets::run(&mut timings, Hd44780_20x4);
    widgets::run(&mut timings, Hd44780_40x4);

    print_beside_peers(&timings);
    for group in [PLAN, WHOLE_PATH, widgets::PAINT] {
        print_rates(&timings, group);
    }
}

fn print_beside_peers(timings: &Timings) {
    let titles = [PLAN, RATATUI, BYTE_LOOP, "Times faster than ratatui"];
    table::head(&[&["20x4, ns a frame"], &titles[..]].concat());
    for name in Workload::ALL.map(Workload::name) {
        let size = (20, 4);
        let ns = [PLAN, RATATUI, BYTE_LOOP].map(|group| timings.ns(Case { group, name, size }));
        if let [Some(ours), Some(ratatui), Some(bytes)] = ns {
            let times = [ours, ratatui, bytes].map(|ns| format!("{ns:.0}"));
            let ratio = format!("{:.1}", ratatui / ours);
            table::row(name, times.into_iter().chain([ratio]));
        }
    }
}

fn print_rates(timings: &Timings, group: &'static str) {
    let title = format!("{group}, million cells a second");
    table::head(&[&title, "16x2", "20x4", "40x4"]);
    for name in timings.names(group) {
        let rate = |size: (usize, usize)| {
            let ns = timings.ns(Case { group, name, size })?;
            Some(format!("{:.0}", (size.0 * size.1) as f64 * 1000.0 / ns))
        };
        table::row(name, SIZES.map(|size| rate(size).unwrap_or_default()));
    }
}
