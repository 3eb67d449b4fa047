//! The glass never shows something false without saying so.

use lcd_sim::connect;
use lcd_widgets::prelude::*;

use crate::stage::{Stage, area, line};

#[test]
fn a_number_is_never_cut_wherever_it_is_used() {
    screen! {
        Cut(value: u32): 12 x 4 {
            row { label(number(value), width: 3) }
            row { label(value, width: 3) }
            row { format("n={}", value, width: 5) }
            row { format("n={}", number(value, decimals: 1), width: 6) }
        }
    }
    let rows = |value| -> Vec<String> {
        let rows = Stage::new().screen(Cut, value);
        rows.iter().map(|row| row.trim_end().into()).collect()
    };
    assert_eq!(rows(123), ["123", "123", "n=123", "n=12.3"]);
    // A template marks its last cell, whatever was cut.
    assert_eq!(rows(12_345), ["***", "***", "n=12*", "n=123*"]);

    let number = Number::new(12_345);
    for align in [Align::Left, Align::Center, Align::Right] {
        assert_eq!(line(3, Label::new(&number).align(align)), "***");
    }
    assert!(area(2, 2, Paragraph::new(&number)).concat().contains('*'));
}

#[test]
fn a_scroller_with_a_ticking_number_reaches_its_end() {
    let mut stage = Stage::<Size<8, 1>>::new();
    let reaches_end = (0..100).any(|tenths| {
        let seconds = Number::new(5 + tenths / 10);
        let parts: [&dyn Text; 3] = [&"Up for ", &seconds, &" s, and all is well"];
        let text = Formatted::new(&parts);
        stage.at(100 * tenths).draw(Scroller::new(&text));
        stage.row().ends_with("well")
    });
    assert!(reaches_end);
}

#[test]
fn ascii_that_the_rom_lacks_is_shown_or_reported() {
    screen! {
        Path(text: &str): 16 x 2 { row { label(text) } }
    }
    for (c, text) in [('\\', "\\"), ('~', "~")] {
        let (mut lcd, _) = connect(Hd44780_16x2);
        assert!(lcd.draw(&Path, text).is_degraded(), "{c}");

        let (lcd, board) = connect(Hd44780_16x2);
        let mut lcd = lcd.with_font();
        assert!(!lcd.draw(&Path, text).is_degraded());
        lcd.flush().unwrap();
        assert!(board.glass().cell(0, 0).is_custom());
    }
}

#[test]
fn a_coarse_sparkline_shares_the_shapes_of_a_fine_one() {
    screen! {
        Charts(levels: &[u8]): 8 x 2 {
            sparkline(levels, range: 0..=8, height: 1),
            sparkline(levels, range: 0..=8, coarse: true, height: 1),
        }
    }
    let mut stage = Stage::<Size<8, 2>>::new();
    let drawn = stage.paint(|canvas| Charts.paint(&[1, 2, 3, 4, 5, 6, 7, 8][..], canvas));
    assert!(!drawn.is_degraded());
    assert_eq!(stage.row(), "▁▂▃▄▅▆▇█");
}
