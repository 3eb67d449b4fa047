//! A frame to paint on, read back as rows of text.

use lcd_widgets::frame::{Content, Drawn, Frame, Grid};
use lcd_widgets::prelude::*;
use lcd_widgets::text::Charset;

pub const ROMS: [Rom; 8] = [
    Rom::A00,
    Rom::A02,
    Rom::St7036,
    Rom::Ascii,
    Rom::Cyrillic,
    Rom::Western,
    Rom::Us2066A,
    Rom::Custom,
];

pub struct Stage<G: Grid = Size<40, 4>> {
    pub frame: Frame<G>,
    pub charset: Charset,
    pub now_ms: u32,
}

impl<G: Grid> Stage<G> {
    pub fn new() -> Self {
        Self::with_rom(Rom::A00)
    }

    pub fn with_rom(rom: Rom) -> Self {
        Self {
            frame: Frame::new(rom, 8),
            charset: Charset::with_font(rom),
            now_ms: 0,
        }
    }

    pub fn at(&mut self, now_ms: u32) -> &mut Self {
        self.now_ms = now_ms;
        self
    }

    pub fn paint(&mut self, painter: impl FnOnce(&mut Canvas<'_>)) -> Drawn {
        self.frame.paint(self.charset, self.now_ms, painter)
    }

    pub fn draw(&mut self, widget: impl Widget) -> Drawn {
        self.paint(|canvas| canvas.draw(widget))
    }

    pub fn screen<A>(&mut self, screen: impl Screen<A, Size = G>, state: A) -> Vec<String> {
        self.paint(|canvas| screen.paint(state, canvas));
        self.rows()
    }

    pub fn cells(&self, row: u8) -> Vec<Content> {
        (0..G::COLUMNS as u8)
            .map(|column| self.frame.cell(column, row).unwrap())
            .collect()
    }

    pub fn rows(&self) -> Vec<String> {
        (0..G::ROWS as u8)
            .map(|row| self.cells(row).into_iter().map(letter).collect())
            .collect()
    }

    pub fn row(&self) -> String {
        self.rows().remove(0)
    }
}

/// ASCII as itself, bars as block elements (one eighth for each pixel), and the rest as `¤`.
fn letter(content: Content) -> char {
    let rows = match content {
        Content::Code(0xFF) => return '█',
        Content::Code(0xDF) => return '°',
        Content::Code(code @ 0x20..=0x7D) => return code.into(),
        Content::Code(_) => return '¤',
        Content::Shape(rows) => rows,
    };
    let lit = rows.iter().filter(|&&row| row == 0x1F).count();
    let across = [
        (0x10, '▏'),
        (0x18, '▎'),
        (0x1C, '▍'),
        (0x1E, '▌'),
        (0x01, '①'),
        (0x03, '②'),
        (0x07, '③'),
        (0x0F, '④'),
    ];
    match across.iter().find(|(row, _)| rows == [*row; 8]) {
        Some(&(_, letter)) => letter,
        None if rows[..8 - lit].iter().all(|&row| row == 0) => {
            " ▁▂▃▄▅▆▇█".chars().nth(lit).unwrap()
        }
        None if rows[lit..].iter().all(|&row| row == 0) => '▀',
        None => '¤',
    }
}

/// What `widget` paints in an area of this size, which must be all that it paints.
pub fn area(width: u8, height: u8, widget: impl Widget) -> Vec<String> {
    let mut stage: Stage = Stage::new();
    stage.paint(|canvas| canvas.area(0, 0, width, height).draw(widget));
    let rows = stage.rows();
    let inside = |row: &String| row.chars().take(width.into()).collect::<String>();
    let shown: Vec<_> = rows.iter().take(height.into()).map(inside).collect();
    assert_eq!(
        shown.concat().replace(' ', ""),
        rows.concat().replace(' ', "")
    );
    shown
}

pub fn line(width: u8, widget: impl Widget) -> String {
    area(width, 1, widget).remove(0)
}
