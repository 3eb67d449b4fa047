//! The manual's pictures of the gallery. `UPDATE_PICTURES=1 cargo test --workspace` redraws them.

use std::path::Path;
use std::time::Duration;

use lcd_widgets::UptimeMs;

use super::{PAGES, Page};

/// The moment that the readings are taken from.
const MOMENT: UptimeMs = UptimeMs(1900);

fn take(page: &Page) -> Vec<u8> {
    let (lcd, board) = lcd_sim::pairing("nhd-0420h1z", None).unwrap().open();
    let mut lcd = lcd.with_font();
    board.advance(Duration::from_millis(100));
    lcd.paint(|canvas| page.paint(MOMENT, canvas));
    lcd.flush().unwrap();
    lcd_sim::view::png(&board.glass())
}

#[test]
fn the_manuals_pictures_are_up_to_date() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("docs");
    for page in PAGES.iter() {
        let (path, picture) = (docs.join(format!("pictures/{}.png", page.name)), take(page));
        if std::env::var_os("UPDATE_PICTURES").is_some() {
            std::fs::write(&path, &picture).unwrap();
        }
        assert!(
            std::fs::read(&path).unwrap_or_default() == picture,
            "{path:?} is stale; run the tests with UPDATE_PICTURES=1"
        );
    }
}
