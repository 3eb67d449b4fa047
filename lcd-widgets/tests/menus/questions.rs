//! Questions from the firmware, and text in pages.

use lcd_sim::MenuScript;
use lcd_widgets::input::Input::{Back, Down, Next, Previous, Select, Step, Up};
use lcd_widgets::module::{Hd44780_8x1, Hd44780_16x2, Hd44780_20x4};
use lcd_widgets::prelude::*;

use crate::undrawn;

screen! {
    Reading(level: u8): 16 x 1 { row { "Keep ", number(level, width: 3), "?" } }
}

menu! {
    Main(level: &mut u8) -> (): 16 x 2 {
        question Clean => "Is it clean?", default: no,
        question Load => "The filament has run out. Load a new spool now?", default: yes, yes: "Load", no: "Stop",
        question Keep => Reading(*level),
        message Hot => "Too hot",
        message Help => "Turn the knob to choose an item and push it",
        "Run" => action(()),
        "Level" => number(*level, range: 0..=9),
    }

    Tall(level: &mut u8): 20 x 4 {
        question Four => "one\ntwo\nthree\nfour",
        question Short => "Go on?",
    }

    Tiny(level: &mut u8): 8 x 1 { question Sure => "Are you sure?" }
}

fn asked(question: MainQuestion) -> MenuScript<Main> {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::new(), 5);
    script.menu.ask(question, script.now());
    script
}

#[test]
fn a_question_waits_for_its_answer_however_long() {
    let mut script = asked(MainQuestion::Clean);
    script.assert_rows(["  Is it clean?", ">No          Yes"]);
    script.wait(Millis(40_000));
    assert_eq!(script.send([Back, Up]), []);
    script.assert_rows(["  Is it clean?", " No         >Yes"]);
    assert_eq!(
        script.send([Select]),
        [Event::Answered(MainQuestion::Clean, true)]
    );
    script.assert_rows([">Run", " Level        5"]);
}

#[test]
fn long_text_comes_in_pages_with_the_answers_last() {
    let mut script = asked(MainQuestion::Load);
    script.assert_rows(["The filament", "has run out.   ↓"]);
    script.send([Select]);
    script.assert_rows(["Load a new     ↑", "spool now?     ↓"]);
    script.send([Down]);
    script.assert_rows(["spool now?     ↑", " Stop      >Load"]);
    script.send([Previous]);
    script.assert_rows(["spool now?     ↑", ">Stop       Load"]);
    script.send([Previous, Previous]);
    script.assert_rows(["The filament", "has run out.   ↓"]);
    // A spin stops at the default.
    assert_eq!(
        script.send([Step(9), Select]),
        [Event::Answered(MainQuestion::Load, true)]
    );
}

#[test]
fn questions_fit_other_sizes_and_may_be_screens() {
    asked(MainQuestion::Keep).assert_rows(["Keep   5?", ">No          Yes"]);

    let mut tall = MenuScript::new(Hd44780_20x4, Menu::<Tall>::new(), 0);
    tall.menu.ask(TallQuestion::Four, tall.now());
    tall.menu.ask(TallQuestion::Short, tall.now());
    tall.assert_rows(["one", "two", "three", "four               ↓"]);
    tall.send([Select]);
    tall.assert_rows([
        "two                ↑",
        "three",
        "four",
        ">No              Yes",
    ]);
    tall.send([Select]);
    tall.assert_rows(["", "       Go on?", "", ">No              Yes"]);

    let mut tiny = MenuScript::new(Hd44780_8x1, Menu::<Tiny>::new(), 0);
    tiny.menu.ask(TinyQuestion::Sure, tiny.now());
    for row in ["Are you↓", "sure?  ↓", ">No  Yes"] {
        tiny.assert_rows([row]);
        tiny.send([Select]);
    }
}

