//! The pages for a 16x2.

use lcd_widgets::prelude::*;

use super::scene::{FLAME, Scene, TITLE, TRACK_SECONDS};

screen! {
    pub Player(scene: &Scene): 16 x 2 {
        row { icon(note), " ", scroller(TITLE) }
        row { icon(play), " ", bar(scene.played, range: 0..=TRACK_SECONDS), duration(scene.played, width: 6) }
    }

    pub Numbers(scene: &Scene): 16 x 2 {
        row {
            number(scene.tenths, range: 0..=999, decimals: 1, unit: "°C"), gap,
            number(scene.volts, width: 6, decimals: 2, unit: "V"),
        }
        row {
            "Trim ", number(scene.balance, width: 3, sign: true, zeros: true),
            format("0x{:02X}", scene.status, align: right),
        }
    }

    pub Watch(scene: &Scene): 16 x 2 {
        big_digits(clock(scene.hours, scene.minutes)),
    }

    pub Scale(scene: &Scene): 16 x 2 {
        row {
            column { row { signal(scene.percent), " ", battery(80) }, "Net" }
            gap,
            big_digits(number(scene.grams, range: 0..=999, unit: "g")),
        }
    }

    pub Tanks(scene: &Scene): 16 x 2 {
        let (name, level) = scene.tanks[0];
        row { label(name, width: 5), bar(level, range: 0..=100), number(level, width: 4, unit: "%") }
        row { "Flow ", center_bar(scene.balance, range: -50..=50) }
    }

    pub Spectrum(scene: &Scene): 16 x 2 {
        row(height: 2) {
            column { "Lo", "30" }
            gap,
            for level in scene.bands, count: 10 { vertical_bar(level, range: 0..=100) }
            gap,
            column { "Hi", "8k" }
        }
    }

    pub Trend(scene: &Scene): 16 x 2 {
        row {
            sparkline(scene.history, range: 175..=240),
            column(width: 6, align: right) { "Room", number(scene.tenths, decimals: 1, unit: "°") }
        }
    }

    pub Notice(_: &Scene): 16 x 2 {
        let sender = "Heat pump in the north cellar";
        pages(step_ms: 2500) {
            paragraph("Please rinse the filter today.", align: center),
            column { "Sent by", label(sender, ellipsis: true) }
        }
    }

    pub Departures(_: &Scene): 16 x 2 {
        row { icon(clock), " ", scroller("From Central Station", bounce: true) }
        line_scroller("10:52 Airport  3\n10:58 Harbour  1\n11:04 Old Town 2"),
    }

    pub Languages(_: &Scene): 16 x 2 {
        pages(step_ms: 2500) {
            column(align: center) { "Grüße aus Łódź", "Crème brûlée 4€" }
            column(align: center) { "Привет!", "Καλημέρα" }
        }
    }

    pub Icons(_: &Scene): 16 x 2 {
        pages(step_ms: 2000) {
            column {
                row { icon(bell), gap, icon(lock), gap, icon(tick), gap, icon(heart) }
                row { icon(bolt), gap, icon(unlock), gap, icon(cross), gap, icon(drop) }
            }
            column {
                row { icon(arrow_up), gap, icon(arrow_down), gap, icon(arrow_left), gap, icon(arrow_right) }
                row { icon(play), gap, icon(pause), gap, icon(stop), gap, icon(thermometer) }
            }
        }
    }

    pub Alarm(scene: &Scene): 16 x 2 {
        row { animation(FLAME), gap, urgent { blink { "OVERHEAT" } }, gap, spinner(step_ms: 150) }
        row {
            glyph(".###.", ".#.#.", ".###.", "..#..", "..##.", "..#..", "..##."),
            " Code", gap,
            cursor(column: scene.digit) { "2718" }
        }
    }
}
