use lcd_sim::MenuScript;
use lcd_widgets::input::Detent;
use lcd_widgets::input::Input::{Back, Down, Next, Previous, Select, Step, Up};
use lcd_widgets::module::Hd44780_16x2;
use lcd_widgets::prelude::*;

use crate::appliance::{Command, large, small};
use crate::at;
use crate::input::Hand;

#[test]
fn select_opens_the_menu_and_back_closes_it() {
    let mut script = at::<large::Setup>(&[]);
    script.assert_rows(["T 21.5"]);
    assert_eq!(script.send([Next, Select]), [Event::Unused(Next)]);
    script.assert_rows([
        ">Target      60.0°C ",
        " Mode           Öko ",
        " Pump             → ",
        " Volume           5↓",
    ]);
    assert_eq!(script.send([Back]), [Event::Closed]);
    assert!(!script.menu.is_open());
    script.assert_rows(["T 21.5"]);
}

#[test]
fn the_list_scrolls_only_at_its_edges_and_stops_at_its_ends() {
    let mut script = at::<large::Setup>(&[0]);
    script.send([Down, Down, Next, Next, Up]);
    script.assert_rows([
        " Mode           Öko↑",
        " Pump             → ",
        ">Volume           5 ",
        " Water       21.5°C↓",
    ]);
    script.send([Step(i16::MAX), Previous]);
    script.assert_rows([
        " Files            →↑",
        " Watch            → ",
        ">Editors          → ",
        " Service          → ",
    ]);
}

#[test]
fn back_returns_to_the_item_and_the_row_that_were_left() {
    let mut script = at::<large::Setup>(&[4]);
    script.send([Up, Up]);
    let before = script.glass();
    script.send([Select]);
    // Fewer items than rows.
    script.assert_rows([">Night run      Off", " Purge", " Back"]);
    script.send([Step(2), Select]);
    assert_eq!(script.glass(), before);
    script.send([Select, Next, Back]);
    assert_eq!(script.glass(), before);
}

#[test]
fn a_disabled_item_is_marked_and_does_nothing() {
    let mut script = at::<small::Setup>(&[2, 0]);
    script.state.cold = false;
    script.assert_rows([">Night run  Off", "-Purge         ↓"]);
    assert_eq!(script.send([Next, Select]), []);
    script.assert_rows([" Night run  Off", "xPurge         ↓"]);
    script.state.cold = true;
    assert_eq!(script.send([Select]), [Event::Action(Command::Purge)]);
}

menu! {
    Shy(shown: &mut [bool; 3]) -> u8: 16 x 2 {
        "Inner" => submenu {
            if shown[0] { "A" => action(0) }
            if shown[1] { "B" => action(1) }
            if shown[2] { "C" => action(2) }
        }
    }
}

#[test]
fn the_focused_item_is_hidden_then_all_are_then_all_come_back() {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Shy>::new(), [true; 3]);
    script.send([Select, Next]);
    script.state = [true, false, true];
    script.assert_rows([" A", ">C"]);
    script.state = [true, false, false];
    script.assert_rows([">A"]);
    script.state = [false; 3];
    assert_eq!(script.send([Next, Previous]), []);
    script.assert_rows([" Empty"]);
    script.send([Back]);
    script.assert_rows([">Inner        →"]);
    script.send([Select]);
    script.state = [true; 3];
    let events = script.send([Select, Next, Select, Next, Select]);
    assert_eq!(events, [0, 1, 2].map(Event::Action));
}

#[test]
fn a_submenu_that_is_hidden_puts_its_visitor_out() {
    let mut script = at::<small::Setup>(&[8]);
    script.send([Select, Next, Select, Select, Step(2), Select, Select]);
    script.assert_rows(["*Reset?      No", " PIN        ***"]);
    script.state.expert = false;
    script.assert_rows([" Editors      →↑", ">Ask your insta"]);
}

#[test]
fn a_long_label_scrolls_while_it_has_the_focus() {
    let mut script = at::<small::Setup>(&[7]);
    script.state.expert = false;
    script.send([Next]);
    // It stands for a second, and then moves a cell every 300 ms.
    script.wait(Millis(2000));
    script.assert_rows([" Editors      →↑", "> your installe"]);
    script.send([Previous]);
    script.wait(Millis(2000));
    script.assert_rows([">Editors      →↑", " Ask your insta"]);
}

#[test]
fn a_run_time_list_grows_shrinks_and_empties() {
    let mut script = at::<small::Setup>(&[5, 2]);
    script.assert_rows([" b.gcode       ↑", ">c.gcode"]);
    script.state.files.resize(70_000, "more");
    let events = script.send([Step(297), Select]);
    assert_eq!(events, [Event::Action(Command::Open(299))]);
    script.state.files.truncate(1);
    assert_eq!(script.send([Select]), [Event::Action(Command::Open(0))]);
    script.state.files.clear();
    script.assert_rows([" Empty"]);
    assert_eq!(script.send([Select]), []);
    script.assert_rows([" Water   21.5°C↑", ">Files        →↓"]);
}

