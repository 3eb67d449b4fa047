use std::net::Ipv4Addr;

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Down, Next, Previous, Select, Step, Up};
use lcd_widgets::menu::Tree;
use lcd_widgets::module::Hd44780_20x4;
use lcd_widgets::prelude::*;

use crate::appliance::small::{Setup, SetupField};
use crate::appliance::{App, Mode};
use crate::at;

fn cursor<T: Tree>(script: &mut MenuScript<T>) -> Option<(u8, u8)> {
    let glass = script.glass();
    glass.cursors().first().map(|at| (at.column, at.row))
}

#[test]
fn an_edit_works_on_a_copy_until_it_is_confirmed() {
    let mut script = at::<Setup>(&[0]);
    assert_eq!(script.send([Select, Up, Next, Step(2), Down]), []);
    script.assert_rows(["*Target  61.5°C", " Mode       Öko↓"]);
    assert_eq!(
        (script.state.target, cursor(&mut script)),
        (600, Some((12, 0)))
    );
    assert_eq!(script.send([Back]), []);
    script.assert_rows([">Target  60.0°C", " Mode       Öko↓"]);
    assert_eq!(
        script.send([Select, Previous, Select]),
        [Event::Changed(SetupField::Target)]
    );
    assert_eq!((script.state.target, cursor(&mut script)), (595, None));
}

struct Tuning {
    gain: i16,
    count: u32,
    wide: i32,
}

menu! {
    Tune(tuning: &mut Tuning): 20 x 4 {
        "Gain" => number(tuning.gain, range: -5..=100, step: 7, decimals: 2),
        "Fast" => number(tuning.count, range: 0..=100_000),
        "Even" => number(tuning.count, range: 0..=100_000, accelerate: false),
        "Wide" => number(tuning.wide, range: i32::MIN..=i32::MAX, step: 2_000_000_000),
        "Round" => number(tuning.count, range: 0..360, step: 90, wrap: true),
    }
}

fn tune(down: i16) -> MenuScript<Tune> {
    let tuning = Tuning {
        gain: 30,
        count: 0,
        wide: 0,
    };
    let mut script = MenuScript::new(Hd44780_20x4, Menu::new(), tuning);
    script.send([Step(down)]);
    script
}

#[test]
fn a_hundred_confirms_do_not_drift_and_the_ends_are_exact() {
    let mut script = tune(0);
    assert_eq!(script.send([Select; 200]), []);
    assert_eq!(script.glass().rows()[0], ">Gain          0.30 ");
    for (turn, end) in [(Next, 100), (Previous, -5)] {
        script.send([Select].into_iter().chain([turn; 30]).chain([Select]));
        assert_eq!(script.state.gain, end);
    }
    assert_eq!(script.glass().rows()[0], ">Gain         -0.05 ");
    script.send([Select, Step(1), Select]);
    assert_eq!(script.state.gain, 2);
}

#[test]
fn a_spin_accelerates_unless_that_is_off_and_a_slow_or_reversed_detent_is_one_step() {
    let spun = |item, then: &[Input]| {
        let mut script = tune(item);
        script.send([Select]);
        script.send_every(Millis(20), [Step(1); 30].iter().chain(then).copied());
        script
    };
    let confirmed = |mut script: MenuScript<Tune>, slowly: &[Input]| {
        script.wait(Millis(300));
        script.send(slowly.iter().copied().chain([Select]));
        script.state.count
    };
    let fast = confirmed(spun(1, &[]), &[]);
    assert!(fast > 500, "{fast}");
    assert_eq!(confirmed(spun(1, &[]), &[Step(1); 3]), fast + 3);
    assert_eq!(confirmed(spun(1, &[Step(-1)]), &[]), fast - 1);
    assert_eq!(confirmed(spun(2, &[]), &[]), 30);
}

#[test]
fn the_widest_range_does_not_overflow() {
    let mut script = tune(3);
    for (steps, end) in [(i16::MAX, i32::MAX), (i16::MIN, i32::MIN)] {
        script.send([Select, Step(steps), Select]);
        assert_eq!(script.state.wide, end);
    }
}

#[test]
fn a_number_can_go_round_and_stays_on_its_steps() {
    let mut script = tune(4);
    script.send([Select, Previous, Select]);
    assert_eq!(script.state.count, 270);
    script.send([Select, Step(2), Select]);
    assert_eq!(script.state.count, 90);
}

#[test]
fn a_value_out_of_range_shows_as_it_is_and_is_edited_from_the_nearest_end() {
    let mut script = at::<Setup>(&[0]);
    script.state.target = 1234;
    script.assert_rows([">Target 123.4°C", " Mode       Öko↓"]);
    script.send([Select, Back]);
    assert_eq!(script.state.target, 1234);
    script.send([Select, Previous, Select]);
    assert_eq!(script.state.target, 895);
}

