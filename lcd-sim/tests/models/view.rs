//! The terminal view and the PNG pictures.

use std::time::Duration;

use lcd_sim::view::{Colors, Detail, View, png};
use lcd_sim::{Chip, Glass, Model, Rom, Wiring};

use crate::rig::*;

fn showing(model: Model, text: &[u8]) -> Glass {
    let board = started(model, Wiring::Gpio8);
    data(&board, text);
    board.glass()
}

fn plain(detail: Detail, glass: &Glass) -> Vec<String> {
    View::new(detail, Colors::None).lines(glass, Duration::ZERO)
}

#[test]
fn pixels_are_drawn_as_blocks_or_dots() {
    let glass = showing(Model::new(Chip::Hd44780, 1, 1), b"L");
    assert_eq!(
        plain(Detail::Blocks, &glass),
        [
            "╭───────╮",
            "│ ▄     │",
            "│ █     │",
            "│ █     │",
            "│ █▄▄▄▄ │",
            "│       │",
            "╰───────╯"
        ]
    );
    assert_eq!(
        plain(Detail::Dots, &glass),
        ["╭─────╮", "│ ⡇   │", "│ ⠧⠤⠄ │", "╰─────╯"]
    );
    assert_eq!(plain(Detail::Text, &glass), ["╭─╮", "│L│", "╰─╯"]);
}

#[test]
fn the_detail_follows_the_window() {
    let glass = showing(Model::new(Chip::Hd44780, 20, 4), b"");
    for (columns, lines, detail) in [
        (140, 30, Detail::Blocks),
        (80, 24, Detail::Dots),
        (140, 10, Detail::Text),
        (0, 0, Detail::Text),
    ] {
        assert_eq!(Detail::fitting(&glass, columns, lines), detail);
        let drawn = plain(detail, &glass);
        assert!(
            drawn
                .iter()
                .all(|line| (line.chars().count(), drawn.len()) == detail.size(&glass))
        );
    }
}

#[test]
fn no_code_reaches_the_terminal_as_a_control_character() {
    let codes: Vec<u8> = (0..=255).collect();
    for rom in [
        Rom::A00,
        Rom::A02,
        Rom::St7036,
        Rom::Ascii,
        Rom::Cyrillic,
        Rom::Western,
    ] {
        for codes in codes.chunks(80) {
            let glass = showing(Model::new(Chip::Hd44780, 40, 2).with_rom(rom), codes);
            assert!(
                !plain(Detail::Text, &glass)
                    .concat()
                    .contains(char::is_control)
            );
        }
    }
}

#[test]
fn a_png_has_the_pixels_of_the_glass() {
    let file = png(&showing(HD_16X2, b"L"));
    assert_eq!(file, png(&showing(HD_16X2, b"L")));
    let mut reader = png::Decoder::new(std::io::Cursor::new(file))
        .read_info()
        .unwrap();
    let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut pixels).unwrap().width as usize;
    let dark = |x: usize, y: usize| pixels[4 * ((61 + 5 * y) * width + 61 + 5 * x) + 1] < 100;
    let row = |y| (0..5).fold(0, |bits, x| bits << 1 | u8::from(dark(x, y)));
    assert_eq!(
        [0, 1, 2, 3, 4, 5, 6, 7].map(row),
        [16, 16, 16, 16, 16, 16, 31, 0]
    );
}
