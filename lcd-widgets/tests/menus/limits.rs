//! Limits from the state, live edits and floats.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Previous, Select, Step};
use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

use crate::undrawn;

#[derive(Default)]
struct Rig {
    x: i16,
    least: i16,
    most: i16,
    step: u8,
    axis: usize,
    places: [u8; 2],
    ends: [u8; 2],
    huge: u32,
    gain: f32,
    ceiling: f32,
}

screen! {
    Adjust(x: i16): 16 x 2 { row { "Offset", number(x, width: 5) } }
}

menu! {
    Main(rig: &mut Rig): 16 x 2 {
        "X" => number(rig.x, range: rig.least..=rig.most, step: rig.step, width: 6),
        "Jog" => number(rig.x, range: rig.least..=rig.most, step: rig.step, live: true),
        "Z" => number(rig.x, range: -99..=99, live: true, screen: Adjust(rig.x), stay: true, id: Z),
        "Axis" => number(rig.places[rig.axis], range: 0..rig.ends[rig.axis], step: 10, preview: true),
        "Huge" => number(rig.huge, range: rig.huge..=u32::MAX),
        "Gain" => number(rig.gain, range: 0.0..=5.0, step: 0.05, decimals: 2, preview: true),
        "Trim" => number(rig.gain, range: -rig.ceiling..=rig.ceiling, decimals: 1, float: true),
        "Mode" => choice(rig.step, options: [1, 5], live: true),
    }
}

/// In the edit of the item so far down.
fn editing(item: i16, change: impl FnOnce(&mut Rig)) -> MenuScript<Main> {
    let mut rig = Rig {
        x: 50,
        most: 100,
        step: 5,
        places: [20, 30],
        ends: [200, 45],
        ..Rig::default()
    };
    change(&mut rig);
    let mut script = MenuScript::new(Hd44780_16x2, Menu::new(), rig);
    script.send([Step(item), Select]);
    script
}

