//! Word wrapping, which the paragraph widget and the check of its literals share.

use super::{Cell, Charset, Text};

/// A run of the cells of a text.
#[derive(Clone, Copy, Debug, Default)]
pub struct Line {
    /// The index of its first cell.
    pub start: u16,
    /// The index after its last cell.
    pub end: u16,
}

/// Passes on each line of `text`, without the spaces at which it was broken.
pub fn wrap(text: &dyn Text, charset: Charset, width: u8, emit: &mut dyn FnMut(Line)) {
    let width = u16::from(width.max(1));
    // `line` ends after its last visible cell. `before_word` is its end without its last word.
    let mut line = Line::default();
    let (mut index, mut word, mut before_word) = (0u16, 0, 0);
    charset.read(text, |cell| {
        let Some(next) = index.checked_add(1) else {
            return;
        };
        match cell {
            Cell::Char('\n') => {
                emit(line);
                line = Line {
                    start: next,
                    end: next,
                };
                (word, before_word) = (next, next);
            }
            Cell::Char(' ') => (word, before_word) = (next, line.end),
            _ => {
                if index - line.start >= width && before_word > line.start {
                    emit(Line {
                        end: before_word,
                        ..line
                    });
                }
                if index - line.start >= width && word > line.start {
                    line.start = word;
                }
                if index - line.start >= width {
                    emit(line);
                    line.start = index;
                }
                line.end = next;
            }
        }
        index = next;
    });
    if line.end > line.start {
        emit(line);
    }
}