#[test]
fn a_live_value_updates_until_the_home_screen_returns() {
    let mut script = at::<small::Setup>(&[4]);
    for second in 1..30 {
        script.state.tenths = 300 + second;
        assert_eq!(script.wait(Millis(1000)), []);
        let water = format!(">Water   3{}.{}°C↓", second / 10, second % 10);
        script.assert_rows([" Volume       5↑", &water]);
    }
    assert_eq!(script.wait(Millis(1000)), [Event::Closed]);
    script.assert_rows(["T 32.9"]);
    script.send([Select]);
    script.assert_rows([">Target  60.0°C", " Mode       Öko↓"]);
}

#[test]
fn a_page_can_opt_out_of_the_time_out() {
    let mut script = at::<small::Setup>(&[6]);
    assert_eq!(script.send([Select, Next]), [Event::Unused(Next)]);
    assert_eq!(script.wait(Millis(90_000)), []);
    script.send([Select]);
    script.assert_rows([" Files        →↑", ">Watch        →↓"]);
}

#[test]
fn a_pin_locks_a_submenu_each_time_it_is_entered() {
    let mut script = at::<small::Setup>(&[8]);
    script.send([Select, Next, Select, Previous]);
    script.assert_rows([" Editors      →↑", "*Service    *9*"]);
    assert_eq!(script.send([Select, Select]), [Event::WrongPin]);
    script.assert_rows([" Editors      →↑", "*Wrong PIN  0**"]);
    script.send([Next, Select, Select, Step(2), Select]);
    script.assert_rows([">Reset", " PIN        ***"]);
    script.send([Back, Select]);
    script.assert_rows([" Editors      →↑", "*Service    0**"]);
}

#[test]
fn an_action_that_asks_is_declined_unless_the_answer_is_turned_to_yes() {
    let mut script = at::<small::Setup>(&[8]);
    script.send([Select, Next, Select, Select, Step(2), Select]);
    assert_eq!(
        script.send([Select, Select, Select, Next, Back, Select, Down]),
        []
    );
    script.assert_rows(["*Reset?     Yes", " PIN        ***"]);
    assert_eq!(script.send([Select]), [Event::Action(Command::Reset)]);
}

#[test]
fn a_knob_alone_or_two_buttons_edit_a_nested_item_and_come_home() {
    let mut knob = Hand::knob(Detent::TwoTransitions);
    knob.push(2, 80).wait(200).flips(&[0, 1, 0, 1]);
    knob.push(2, 80).push(2, 80).push(2, 900).push(2, 900);

    let mut pair = Hand::pair();
    let both = |pair: &mut Hand, ms| _ = pair.wait(100).flip(0).push(1, ms).flip(0);
    both(&mut pair, 80);
    pair.push(1, 80).push(1, 80);
    for ms in [80, 80, 900, 900] {
        both(&mut pair, ms);
    }

    for mut hand in [knob, pair] {
        let mut script = at::<small::Setup>(&[]);
        let changed = Event::Changed(small::SetupField::NightRun);
        assert_eq!(script.send(hand.take()), [changed, Event::Closed]);
        assert!(script.state.night_run);
    }
}

menu! {
    Titled(state: &mut (u8, bool)): 16 x 2 {
        title: "Menü",
        words: { on: "An", off: "Aus" },
        "Stufe" => number(state.0, range: 1..4, name: Level),
        "Mehr" => submenu(stay: true) { "Licht" => toggle(state.1, name: Light) },
    }
}

#[test]
fn with_wrap_around_next_and_select_reach_every_item_and_value() {
    let mut script = MenuScript::new(
        Hd44780_16x2,
        Menu::<Titled>::new().with_wrap_around(),
        (3, false),
    );
    let events = script.send([Next, Next, Select, Next, Select]);
    assert_eq!(events, [Event::Changed(TitledField::Level)]);
    script.assert_rows(["Menü", ">Stufe        1↓"]);
}

#[test]
fn a_title_names_the_level_and_a_menu_with_no_home_times_out_to_its_top() {
    let menu = Menu::<Titled>::new().with_idle_timeout(Some(Millis(5000)));
    let mut script = MenuScript::new(Hd44780_16x2, menu, (1, false));
    script.send([Next, Select]);
    assert_eq!(script.wait(Millis(20_000)), []);
    script.assert_rows(["Mehr", ">Licht      Aus"]);
    script.send([Back]);
    assert_eq!(script.wait(Millis(20_000)), [Event::Closed]);
    script.assert_rows(["Menü", ">Stufe        1↓"]);
}
