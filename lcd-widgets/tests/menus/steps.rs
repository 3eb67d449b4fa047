//! How far a turn goes.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Next, Previous, Select, Step, Up};
use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

menu! {
    Dials(value: &mut i32) -> usize: 16 x 2 {
        "Pan" => number(*value, range: -127..=127, step: 10),
        "Feed" => number(*value, range: 0..=2350, step: 100),
        "Odd" => number(*value, range: 1..=99, step: 2),
        "Speed" => number(*value, range: 0..=5000),
        "Songs" => list(2000, label: |_| "song", action: |i| i),
    }
}

/// The value after each click, with an edit of its own for each.
fn clicks(item: i16, from: i32, click: Input, count: usize) -> Vec<i32> {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Dials>::new(), from);
    script.send([Step(item)]);
    let next = |_| {
        script.send([Select, click, Select]);
        script.state
    };
    (0..count).map(next).collect()
}

#[test]
fn a_click_is_one_step_from_wherever_the_value_is() {
    assert_eq!(clicks(0, 0, Next, 1), [10]);
    assert_eq!(clicks(0, 0, Previous, 1), [-10]);
    assert_eq!(clicks(1, 123, Next, 2), [223, 323]);
    assert_eq!(clicks(1, 123, Previous, 3), [23, 0, 0]);
}

#[test]
fn the_step_away_from_an_end_leads_back_to_the_round_values() {
    assert_eq!(clicks(0, 127, Previous, 13)[11..], [10, 0]);
    assert_eq!(clicks(0, -127, Next, 13)[11..], [-10, 0]);
    assert_eq!(clicks(1, 2350, Previous, 2), [2300, 2200]);
    assert_eq!(clicks(2, 99, Previous, 2), [97, 95]);
    assert_eq!(clicks(2, 1, Next, 2), [3, 5]);
}

/// Where 40 clicks lead, if the knob is read every `read_ms` and `send` makes inputs of a count.
fn spun(item: i16, click_ms: u32, read_ms: u32, send: fn(i16) -> Vec<Input>) -> i32 {
    let (mut menu, mut value) = (Menu::<Dials>::new(), 0);
    for input in [Step(item), Select] {
        menu.update(Some(input), &mut value, UptimeMs(0));
    }
    let (mut now, mut sent) = (0, 0);
    while sent < 40 {
        now += read_ms;
        let made = (now / click_ms).min(40);
        for input in send((made - sent) as i16) {
            menu.update(Some(input), &mut value, UptimeMs(2000 + now));
        }
        sent = made;
    }
    match menu.update(Some(Select), &mut value, UptimeMs(3000 + now)) {
        Some(Event::Action(entry)) => entry as i32,
        _ => value,
    }
}

fn summed(count: i16) -> Vec<Input> {
    vec![Step(count)]
}

fn queued(count: i16) -> Vec<Input> {
    vec![Step(1); count as usize]
}

#[test]
fn a_turn_goes_about_as_far_however_often_the_knob_is_read() {
    assert_eq!(spun(3, 20, 1, summed), 3068);
    for read_ms in [100, 170, 250, 500] {
        for click_ms in [15, 20, 30, 80, 200] {
            let often = spun(3, click_ms, 1, summed);
            let is_near = |moved: i32| (moved - often).abs() <= often / 5;
            let moved = spun(3, click_ms, read_ms, summed);
            assert!(is_near(moved), "{moved}, {often}: {click_ms}, {read_ms}");
            let moved = spun(3, click_ms, read_ms, queued);
            assert!(
                click_ms > 30 || is_near(moved),
                "{moved}: {click_ms}, {read_ms}"
            );
        }
    }
}

#[test]
fn a_long_list_gathers_speed_and_a_slow_click_is_one_entry() {
    let often = spun(4, 20, 1, summed);
    assert!(often > 1000, "{often}");
    assert_eq!(spun(4, 20, 200, summed), often);
    assert_eq!(spun(4, 200, 1, summed), 40);

    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Dials>::new(), 0);
    script.send([Step(4), Select, Step(1000)]);
    script.send_every(Millis(20), [Up; 60]);
    assert_eq!(script.send([Next, Select]), [Event::Action(1)]);
}