#[test]
fn the_question_that_shows_stays_while_others_are_asked() {
    let mut script = asked(MainQuestion::Keep);
    script.send([Next]);
    for question in [MainQuestion::Keep, MainQuestion::Load, MainQuestion::Clean] {
        script.menu.ask(question, script.now());
    }
    script.menu.withdraw(MainQuestion::Load, script.now());
    let answers = [(MainQuestion::Keep, true), (MainQuestion::Clean, false)];
    let events = answers.map(|(question, yes)| Event::Answered(question, yes));
    assert_eq!(script.send([Select, Select]), events);
    script.assert_rows([">Run", " Level        5"]);
}

#[test]
fn a_press_that_was_meant_for_something_else_answers_nothing() {
    let mut script = asked(MainQuestion::Clean);
    assert_eq!(undrawn(&mut script, 5000, [Select]), [], "never drawn");

    let mut script = asked(MainQuestion::Clean);
    assert_eq!(
        script.send_every(Millis(399), [Select]),
        [],
        "only just drawn"
    );

    script.menu.withdraw(MainQuestion::Clean, script.now());
    assert_eq!(undrawn(&mut script, 500, [Select]), [], "taken back");
}

#[test]
fn an_alarm_comes_first_and_a_second_press_does_not_answer() {
    let mut script = asked(MainQuestion::Clean);
    script.menu.set_alarm(MainMessage::Hot, true, script.now());
    script.assert_rows(["    Too hot"]);
    assert_eq!(
        script.send([Select]),
        [Event::Acknowledged(MainMessage::Hot)]
    );
    assert_eq!(script.send_every(Millis(200), [Select]), []);
    assert_eq!(
        script.send([Select]),
        [Event::Answered(MainQuestion::Clean, false)]
    );
}

#[test]
fn an_edit_waits_under_a_question() {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Main>::new(), 5);
    script.send([Next, Select, Next]);
    script.menu.ask(MainQuestion::Clean, script.now());
    script.send([Next, Select]);
    script.assert_rows([" Run", "*Level        6"]);
}

const HELP: [[&str; 2]; 2] = [
    ["Turn the knob", "to choose an   ↓"],
    ["item and push  ↑", "it"],
];

#[test]
fn each_page_of_a_message_has_the_whole_time() {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Main>::new(), 5);
    script
        .menu
        .show(MainMessage::Help, Millis(2000), script.now());
    for page in HELP {
        script.wait(Millis(1950));
        script.assert_rows(page);
        script.wait(Millis(50));
    }
    script.assert_rows([">Run", " Level        5"]);

    script
        .menu
        .show(MainMessage::Help, Millis(2000), script.now());
    for (input, page) in [(Select, 1), (Previous, 0), (Next, 1)] {
        script.send_every(Millis(1500), [input]);
        script.assert_rows(HELP[page]);
    }
    assert_eq!(script.send([Select]), []);
    script.assert_rows([">Run", " Level        5"]);
}

#[test]
fn an_alarm_in_pages_is_acknowledged_on_its_last() {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Main>::new(), 5);
    for _ in 0..2 {
        script.menu.set_alarm(MainMessage::Help, true, script.now());
        assert_eq!(script.send_every(Millis(100), [Select]), []);
        script.assert_rows(HELP[0]);
        assert_eq!(script.send([Select, Next]), []);
        script.assert_rows(HELP[1]);
        assert_eq!(
            script.send([Select]),
            [Event::Acknowledged(MainMessage::Help)]
        );
        script
            .menu
            .set_alarm(MainMessage::Help, false, script.now());
    }
}

#[test]
fn one_key_reaches_both_answers_and_the_text_again() {
    let mut script = MenuScript::new(Hd44780_16x2, Menu::<Main>::new().with_wrap_around(), 5);
    script.menu.ask(MainQuestion::Load, script.now());
    script.send([Next, Next, Next]);
    script.assert_rows(["spool now?     ↑", ">Stop       Load"]);
    script.send([Next]);
    script.assert_rows(["The filament", "has run out.   ↓"]);
}
