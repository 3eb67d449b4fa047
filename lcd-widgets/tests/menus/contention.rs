//! The firmware changes a value, or an index, while the user edits it.

use std::net::Ipv4Addr;
use std::ops::{Index, IndexMut};

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Next, Previous, Select, Step};
use lcd_widgets::module::Hd44780_20x4;
use lcd_widgets::prelude::*;

use crate::appliance::small::Setup;
use crate::appliance::{App, Mode};
use crate::{at, undrawn};

struct Sides([u8; 2]);

impl Index<bool> for Sides {
    type Output = u8;

    fn index(&self, right: bool) -> &u8 {
        &self.0[usize::from(right)]
    }
}

impl IndexMut<bool> for Sides {
    fn index_mut(&mut self, right: bool) -> &mut u8 {
        &mut self.0[usize::from(right)]
    }
}

struct Oven {
    heat: u16,
    live: bool,
    baud: u32,
    count: u64,
    zone: usize,
    zones: Vec<[u8; 2]>,
    fans: [bool; 2],
    right: bool,
    sides: Sides,
}

menu! {
    Bake(oven: &mut Oven): 20 x 4 {
        "Heat" => number(oven.heat, range: 170..=300),
        "Live" => number(oven.heat, range: 170..=300, preview: true, enabled: oven.live),
        "Baud" => choice(oven.baud, options: [9600, 115_200], preview: true),
        "Count" => number(oven.count, range: 0..=9, preview: true),
        "Fan" => toggle(oven.fans[oven.zone]),
        "Side" => number(oven.sides[oven.right], range: 0..=99),
        if oven.zone < oven.zones.len() {
            "Zone" => number(oven.zones[oven.zone][usize::from(oven.right)], range: 0..=99),
            "Trim" => number(oven.zones[oven.zone][1], range: 0..=99, preview: true),
        }
    }
}

const HEAT: i16 = 0;
const LIVE: i16 = 1;
const BAUD: i16 = 2;
const COUNT: i16 = 3;
const FAN: i16 = 4;
const SIDE: i16 = 5;
const ZONE: i16 = 6;
const TRIM: i16 = 7;

fn oven(item: i16) -> MenuScript<Bake> {
    let oven = Oven {
        heat: 215,
        live: true,
        baud: 19_200,
        count: 1 << 40,
        zone: 1,
        zones: vec![[10, 20], [30, 40]],
        fans: [false; 2],
        right: false,
        sides: Sides([1, 5]),
    };
    let mut script = MenuScript::new(Hd44780_20x4, Menu::new(), oven);
    script.send([Step(item)]);
    script
}

type WayOut = fn(&mut MenuScript<Bake>) -> Vec<Event<Bake>>;

const CANCELS: [WayOut; 5] = [
    |script| script.send([Back]),
    |script| script.wait(Millis(31_000)),
    |script| undrawn(script, 3_600_000, [Select]),
    |script| script.menu.close(&mut script.state).into_iter().collect(),
    |script| {
        script.state.live = false;
        script.send([Select])
    },
];

#[test]
fn the_time_out_wins_over_a_late_select() {
    let mut script = oven(HEAT);
    script.send([Select, Next]);
    script.menu.open(UptimeMs(3_600_000));
    assert_eq!(undrawn(&mut script, 3_600_000, [Select]), [Event::Closed]);
    assert_eq!(script.state.heat, 215);
}

#[test]
fn an_edit_that_was_not_turned_leaves_a_cut_out_alone_and_one_that_was_wins() {
    for item in [HEAT, LIVE] {
        let mut script = oven(item);
        script.send([Select]);
        script.state.heat = 0;
        assert_eq!((script.send([Select]), script.state.heat), (vec![], 0));

        let mut script = oven(item);
        script.send([Select, Next]);
        script.state.heat = 0;
        assert_eq!(script.send([Select]), [Event::Changed(BakeField::Heat)]);
        assert_eq!(script.state.heat, 216);
    }
}

