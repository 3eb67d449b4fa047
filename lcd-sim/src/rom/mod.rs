//! Character ROMs: the shape of each code, and the characters that it can stand for.
//!
//! Each line of the tables beside this file holds a code, eight pixel rows and the characters,
//! the usual reading first. `NOTICE` credits the source of the bitmaps.

mod us2066;

use std::sync::LazyLock;

/// Eight pixel rows, top first, with bit 4 leftmost.
pub type Shape = [u8; 8];

/// The character ROM of a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rom {
    /// HD44780 A00 and ST7066U-0A: ASCII, katakana and some Greek.
    A00,
    /// HD44780 A02: Latin-1 and some Cyrillic.
    A02,
    /// ST7036-0A and ST7032-0D. The characters are the datasheet's; their shapes are borrowed.
    St7036,
    /// A ROM of which only ASCII is known. Every other code reads as `U+FFFD`.
    Ascii,
    /// The US2066's ROM A, which is not ASCII at 13 codes. Only those, the characters that they
    /// displace and the full block are known beyond ASCII.
    Us2066A,
    /// English and Russian. The shapes are the AiP31068L-002's. A code on which chips or sources
    /// differ reads as `U+FFFD`.
    Cyrillic,
    /// ST7066U-0B: Western European letters and Greek. The shapes are the AiP31068L-003's, and a
    /// doubtful code reads as `U+FFFD`.
    Western,
}

#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub shape: Shape,
    pub characters: &'static str,
}

type Table = [Entry; 256];

const BLANK: Entry = Entry {
    shape: [0; 8],
    characters: " ",
};
const UNKNOWN: Entry = Entry {
    shape: [31, 17, 17, 17, 17, 17, 31, 0],
    characters: "\u{fffd}",
};

static A00: LazyLock<Table> = LazyLock::new(|| parse(include_str!("a00.txt"), BLANK));
static A02: LazyLock<Table> = LazyLock::new(|| parse(include_str!("a02.txt"), BLANK));
static ST7036: LazyLock<Table> = LazyLock::new(|| parse(include_str!("st7036.txt"), BLANK));
static CYRILLIC: LazyLock<Table> = LazyLock::new(|| parse(include_str!("cyrillic.txt"), UNKNOWN));
static WESTERN: LazyLock<Table> = LazyLock::new(|| parse(include_str!("western.txt"), UNKNOWN));

impl Rom {
    pub(crate) fn entry(self, code: u8) -> Entry {
        let index = usize::from(code);
        match (self, code) {
            (Self::A02, _) | (Self::Ascii, b'\\' | b'~') => A02[index],
            (Self::A00, _) | (Self::Ascii, b' '..=b'}') => A00[index],
            (Self::St7036, _) => ST7036[index],
            (Self::Ascii, _) => UNKNOWN,
            (Self::Us2066A, _) => us2066::entry(code),
            (Self::Cyrillic, _) => CYRILLIC[index],
            (Self::Western, _) => WESTERN[index],
        }
    }
}

fn parse(text: &'static str, unlisted: Entry) -> Table {
    let mut table = [unlisted; 256];
    table[usize::from(b' ')] = BLANK;
    for line in text.lines() {
        let hex = |digits| u64::from_str_radix(digits, 16).expect("the ROM tables hold hex");
        table[hex(&line[..2]) as usize] = Entry {
            shape: hex(&line[3..19]).to_be_bytes(),
            characters: &line[20..],
        };
    }
    table
}
