//! The window of a live example: a heading, the module with its figures, and the keys.

use lcd_sim::Wiring;
use lcd_sim::view::{Colors, Detail, View};

use super::bench::Bench;

/// The columns that the figures take beside the module.
const SIDE: usize = 26;

pub fn lines(
    title: &str,
    keys: &[(&str, &str)],
    bench: &Bench,
    (width, height): (usize, usize),
) -> Vec<String> {
    let colors = Colors::detect();
    let style = |code: u8, text: &str| match colors {
        Colors::None => text.to_owned(),
        _ => format!("\x1b[{code}m{text}\x1b[0m"),
    };
    let keys = keys.iter().chain(&[("q", "quit")]);
    let keys = wrap(
        keys.map(|(key, action)| {
            (
                format!("{} {action}", style(1, key)),
                key.chars().count() + 1 + action.chars().count(),
            )
        }),
        width,
    );
    let figures = figures(bench);
    let below = wrap(
        figures
            .iter()
            .map(|figure| (figure.clone(), figure.chars().count())),
        width,
    );

    let glass = bench.board.glass();
    // The heading, the status and the note take a line each.
    let room = height.saturating_sub(3 + keys.len());
    let detail = Detail::fitting(&glass, width, room.saturating_sub(below.len()));
    let (columns, _) = detail.size(&glass);
    let mut body = View::new(detail, colors).lines(&glass, bench.board.now());
    if columns + SIDE <= width {
        body.resize(body.len().max(figures.len()), " ".repeat(columns));
        let top = (body.len() - figures.len()) / 2;
        for (line, figure) in body[top..].iter_mut().zip(&figures) {
            *line += &format!("  {figure}");
        }
    } else {
        body.extend(below);
    }
    let heading = format!("{}  {}", style(1, title), style(2, &hardware(bench)));
    let status = bench
        .problem()
        .map_or(String::new(), |problem| style(31, &printable(&problem)));
    [
        vec![heading],
        body,
        vec![printable(&bench.note), status],
        keys,
    ]
    .concat()
}

/// The module, its bus and the bus's settings.
pub fn hardware(bench: &Bench) -> String {
    let mut text = bench.pairing.to_string();
    if let Some(address) = bench.pairing.wiring.address() {
        text += &format!(" at {address:#04x}");
    }
    match bench.board.bus_hz() {
        Some(baud) if bench.pairing.wiring == Wiring::Uart => text += &format!(", {baud} baud"),
        Some(hz) => text += &format!(", {} kHz", f64::from(hz) / 1000.0),
        None => {}
    }
    match &bench.device {
        Some(device) => format!("{text}, sent to {}", printable(device)),
        None => text + ", simulated",
    }
}

pub fn figures(bench: &Bench) -> [String; 5] {
    let counters = bench.board.counters();
    // On GPIO the bus is the CPU's own pins, so it is busy for as long as the CPU waits.
    let bus_time = if bench.board.bus_hz().is_some() {
        counters.bus_time
    } else {
        counters.delay_time
    };
    [
        format!("bytes sent {}", counters.bytes),
        format!("bus time {bus_time:.1?}"),
        format!(
            "longest call {}µs",
            bench.longest_call.as_nanos().div_ceil(1000)
        ),
        format!("budget {}µs", bench.budget.0),
        format!("violations {}", bench.violations),
    ]
}

/// Text from outside, which must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}

/// Fills lines with items, each given with the columns that it takes.
fn wrap(items: impl Iterator<Item = (String, usize)>, width: usize) -> Vec<String> {
    const GAP: &str = "   ";
    let (mut lines, mut used) = (Vec::<String>::new(), 0);
    for (item, columns) in items {
        match lines.last_mut() {
            Some(line) if used + GAP.len() + columns <= width => {
                *line += &format!("{GAP}{item}");
                used += GAP.len() + columns;
            }
            _ => {
                lines.push(item);
                used = columns;
            }
        }
    }
    lines
}
