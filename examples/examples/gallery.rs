//! Pages through every widget: on a 20x4, or with `--module hd44780-16x2` on a 16x2.
//!
//! The screens are in `examples/src/gallery`.

use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;

use lcd_examples::gallery::{PAGES, Page};
use lcd_examples::harness::{self, Bench, Example, Key};

const PAGE_TIME: Duration = Duration::from_secs(6);

/// The page that a key has chosen. Until then they take turns.
struct Gallery(Option<usize>);

impl Gallery {
    fn page(&self, bench: &Bench) -> usize {
        let turns = bench.board.now().as_secs() / PAGE_TIME.as_secs();
        self.0.unwrap_or(turns as usize) % PAGES.len()
    }
}

impl Example for Gallery {
    const TITLE: &str = "Gallery";
    const KEYS: &[(&str, &str)] = &[("← →", "choose a page")];
    const DEMO: &[Key] = &[Key::Right; PAGES.len() - 1];

    fn start(&mut self, bench: &mut Bench) -> Result<(), Box<dyn Error>> {
        let ((columns, rows), (least_columns, least_rows)) = (bench.lcd.size(), Page::LEAST_SIZE);
        if columns < least_columns || rows < least_rows {
            let least = format!("{least_columns}x{least_rows}");
            return Err(format!(
                "the gallery needs at least {least}, and this module is {columns}x{rows}"
            )
            .into());
        }
        Ok(())
    }

    fn key(&mut self, key: Key, bench: &mut Bench) {
        let back = matches!(key, Key::Left | Key::Up | Key::Back);
        self.0 = Some(self.page(bench) + if back { PAGES.len() - 1 } else { 1 });
    }

    fn draw(&mut self, bench: &mut Bench) {
        let (index, now) = (self.page(bench), bench.lcd.now());
        bench.lcd.paint(|canvas| PAGES[index].paint(now, canvas));
        bench.note = format!("{} of {}: {}", index + 1, PAGES.len(), PAGES[index].items);
    }
}

fn main() -> ExitCode {
    harness::run(Gallery(None))
}
