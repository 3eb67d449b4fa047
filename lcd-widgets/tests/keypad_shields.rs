//! The presets for keypad shields, against the readings of each kind.

use lcd_widgets::UptimeMs;
use lcd_widgets::input::{Input, Ladder};

/// Right, Up, Down, Left and Select.
const KEYS: [Input; 5] = [
    Input::Select,
    Input::Up,
    Input::Down,
    Input::Back,
    Input::Select,
];

/// What one short press gives.
fn press(ladder: &Ladder, reading: u16) -> Vec<Input> {
    let mut ladder = ladder.clone();
    let levels = [[1023; 10], [reading; 10], [1023; 10]].concat();
    let times = (0..).step_by(10).map(UptimeMs);
    times
        .zip(levels)
        .filter_map(|(now, level)| ladder.update(level, now))
        .collect()
}

#[track_caller]
fn assert_keys(ladder: &Ladder, readings: [u16; 5]) {
    assert_eq!(
        readings.map(|reading| press(ladder, reading)),
        KEYS.map(|key| vec![key])
    );
}

/// Resistors of 1% and a noisy ADC move a reading by some counts.
#[track_caller]
fn assert_keys_with_margin(ladder: &Ladder, readings: [u16; 5]) {
    for error in [-20, 0, 20] {
        assert_keys(
            ladder,
            readings.map(|reading| reading.saturating_add_signed(error)),
        );
    }
    assert_eq!(press(ladder, 1000), []);
}

#[test]
fn version_1_0_and_its_common_clone() {
    assert_keys_with_margin(&Ladder::keypad_shield(), [0, 144, 329, 504, 741]);
    assert_keys_with_margin(&Ladder::keypad_shield(), [0, 100, 257, 411, 640]);
}

#[test]
fn version_1_1_has_its_makers_limits() {
    let ladder = Ladder::keypad_shield_v1_1();
    assert_keys(&ladder, [0, 50, 250, 450, 650]);
    assert_keys(&ladder, [49, 249, 449, 649, 849]);
    assert_eq!(press(&ladder, 850), []);
}

#[test]
fn cytrons_shield() {
    assert_keys_with_margin(&Ladder::keypad_shield_cytron(), [0, 512, 683, 768, 819]);
}
