//! A module as lines of terminal text.

use std::env;
use std::io::IsTerminal;

use super::dots::{PITCH, Palette, Rgb, dot, extent};
use crate::glass::Glass;

/// How finely a [`View`] draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// Every pixel as half a character: six columns for each cell.
    Blocks,
    /// Every pixel as a braille dot: three columns for each cell.
    Dots,
    /// One character for each cell.
    Text,
}

impl Detail {
    /// The finest detail at which `glass` fits in so many columns and lines, or else text.
    pub fn fitting(glass: &Glass, columns: usize, lines: usize) -> Self {
        let fits = |detail: &Self| {
            let size = detail.size(glass);
            size.0 <= columns && size.1 <= lines
        };
        [Self::Blocks, Self::Dots]
            .into_iter()
            .find(fits)
            .unwrap_or(Self::Text)
    }

    /// The columns and lines that `glass` takes, with its frame.
    pub fn size(self, glass: &Glass) -> (usize, usize) {
        let (columns, rows) = (usize::from(glass.size().0), usize::from(glass.size().1));
        let (width, height) = extent(glass);
        match self {
            Self::Blocks => (width + 4, height.div_ceil(2) + 3),
            Self::Dots => (3 * columns + 4, 3 * rows + 1),
            Self::Text => (columns + 2, rows + 2),
        }
    }
}

/// The colours that a terminal has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Colors {
    /// No escape codes at all.
    None,
    /// The 256 colours that nearly every terminal has.
    Indexed,
    /// 24-bit colour.
    True,
}

impl Colors {
    /// What standard output can show, going by `NO_COLOR` and `COLORTERM`.
    pub fn detect() -> Self {
        let refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        match env::var("COLORTERM").as_deref() {
            _ if refused || !std::io::stdout().is_terminal() => Self::None,
            Ok("truecolor" | "24bit") => Self::True,
            _ => Self::Indexed,
        }
    }

    fn code(self, [red, green, blue]: Rgb) -> String {
        if self == Self::True {
            return format!("2;{red};{green};{blue}");
        }
        let level = |value: u8| {
            [48, 115, 155, 195, 235]
                .iter()
                .filter(|&&edge| value >= edge)
                .count()
        };
        format!(
            "5;{}",
            16 + 36 * level(red) + 6 * level(green) + level(blue)
        )
    }
}

/// Draws a [`Glass`] for a terminal.
///
/// The lines hold colour codes, block characters and the readings of cells, and nothing else:
/// whatever a module is sent, it cannot reach the terminal as a control code.
///
/// ```
/// use lcd_sim::view::{Colors, Detail, View};
/// # use lcd_sim::{Board, Chip, Model, Wiring};
/// # let board = Board::new(Model::new(Chip::Hd44780, 16, 2), Wiring::Gpio4);
///
/// let glass = board.glass();
/// let view = View::new(Detail::fitting(&glass, 80, 24), Colors::detect());
/// println!("{}", view.lines(&glass, board.now()).join("\n"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct View {
    detail: Detail,
    colors: Colors,
}

/// Half a period of the blinking cursor at a typical oscillator.
const BLINK_MS: u128 = 379;

/// A character, its colour and its background.
type Ink = (char, Rgb, Rgb);

impl View {
    /// A view with this detail and these colours.
    pub fn new(detail: Detail, colors: Colors) -> Self {
        Self { detail, colors }
    }

    /// The lines of the picture, all of [one width](Detail::size). `now` makes a cursor blink.
    pub fn lines(&self, glass: &Glass, now: std::time::Duration) -> Vec<String> {
        let (columns, lines) = self.detail.size(glass);
        let (palette, blink_lit) = (
            Palette::of(glass),
            (now.as_millis() / BLINK_MS).is_multiple_of(2),
        );
        let ink = |x, y| match self.detail {
            Detail::Blocks => Self::block(glass, &palette, x, y, blink_lit),
            Detail::Dots => (braille(glass, x, y, blink_lit), palette.on, palette.gap),
            Detail::Text => self.text(glass, &palette, x as u8, y as u8, blink_lit),
        };
        let edge = "─".repeat(columns - 2);
        let inner = (0..lines - 2)
            .map(|y| format!("│{}│", self.paint((0..columns - 2).map(|x| ink(x, y)))));
        [format!("╭{edge}╮")]
            .into_iter()
            .chain(inner)
            .chain([format!("╰{edge}╯")])
            .collect()
    }

    fn block(glass: &Glass, palette: &Palette, x: usize, y: usize, blink_lit: bool) -> Ink {
        let at = |y: usize| dot(glass, x.checked_sub(1)?, y.checked_sub(1)?, blink_lit);
        let (upper, lower) = (at(2 * y), at(2 * y + 1));
        // Only lit pixels are ink, so the picture also reads when it is copied without colours.
        let (character, behind) = match (upper, lower) {
            (Some(true), Some(true)) => ('█', upper),
            (Some(true), _) => ('▀', lower),
            (_, Some(true)) => ('▄', upper),
            _ => (' ', upper.and(lower)),
        };
        (character, palette.on, palette.color(behind))
    }

    fn text(&self, glass: &Glass, palette: &Palette, column: u8, row: u8, blink_lit: bool) -> Ink {
        let cell = glass.cell(column, row);
        let character = match cell.character() {
            // Terminals give these two columns, which would bend the frame.
            '\u{23e9}'..='\u{23f3}' | '\u{2e80}'..='\u{ff60}' | '\u{1f000}'.. => '▒',
            character => character,
        };
        let under_cursor = glass.pixels(column, row, blink_lit) != cell.shape();
        match (under_cursor, self.colors) {
            (true, Colors::None) => ('_', palette.on, palette.gap),
            (true, _) => (character, palette.gap, palette.on),
            (false, _) => (character, palette.on, palette.gap),
        }
    }

    fn paint(&self, inks: impl Iterator<Item = Ink>) -> String {
        if self.colors == Colors::None {
            return inks.map(|(character, ..)| character).collect();
        }
        let (mut line, mut current) = (String::new(), None);
        for (character, front, back) in inks {
            if current.replace((front, back)) != Some((front, back)) {
                line += &format!(
                    "\x1b[38;{};48;{}m",
                    self.colors.code(front),
                    self.colors.code(back)
                );
            }
            line.push(character);
        }
        line + "\x1b[0m"
    }
}

/// A cell is three braille characters by two, and an empty line parts the rows.
fn braille(glass: &Glass, x: usize, y: usize, blink_lit: bool) -> char {
    const DOTS: [(usize, usize); 8] = [
        (0, 0),
        (0, 1),
        (0, 2),
        (1, 0),
        (1, 1),
        (1, 2),
        (0, 3),
        (1, 3),
    ];
    if x == 0 || y % 3 == 2 {
        return ' ';
    }
    let (left, top) = (2 * (x - 1), y / 3 * PITCH.1 + y % 3 * 4);
    let lit = |&(dx, dy): &(usize, usize)| dot(glass, left + dx, top + dy, blink_lit) == Some(true);
    match DOTS
        .iter()
        .rev()
        .fold(0, |bits, at| bits << 1 | u32::from(lit(at)))
    {
        0 => ' ',
        bits => char::from_u32(0x2800 + bits).unwrap_or(' '),
    }
}