/// The words of the row that has the focus.
fn focused(script: &mut MenuScript<Main>) -> String {
    let rows = script.glass().rows();
    let row = rows.iter().find(|row| row.starts_with(['>', '*', 'x']));
    let words = row
        .unwrap()
        .split([' ', '↑', '↓'])
        .filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn limits_and_step_follow_the_state_during_an_edit() {
    let mut script = editing(0, |_| {});
    script.send([Next]);
    script.state.step = 20;
    script.send([Next]);
    assert_eq!(focused(&mut script), "*X 75");
    script.state.most = 60;
    assert_eq!(focused(&mut script), "*X 60");
    assert_eq!(script.send([Select]), [Event::Changed(MainField::X)]);
    assert_eq!(script.state.x, 60);
}

#[test]
fn a_limit_that_moved_unseen_commits_nothing() {
    let mut script = editing(0, |_| {});
    script.send([Step(6)]);
    script.state.most = 60;
    assert_eq!(undrawn(&mut script, 1, [Select]), []);
    assert_eq!(focused(&mut script), "*X 60");
    script.state.most = 100;
    assert_eq!(undrawn(&mut script, 1, [Select]), []);
    // One that leaves the value alone does not matter.
    assert_eq!(focused(&mut script), "*X 80");
    script.state.most = 90;
    assert_eq!(
        undrawn(&mut script, 1, [Select]),
        [Event::Changed(MainField::X)]
    );
    assert_eq!(script.state.x, 80);
}

#[test]
fn looking_at_a_value_that_a_limit_has_passed_writes_nothing() {
    let mut script = editing(0, |_| {});
    script.state.most = 10;
    assert_eq!(script.send([Select]), []);
    assert_eq!(script.state.x, 50);
}

#[test]
fn an_empty_range_disables_the_item_and_ends_its_edit() {
    let mut script = editing(0, |_| {});
    script.send([Next]);
    script.state.least = 101;
    assert_eq!(script.send([Select, Select]), []);
    assert_eq!(focused(&mut script), "xX 50");

    let mut script = editing(4, |rig| rig.huge = 3_000_000_000);
    assert!(!script.menu.is_editing());
    assert!(focused(&mut script).starts_with('x'));
}

#[test]
fn a_step_of_zero_counts_as_one_and_an_open_range_ends_at_a_step() {
    let mut script = editing(0, |rig| rig.step = 0);
    script.send([Next, Select]);
    assert_eq!(script.state.x, 51);
    let mut script = editing(3, |rig| rig.axis = 1);
    script.send([Step(9), Select]);
    assert_eq!(script.state.places, [20, 40]);
}

#[test]
fn an_edit_never_takes_the_limits_of_another_element() {
    let mut script = editing(3, |rig| rig.axis = 1);
    script.send([Next]);
    script.state.axis = 0;
    assert_eq!(
        undrawn(&mut script, 1, [Step(9)]),
        [Event::Preview(MainField::Places)]
    );
    assert!(!script.menu.is_editing());
    assert_eq!(script.state.places, [20, 30]);
}

#[test]
fn a_live_edit_is_never_taken_back() {
    let ends: [fn(&mut MenuScript<Main>); 5] = [
        |script| assert_eq!(script.send([Select]), []),
        |script| assert_eq!(script.send([Back]), []),
        |script| assert_eq!(script.wait(Millis(31_000)), [Event::Closed]),
        |script| assert_eq!(script.menu.close(&mut script.state), None),
        |script| script.state.least = 999,
    ];
    for end in ends {
        let mut script = editing(1, |_| {});
        assert_eq!(script.send([Next, Next]), [Event::Changed(MainField::X); 2]);
        end(&mut script);
        script.wait(Millis(50));
        assert_eq!((script.state.x, script.menu.is_editing()), (60, false));
    }
    let mut script = editing(7, |_| {});
    script.send([Next, Back]);
    assert_eq!(script.state.step, 1);
}

#[test]
fn a_live_edit_starts_from_wherever_the_firmware_put_the_value() {
    let mut script = editing(1, |_| {});
    script.state.x = 10;
    assert_eq!(focused(&mut script), "*Jog 10");
    script.send([Next]);
    assert_eq!(script.state.x, 15);
    script.state.x = 150;
    assert_eq!(script.send([Next]), [], "up must not move it down");
    script.send([Previous]);
    assert_eq!(script.state.x, 100);
}

#[test]
fn a_live_edit_may_have_a_screen_and_be_opened_by_the_firmware() {
    let mut script = editing(0, |_| {});
    let now = script.now();
    assert_eq!(
        script.menu.go_to(MainItem::Z, &mut script.state, now),
        Ok(None)
    );
    assert_eq!(undrawn(&mut script, 1, [Step(9)]), []);
    script.send([Previous]);
    script.wait(Millis(60_000));
    script.assert_rows(["Offset   49"]);
    script.send([Select]);
    assert_eq!(focused(&mut script), ">Z 49");
}

#[test]
fn every_step_of_a_float_is_the_number_that_one_would_write() {
    let mut script = editing(5, |_| {});
    for hundredths in (1..=100).chain((0..100).rev()).map(|step| step * 5) {
        let text = format!("{}.{:02}", hundredths / 100, hundredths % 100);
        let expected: f32 = text.parse().unwrap();
        script.send_every(
            Millis(150),
            [if expected > script.state.gain {
                Next
            } else {
                Previous
            }],
        );
        assert_eq!(script.state.gain, expected);
        assert_eq!(focused(&mut script), format!("*Gain {text}"));
    }
}

#[test]
fn a_float_off_the_steps_comes_back_exactly() {
    for gain in [0.123_456, -7.0, f32::INFINITY, f32::NAN] {
        for inputs in [&[Select][..], &[Next, Previous, Next, Back]] {
            let mut script = editing(5, |rig| rig.gain = gain);
            script.send(inputs.iter().copied());
            assert_eq!(script.state.gain.to_bits(), gain.to_bits());
        }
    }
    let mut script = editing(5, |rig| rig.gain = f32::NAN);
    script.send([Back]);
    assert_eq!(focused(&mut script), ">Gain NaN");
    script.send([Select, Next, Select]);
    assert_eq!(script.state.gain, 0.05);
}

#[test]
fn float_limits_from_the_state_are_never_passed() {
    for (steps, end) in [(90, 1.2), (-90, -1.2)] {
        let mut script = editing(6, |rig| rig.ceiling = 1.26);
        script.send([Step(steps), Select]);
        assert_eq!(script.state.gain, end);
    }
    for ceiling in [-1.0, f32::NAN] {
        assert!(!editing(6, |rig| rig.ceiling = ceiling).menu.is_editing());
    }
}