#[test]
fn a_preview_is_live_and_every_way_out_but_confirm_restores() {
    let preview = Event::Preview(SetupField::Volume);
    let previewing = || {
        let mut script = at::<Setup>(&[3]);
        assert_eq!(
            script.send([Select, Step(2)]),
            std::slice::from_ref(&preview)
        );
        assert!(script.state.volume == 7 && script.menu.is_editing());
        script
    };
    type WayOut = fn(&mut MenuScript<Setup>) -> Vec<Event<Setup>>;
    let ways_out: [WayOut; 4] = [
        |script| script.send([Back]),
        |script| script.wait(Millis(31_000)),
        |script| script.menu.close(&mut script.state).into_iter().collect(),
        |script| {
            script.state.cold = false;
            script.send([Select])
        },
    ];
    for way_out in ways_out {
        let mut script = previewing();
        assert_eq!(way_out(&mut script)[0], preview);
        assert!(script.state.volume == 5 && !script.menu.is_editing());
    }
    let mut script = previewing();
    assert_eq!(script.send([Select]), [Event::Changed(SetupField::Volume)]);
    assert_eq!(script.state.volume, 7);
}

#[test]
fn a_toggle_flips_at_once() {
    let mut script = at::<Setup>(&[2, 0]);
    assert_eq!(
        script.send([Select]),
        [Event::Changed(SetupField::NightRun)]
    );
    script.assert_rows([">Night run   On", " Purge         ↓"]);
}

#[test]
fn choices_go_round_an_enum_or_a_list() {
    let mut script = at::<Setup>(&[1]);
    script.send([Select, Next]);
    script.assert_rows([" Target  60.0°C", "*Mode    Always↓"]);
    script.send([Next, Select]);
    assert_eq!(script.state.mode, Mode::Off);

    let mut script = at::<Setup>(&[7, 0]);
    script.state.baud = 300;
    script.assert_rows([">Baud         ?", " Name       Tür↓"]);
    script.send([Select, Previous, Select]);
    assert_eq!(script.state.baud, 115_200);
}

fn typed(inputs: &[Input]) -> String {
    let mut script = at::<Setup>(&[7, 1]);
    script.send([Select].iter().chain(inputs).copied());
    assert!(!script.menu.is_editing());
    script.state.name.to_string()
}

#[test]
fn text_is_kept_changed_extended_erased_and_cut() {
    assert_eq!(typed(&[Select; 4]), "Tür");
    assert_eq!(
        typed(&[Next, Select, Select, Select, Step(2), Select, Select]),
        "UürB"
    );
    assert_eq!(
        typed(&[
            Select, Select, Select, Previous, Select, Select, Next, Select
        ]),
        "T"
    );
    assert_eq!(typed(&[Step(-20), Select]), "");
    assert_eq!(typed(&[Next, Select, Back]), "Tür");
}

#[test]
fn full_text_offers_only_erase_and_finish() {
    let mut script = at::<Setup>(&[7, 1]);
    script.send([Select, Select, Select, Select, Next, Select, Next, Select]);
    script.assert_rows([" Baud      9600", "*Name   TürAA√ ↓"]);
    assert_eq!(cursor(&mut script), Some((13, 1)));
    script.send([Next]);
    script.assert_rows([" Baud      9600", "*Name   TürAA← ↓"]);
    script.send([Next, Select]);
    assert_eq!(script.state.name, "TürAA");
}

#[test]
fn a_time_goes_round_and_keeps_its_seconds() {
    let mut script = at::<Setup>(&[7, 2]);
    script.send([Select, Step(-7), Select, Step(31)]);
    script.assert_rows([" Name       Tür↑", "*Wake     23:01↓"]);
    assert_eq!(cursor(&mut script), Some((14, 1)));
    script.send([Select]);
    assert_eq!(Some(script.state.wake), TimeOfDay::new(23, 1, 15));
}

#[test]
fn a_date_is_always_a_real_day() {
    let cases = [
        ([0, 1, 0], (2028, 2, 29)),
        ([1, 1, 0], (2029, 2, 28)),
        ([0, 2, 0], (2028, 3, 31)),
        ([500, 3, 1], (2099, 4, 1)),
    ];
    for ([years, months, days], (year, month, day)) in cases {
        let mut script = at::<Setup>(&[7, 3]);
        script.send([Select, Step(years), Select]);
        script.send((0..months).map(|_| Next));
        script.send([Select, Step(days), Select]);
        assert_eq!(Some(script.state.today), Date::new(year, month, day));
    }
}

#[test]
fn an_address_too_wide_for_its_row_takes_the_display() {
    let mut script = at::<Setup>(&[7, 4]);
    script.assert_rows([" Dat 2028-01-31↑", ">IP    10.0.0.7↓"]);
    script.send([Select, Select, Previous]);
    script.assert_rows(["IP", " 010.255.000.007"]);
    assert_eq!(cursor(&mut script), Some((7, 1)));
    script.send([Select; 3]);
    assert_eq!(script.state.address, Ipv4Addr::new(10, 255, 0, 7));
}

#[test]
fn a_users_own_editor_gets_the_copy_the_cursor_and_the_event() {
    let mut script = at::<Setup>(&[7, 5]);
    script.send([Select, Select, Next]);
    script.assert_rows([" IP    10.0.0.7↑", "*Days       FSS"]);
    assert_eq!(
        (cursor(&mut script), &script.state),
        (Some((13, 1)), &App::default())
    );
    assert_eq!(
        script.send([Select, Select]),
        [Event::Changed(SetupField::Days)]
    );
    assert_eq!(script.state.days, 0b111);
}

#[test]
fn a_pin_can_be_changed() {
    let mut script = at::<Setup>(&[8]);
    script.send([Select, Next, Select, Select, Step(2), Select, Next]);
    script.send([Select, Previous, Select, Select, Previous, Select]);
    assert_eq!(script.state.code, 1);
}
