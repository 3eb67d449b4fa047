//! The pages for a 20x4.

use lcd_widgets::prelude::*;

use super::scene::{FLAME, Scene, TITLE, TRACK_SECONDS};

screen! {
    pub Player(scene: &Scene): 20 x 4 {
        row { icon(note), " Now playing", gap, battery(80) }
        scroller(TITLE),
        bar(scene.played, range: 0..=TRACK_SECONDS),
        row { duration(scene.played, width: 5), gap, icon(play), gap, duration(TRACK_SECONDS, width: 5) }
    }

    pub Numbers(scene: &Scene): 20 x 4 {
        row { "Room", gap(with: '.'), number(scene.tenths, range: 0..=999, decimals: 1, unit: "°C") }
        row { "Battery", gap(with: '.'), number(scene.volts, width: 6, decimals: 2, unit: "V") }
        row { "Trim", gap(with: '.'), number(scene.balance, width: 3, sign: true, zeros: true) }
        row { "Status", gap(with: '.'), format("0x{:02X}", scene.status, width: 4) }
    }

    pub Watch(scene: &Scene): 20 x 4 {
        row { "Tue 14 May", gap, signal(scene.percent), " ", battery(80) }
        row(align: center) {
            big_digits(clock(scene.hours, scene.minutes)),
            gap(1),
            column { gap, number(scene.seconds, width: 2, zeros: true) }
        }
        row { "Alarm", gap, clock(6, 30, twelve_hour: true) }
    }

    pub Scale(scene: &Scene): 20 x 4 {
        row {
            column { "Flour", gap, "Tare", "250g" }
            gap,
            big_digits(number(scene.grams, range: 0..=999, unit: " g"), height: 4),
        }
    }

    pub Tanks(scene: &Scene): 20 x 4 {
        for (name, level) in scene.tanks, count: 3 {
            row { label(name, width: 5), bar(level, range: 0..=100), number(level, width: 4, unit: "%") }
        }
        row { "Flow ", center_bar(scene.balance, range: -50..=50), number(scene.balance, width: 4, sign: true) }
    }

    pub Spectrum(scene: &Scene): 20 x 4 {
        row(height: 3) { for level in scene.bands, count: 10 { vertical_bar(level, range: 0..=100), gap(1) } }
        row { "30Hz", gap, "1k", gap, "16kHz" }
    }

    pub Trend(scene: &Scene): 20 x 4 {
        row { "Greenhouse", gap, number(scene.tenths, width: 6, decimals: 1, unit: "°C") }
        sparkline(scene.history, range: 175..=240, height: 3),
    }

    pub Notice(_: &Scene): 20 x 4 {
        let sender = "Heat pump in the north cellar";
        row { icon(bell), " ", label(sender, ellipsis: true) }
        paragraph("The filter has run for 2000 hours. Please rinse it.", align: center),
    }

    pub Departures(_: &Scene): 20 x 4 {
        row { icon(clock), " ", scroller("Departures from Central Station", bounce: true) }
        line_scroller("\
            10:52 Airport      3\n\
            10:58 Harbour      1\n\
            11:04 Old Town     2\n\
            11:15 University   4\n\
            11:20 Airport      3"),
    }

    pub Languages(_: &Scene): 20 x 4 {
        pages(step_ms: 2500) {
            column(align: center) { "Grüße aus Köln", "Crème brûlée 4€", "Łódź, Plzeň", "4.7kΩ, 10µF" }
            column(align: center) { gap, "Привет!", "Καλημέρα", gap }
        }
    }

    pub Icons(_: &Scene): 20 x 4 {
        pages(step_ms: 2000) {
            row {
                column(fill: 1) {
                    row { icon(bell), " bell" }
                    row { icon(lock), " lock" }
                    row { icon(tick), " tick" }
                    row { icon(heart), " heart" }
                }
                column(fill: 1) {
                    row { icon(bolt), " bolt" }
                    row { icon(unlock), " unlock" }
                    row { icon(cross), " cross" }
                    row { icon(drop), " drop" }
                }
            }
            column {
                row { icon(arrow_up), icon(arrow_down), icon(arrow_left), icon(arrow_right), " arrows" }
                row { icon(play), icon(pause), icon(stop), "  transport" }
                row { icon(thermometer), "    thermometer" }
            }
        }
    }

    pub Alarm(scene: &Scene): 20 x 4 {
        row(align: center) { urgent { blink { icon(bell), " OVERHEAT ", icon(bell) } } }
        row { animation(FLAME), " Burner", gap, number(scene.tenths + 750, width: 6, decimals: 1, unit: "°C") }
        row { spinner(step_ms: 150), " Fan", gap, "full" }
        row {
            glyph(".###.", ".#.#.", ".###.", "..#..", "..##.", "..#..", "..##."),
            " Code to reset", gap,
            cursor(column: scene.digit) { "2718" }
        }
    }
}
