//! The manual's pictures, taken from the simulated glass.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::time::Duration;

use lcd_widgets::UptimeMs;

use super::{PAGES, Page};

/// The moment that the readings are taken from.
const MOMENT: UptimeMs = UptimeMs(1900);

/// Where the pictures are kept.
pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .with_file_name("docs")
        .join("pictures")
}

/// A file name, and the PNG that belongs in it.
pub type Picture = (String, Vec<u8>);

/// A picture of each page.
///
/// # Errors
/// If the driver or the simulator fails.
pub fn all() -> Result<Vec<Picture>, Box<dyn Error>> {
    let one = |page: &Page| Ok((format!("{}.png", page.name), take(page)?));
    PAGES.iter().map(one).collect()
}

fn take(page: &Page) -> Result<Vec<u8>, Box<dyn Error>> {
    let (lcd, board) = lcd_sim::pairing("nhd-0420h1z", None)?.open();
    let mut lcd = lcd.with_font();
    board.advance(Duration::from_millis(100));
    lcd.paint(|canvas| page.paint(MOMENT, canvas));
    lcd.flush()?;
    Ok(lcd_sim::view::png(&board.glass()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_manuals_pictures_are_up_to_date() {
        for (name, picture) in super::all().unwrap() {
            if std::env::var_os("UPDATE_PICTURES").is_some() {
                std::fs::write(super::folder().join(&name), &picture).unwrap();
            }
            let kept = std::fs::read(super::folder().join(&name)).unwrap_or_default();
            assert!(
                kept == picture,
                "{name} is stale: run `cargo run --example pictures`"
            );
        }
    }
}
