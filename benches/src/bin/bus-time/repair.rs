//! What one pass of repair costs on each bus.

use std::time::Duration;

use lcd_benches::frames::Workload;
use lcd_benches::table;
use lcd_sim::Pairing;
use lcd_widgets::Millis;

use crate::microseconds;

const PERIOD: Millis = Millis(5000);
const PASSES: u32 = 4;

pub fn print() {
    table::head(&[
        "One repair pass",
        "Bus clock, Hz",
        "Text, µs",
        "With six glyphs, µs",
    ]);
    for (module, buses) in [
        (
            "nhd-0420h1z",
            &["gpio4", "gpio8", "pcf8574", "mcp23008", "74hc595"][..],
        ),
        ("nhd-c0220ba", &["spi"]),
        ("nhd-0420d3z", &["uart", "i2c", "spi"]),
    ] {
        for bus in buses {
            let pairing = lcd_sim::pairing(module, Some(bus)).expect("it is in the catalogue");
            let hz = pairing.open().1.bus_hz();
            let times = [Workload::Unchanged, Workload::GlyphChurn]
                .map(|workload| microseconds(pass(pairing, workload)));
            let hz = hz.map(|hz| hz.to_string()).unwrap_or_default();
            table::row(
                &format!("`{module}`, `{bus}`"),
                [hz].into_iter().chain(times),
            );
        }
    }
}

/// The time spent in `flush` during a period in which the picture stands still.
fn pass(pairing: &Pairing, workload: Workload) -> Duration {
    let (mut lcd, board) = pairing.open();
    let (columns, rows) = lcd.size();
    let picture = &workload.frames(columns.into(), rows.into())[0];
    lcd.paint(|canvas| picture.paint(canvas));
    lcd.set_repair(Some(PERIOD)).expect("the period is valid");
    lcd.flush().expect("the bus does not fail");

    let mut total = Duration::ZERO;
    for _ in 0..PASSES {
        board.advance(Duration::from_millis(PERIOD.0.into()));
        let start = board.now();
        lcd.flush().expect("the bus does not fail");
        total += board.now() - start;
    }
    board.assert_no_violations();
    assert!(
        lcd.is_shown_on(&board.glass()),
        "repair spoiled the picture"
    );
    total / PASSES
}
