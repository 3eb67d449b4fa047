//! Where a module differs from what its chip's datasheet suggests.

use lcd_core::module::{NhdC0220ba, St7036i20x2};
use lcd_sim::{Board, Chip, Model, connect, pairing};

use crate::rig::{Rig, listing};

#[test]
fn the_c0220ba_gets_the_extension_instructions_of_its_datasheet() {
    let mut rig = Rig::named("nhd-c0220ba", "gpio8");
    let sent = listing(&rig.executed(|rig| rig.lcd.flush().unwrap()));
    // The datasheet's program stays in table 1, where no glyph can be loaded.
    assert!(sent.contains("39 14 70 5e 6a 38"), "{sent}");
}

#[test]
fn the_c0220ba_shows_text_and_glyphs_with_either_strap() {
    let extension = Model::new(Chip::St7036, 20, 2).with_contrast_pin();
    for model in [extension, Model::new(Chip::St7036Normal, 20, 2)] {
        for bus in ["gpio4", "gpio8", "pcf8574", "spi"] {
            let pairing = pairing("nhd-c0220ba", Some(bus)).unwrap();
            let mut rig = Rig::on(pairing, Board::new(model, pairing.wiring));
            rig.show(&rig.full(8, 0));
        }
    }
    let (mut lcd, _) = connect(NhdC0220ba);
    assert!(lcd.set_contrast(32).is_err(), "its contrast is on a pin");
}

#[test]
fn an_underscore_on_a_us2066_is_code_c4() {
    for bus in ["i2c", "spi"] {
        let mut rig = Rig::named("us2066-16x2", bus);
        rig.show_rows(&["snake_case__"]);
        assert_eq!(rig.board.glass().cell(5, 0).code(), 0xC4);
        assert!(rig.lcd.is_shown_on(&rig.board.glass()));
        rig.board.disturb(|chip| chip.ddram[5] = 0x5F);
        assert!(!rig.lcd.is_shown_on(&rig.board.glass()));
    }
}

#[test]
fn all_of_ascii_is_right_on_a_us2066_with_the_font() {
    let mut rig = Rig::named("us2066-16x2", "i2c");
    rig.lcd = rig.lcd.with_font();
    for character in ' '..='~' {
        rig.show_rows(&[&character.to_string()]);
    }
}

#[test]
fn the_20x2_st7036i_starts_at_its_makers_contrast() {
    let (mut lcd, board) = connect(St7036i20x2);
    lcd.flush().unwrap();
    // Newhaven's program for the NHD-C0220BiZ sends 78 5E 6D.
    let chip = &board.registers()[0];
    assert_eq!(
        (chip.contrast, chip.booster, chip.follower_ratio),
        (40, true, 5)
    );
}
