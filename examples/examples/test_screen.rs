//! The test screen, to check a module's geometry, ROM and wiring. `docs/troubleshooting.md` says
//! how to read it.

use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;

use lcd_examples::harness::{self, Bench, Example, Key};
use lcd_widgets::Millis;
use lcd_widgets::widgets::{TestPage, TestScreen};

const PAGES: [(TestPage, &str); 4] = [
    (
        TestPage::Geometry,
        "Geometry: each row has its number at both ends, and no letter is skipped.",
    ),
    (
        TestPage::Rom,
        "ROM: a, o and u, then umlauts and a degree sign, or Russian letters.",
    ),
    (TestPage::Wiring, "Wiring: 01248U*p over and over."),
    (
        TestPage::Pixels,
        "Pixels: every cell is chequered, unless the module has no glyph slots.",
    ),
];

const PAGE_TIME: Duration = Duration::from_secs(3);

/// The page that a key has chosen. Until then they take turns.
struct Check(Option<usize>);

impl Check {
    fn page(&self, bench: &Bench) -> usize {
        let turns = bench.board.now().as_secs() / PAGE_TIME.as_secs();
        self.0.unwrap_or(turns as usize) % PAGES.len()
    }
}

impl Example for Check {
    const TITLE: &str = "Test screen";
    const KEYS: &[(&str, &str)] = &[("← →", "choose a page")];
    const DEMO_STEP: Duration = PAGE_TIME;

    fn start(&mut self, bench: &mut Bench) -> Result<(), Box<dyn Error>> {
        // With repair on, the picture comes by itself once a loose wire is pushed home.
        Ok(bench.lcd.set_repair(Some(Millis(2000)))?)
    }

    fn key(&mut self, key: Key, bench: &mut Bench) {
        let step = if matches!(key, Key::Left | Key::Up) {
            PAGES.len() - 1
        } else {
            1
        };
        self.0 = Some(self.page(bench) + step);
    }

    fn draw(&mut self, bench: &mut Bench) {
        let (page, caption) = PAGES[self.page(bench)];
        bench
            .lcd
            .paint(|canvas| canvas.draw(TestScreen::new().page(page)));
        bench.note = caption.into();
    }
}

fn main() -> ExitCode {
    harness::run(Check(None))
}
