//! A page for each kind of widget, in two sizes. The gallery shows them live, and the manual's
//! pictures are made from them.

mod large;
#[cfg(test)]
mod pictures;
mod scene;
mod small;

use lcd_widgets::frame::Grid;
use lcd_widgets::prelude::*;
use scene::Scene;

/// One page of the gallery.
#[derive(Clone, Copy, Debug)]
pub struct Page {
    /// The name of its picture.
    pub name: &'static str,
    /// The items that it shows.
    pub items: &'static str,
    large: fn(&Scene, &mut Canvas<'_>),
    small: fn(&Scene, &mut Canvas<'_>),
}

macro_rules! pages {
    ($($screen:ident $name:literal: $items:literal,)*) => {
        &[$(Page {
            name: $name,
            items: $items,
            large: |scene, canvas| centred(&large::$screen, scene, canvas),
            small: |scene, canvas| centred(&small::$screen, scene, canvas),
        }),*]
    };
}

/// Every page, in the order that they are shown.
pub const PAGES: &[Page] = pages! {
    Player "player": "scroller, icon, bar, duration and gap",
    Numbers "numbers": "number and format",
    Watch "clock": "big_digits of a clock",
    Scale "big-digits": "big_digits of a number",
    Tanks "bars": "bar and center_bar",
    Spectrum "vertical-bars": "vertical_bar, repeated with for",
    Trend "sparkline": "sparkline",
    Notice "paragraph": "paragraph, and label with an ellipsis",
    Departures "scrollers": "line_scroller, and a scroller that bounces",
    Languages "text": "UTF-8 from the ROM and the built-in font, in pages",
    Icons "icons": "icon, in pages",
    Alarm "animation": "animation, spinner, glyph, blink, urgent and cursor",
};

impl Page {
    /// The least size that the gallery runs on, in columns and rows.
    pub const LEAST_SIZE: (u8, u8) = (16, 2);

    /// Paints the page as it is at `now`, in the larger size if that fits.
    pub fn paint(&self, now: UptimeMs, canvas: &mut Canvas<'_>) {
        let is_large = canvas.width() >= 20 && canvas.height() >= 4;
        let paint = if is_large { self.large } else { self.small };
        paint(&Scene::at(now), canvas);
    }
}

fn centred<'a, S: Screen<&'a Scene>>(screen: &S, scene: &'a Scene, canvas: &mut Canvas<'_>) {
    let (width, height) = (S::Size::COLUMNS as u8, S::Size::ROWS as u8);
    let left = canvas.width().saturating_sub(width) / 2;
    let top = canvas.height().saturating_sub(height) / 2;
    screen.paint(scene, &mut canvas.area(left, top, width, height));
}
