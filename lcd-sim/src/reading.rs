//! How a custom shape reads as text.

use std::collections::HashMap;
use std::sync::LazyLock;

use lcd_core::frame::{Content, Frame, Size};
use lcd_core::text::{Charset, Rom};

use crate::rom::Shape;

/// What a shape without a reading of its own is written as.
const OTHER_SHAPE: char = '▒';

/// The characters that the driver's font draws with each shape, in the order of their code points.
static FONT: LazyLock<HashMap<Shape, Vec<char>>> = LazyLock::new(|| {
    let mut font = HashMap::<_, Vec<_>>::new();
    let mut frame = Frame::<Size<1, 1>>::new(Rom::Ascii, 8);
    for character in ('!'..'\u{2800}').filter(|character| !character.is_control()) {
        frame.paint(Charset::with_font(Rom::Ascii), 0, |canvas| {
            canvas.set(0, 0, character)
        });
        if let Some(Content::Shape(shape)) = frame.cell(0, 0) {
            font.entry(shape).or_default().push(character);
        }
    }
    font
});

/// Every reading of a shape, the usual one first. There is always one.
pub(crate) fn readings(shape: Shape) -> impl Iterator<Item = char> {
    let (block, letters) = (block(shape), FONT.get(&shape));
    let other = (block.is_none() && letters.is_none()).then_some(OTHER_SHAPE);
    block
        .into_iter()
        .chain(letters.into_iter().flatten().copied())
        .chain(other)
}

fn block(shape: Shape) -> Option<char> {
    let empty_rows = shape.iter().take_while(|&&row| row == 0).count();
    if shape[empty_rows..].iter().all(|&row| row == 0x1f) {
        return "█▇▆▅▄▃▂▁ ".chars().nth(empty_rows);
    }
    let columns = [0x10, 0x18, 0x1c, 0x1e]
        .iter()
        .position(|&row| shape == [row; 8])?;
    "▎▍▋▊".chars().nth(columns)
}
