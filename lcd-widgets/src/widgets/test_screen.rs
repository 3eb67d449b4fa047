//! A picture that shows what is wrong with a module's set-up.

use lcd_core::Millis;
use lcd_core::frame::{Canvas, Widget};
use lcd_core::text::Glyph;

const CHECKER: Glyph =
    Glyph::new([0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A]).with_fallback('*');

/// One picture of the [`TestScreen`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum TestPage {
    /// Each row has its number at both ends and the alphabet between: `1abcdef1`. A missing or
    /// misplaced number means that the module has another geometry than its preset.
    Geometry,
    /// Each row has `aou äöü°`. The ROMs agree on the first three and on none of the others.
    /// On a ROM that has Russian letters and no umlauts, it is `aou бяЖД`.
    Rom,
    /// Each row repeats `01248U*p`, which tries each data line against its neighbours.
    Wiring,
    /// Every cell has a chequered custom glyph, which shows dead lines of pixels.
    Pixels,
}

/// A test picture for any size, from which a person can tell wrong geometry, a wrong ROM and bad
/// wiring. It shows each [`TestPage`] for three seconds.
///
/// ```
/// use lcd_widgets::frame::{Content, Frame, Size};
/// use lcd_widgets::text::{Charset, Rom};
/// use lcd_widgets::widgets::{TestPage, TestScreen};
///
/// let mut frame = Frame::<Size<16, 2>>::new(Rom::A00, 8);
/// frame.paint(Charset::new(Rom::A00), 0, |canvas| {
///     canvas.draw(TestScreen::new().page(TestPage::Geometry));
/// });
/// assert_eq!(frame.cell(15, 1), Some(Content::Code(b'2')));
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct TestScreen(Option<TestPage>);

impl TestScreen {
    /// All pages in turn.
    pub fn new() -> Self {
        Self(None)
    }

    /// Stays on one page.
    #[must_use]
    pub fn page(self, page: TestPage) -> Self {
        Self(Some(page))
    }
}

impl Widget for TestScreen {
    fn paint(&self, canvas: &mut Canvas<'_>) {
        let page = self
            .0
            .unwrap_or_else(|| match canvas.step(Millis(3000), 4) {
                0 => TestPage::Geometry,
                1 => TestPage::Rom,
                2 => TestPage::Wiring,
                _ => TestPage::Pixels,
            });
        let last = canvas.width().saturating_sub(1);
        for (row, number) in (0..canvas.height()).zip('1'..='9') {
            match page {
                TestPage::Geometry => {
                    write(
                        canvas,
                        row,
                        ['?'].into_iter().chain('a'..='z').chain('A'..='Z'),
                    );
                    canvas.set(0, row, number);
                    canvas.set(last, row, number);
                }
                TestPage::Rom => write(canvas, row, sample(canvas).chars()),
                TestPage::Wiring => write(canvas, row, "01248U*p".chars().cycle()),
                TestPage::Pixels => canvas.area(0, row, u8::MAX, 1).fill(&CHECKER),
            }
        }
    }
}

/// Letters that tell this ROM from the others, which they can only if they come from it.
fn sample(canvas: &Canvas<'_>) -> &'static str {
    let has = |c| canvas.charset().__has(c);
    if has('я') && !has('ä') {
        "aou бяЖД"
    } else {
        "aou äöü°"
    }
}

fn write(canvas: &mut Canvas<'_>, row: u8, characters: impl Iterator<Item = char>) {
    for (column, character) in (0..canvas.width()).zip(characters) {
        canvas.set(column, row, character);
    }
}
