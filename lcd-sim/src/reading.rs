//! How a custom shape reads as text.

use crate::rom::Shape;

/// What a shape without a reading of its own is written as.
pub(crate) const OTHER_SHAPE: char = '▒';

pub(crate) fn read(shape: Shape) -> char {
    block(shape).unwrap_or(OTHER_SHAPE)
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