#[test]
fn no_editor_writes_back_what_it_only_showed() {
    let firmwares = App {
        mode: Mode::Off,
        baud: 300,
        name: "new".try_into().unwrap(),
        wake: TimeOfDay::new(1, 2, 3).unwrap(),
        today: Date::new(1999, 1, 1).unwrap(),
        address: Ipv4Addr::BROADCAST,
        days: 0,
        ..App::default()
    };
    let paths: [&[i16]; 7] = [&[1], &[7, 0], &[7, 1], &[7, 2], &[7, 3], &[7, 4], &[7, 5]];
    for path in paths {
        let mut script = at::<Setup>(path);
        // The second time round, the date and the rate are out of range from the start.
        for _ in 0..2 {
            script.send([Select]);
            script.state = firmwares.clone();
            while script.menu.is_editing() {
                assert_eq!(script.send([Select]), []);
            }
            assert_eq!(script.state, firmwares);
        }
    }
}

#[test]
fn a_cancel_undoes_only_what_the_menu_wrote() {
    for cancel in CANCELS {
        for turns_again in [false, true] {
            let mut script = oven(LIVE);
            script.send([Select, Next]);
            script.state.heat = 0;
            script.send(turns_again.then_some(Next));
            let previews = cancel(&mut script).contains(&Event::Preview(BakeField::Heat));
            assert_eq!((script.state.heat, previews), (0, turns_again));
        }
    }
}

#[test]
fn a_value_that_the_firmware_comes_back_to_is_the_firmwares() {
    let mut script = oven(LIVE);
    script.send([Select, Next]);
    for heat in [0, 216] {
        script.state.heat = heat;
        script.wait(Millis(50));
    }
    assert_eq!((script.send([Back]), script.state.heat), (vec![], 216));
}

#[test]
fn looking_at_a_value_out_of_range_does_not_change_it() {
    for item in [HEAT, LIVE] {
        let mut script = oven(item);
        script.state.heat = 0;
        assert_eq!(
            (script.send([Select, Select]), script.state.heat),
            (vec![], 0)
        );
        script.send([Select, Previous, Select]);
        assert_eq!(script.state.heat, 170);
    }
}

#[test]
fn a_value_that_its_editor_cannot_hold_outlasts_a_cancelled_preview() {
    let mut script = oven(BAUD);
    script.send([Select, Next, Back, Next, Select, Previous, Back]);
    assert_eq!((script.state.baud, script.state.count), (19_200, 1 << 40));
    let mut script = oven(COUNT);
    assert_eq!(
        script.send([Select, Previous, Select]),
        [Event::Changed(BakeField::Count)]
    );
    assert_eq!(script.state.count, 8);
}

#[test]
fn seconds_that_are_not_shown_run_on() {
    let mut script = at::<Setup>(&[7, 2]);
    script.send([Select, Next]);
    script.state.wake = TimeOfDay::new(6, 30, 42).unwrap();
    script.send([Select, Select]);
    assert_eq!(Some(script.state.wake), TimeOfDay::new(7, 30, 42));
}

#[test]
fn an_edit_stays_with_the_element_that_was_opened() {
    let mut script = oven(ZONE);
    script.send([Select, Next]);
    (script.state.zone, script.state.right) = (0, true);
    script.send([Select]);
    assert_eq!(script.state.zones, [[10, 20], [31, 40]]);

    let mut script = oven(TRIM);
    script.send([Select, Next]);
    script.state.zone = 0;
    script.send([Next]);
    assert_eq!(script.state.zones, [[10, 20], [30, 42]]);
    script.send([Back]);
    assert_eq!(script.state.zones, [[10, 20], [30, 40]]);
}

#[test]
fn an_edit_ends_when_its_element_cannot_be_reached() {
    for zone in [0, 1] {
        let mut script = oven(TRIM);
        script.send([Select, Next]);
        script.state.zones.pop();
        script.state.zone = zone;
        assert_eq!(undrawn(&mut script, 0, [Select]), []);
        assert!(script.state.zones == [[10, 20]] && !script.menu.is_editing());
    }

    let mut script = oven(SIDE);
    script.send([Select, Next, Select, Select, Next]);
    script.state.right = true;
    assert_eq!(undrawn(&mut script, 0, [Select]), []);
    assert_eq!(script.state.sides.0, [2, 5]);
}

#[test]
fn a_toggle_does_not_flip_an_element_that_was_not_shown() {
    let mut script = oven(FAN);
    script.state.zone = 0;
    assert_eq!(undrawn(&mut script, 0, [Select]), []);
    script.send([Select]);
    assert_eq!(script.state.fans, [true, false]);
}
